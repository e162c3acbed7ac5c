package graph

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/gofd-lang/gofd/internal/textfile"
)

// csvFileName matches the files that writeCSV makes, and so may replace.
var csvFileName = regexp.MustCompile(`^(nodes|relationships)(-\d+)?\.csv$`)

// writeCSV writes a folder of files for neo4j-admin.
func writeCSV(folder string, g *Graph) error {
	nodeIDs, err := prepare(g)
	if err == nil {
		err = limits{label: checkCSVLabel, property: checkCSVProperty}.check(g)
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", folder, err)
	}
	files := map[string]func(io.Writer) error{}
	addTables(files, "nodes", ":ID,:LABEL", g.Nodes, func(n *Node) Properties { return n.Properties }, func(n *Node) string {
		if len(n.Labels) == 0 {
			return csvQuote(nodeIDs.Of(n)) + ","
		}
		return csvQuote(nodeIDs.Of(n)) + "," + csvQuote(strings.Join(n.Labels, ";"))
	})
	addTables(files, "relationships", ":START_ID,:END_ID,:TYPE", g.Edges, func(e *Edge) Properties { return e.Properties }, func(e *Edge) string {
		return csvQuote(nodeIDs.Of(e.Source)) + "," + csvQuote(nodeIDs.Of(e.Target)) + "," + csvQuote(e.Type)
	})
	return textfile.WriteFolder(folder, files, csvFileName.MatchString)
}

// A csvTable holds objects whose properties agree in type, since a column has only one.
type csvTable[T any] struct {
	keys    []string
	types   map[string]string
	objects []T
}

func (t *csvTable[T]) fits(ps Properties) bool {
	return len(t.keys) == 0 || len(t.keys)+len(ps) < maxProperties/2 && !slices.ContainsFunc(ps, func(p Property) bool {
		have := t.types[p.Key]
		return have != "" && have != csvType(p.Value)
	})
}

func addTables[T any](files map[string]func(io.Writer) error, name, header string, objects []T, properties func(T) Properties, fields func(T) string) {
	tables := []*csvTable[T]{{types: map[string]string{}}}
	for _, object := range objects {
		ps := properties(object)
		i := slices.IndexFunc(tables, func(t *csvTable[T]) bool { return t.fits(ps) })
		if i < 0 {
			i, tables = len(tables), append(tables, &csvTable[T]{types: map[string]string{}})
		}
		t := tables[i]
		for _, p := range ps {
			if t.types[p.Key] == "" {
				t.keys, t.types[p.Key] = append(t.keys, p.Key), csvType(p.Value)
			}
		}
		t.objects = append(t.objects, object)
	}
	for i, t := range tables {
		file := name + ".csv"
		if i > 0 {
			file = fmt.Sprintf("%s-%d.csv", name, i+1)
		}
		files[file] = func(w io.Writer) error { return t.write(w, header, properties, fields) }
	}
}

func (t *csvTable[T]) write(w io.Writer, header string, properties func(T) Properties, fields func(T) string) error {
	out := bufio.NewWriter(w)
	row, column := []string{header}, map[string]int{}
	for _, key := range t.keys {
		column[key], row = len(row), append(row, csvQuote(key+":"+t.types[key]))
	}
	fmt.Fprintln(out, strings.Join(row, ","))
	for _, object := range t.objects {
		clear(row)
		row[0] = fields(object)
		for _, p := range properties(object) {
			row[column[p.Key]] = csvField(p.Value)
		}
		fmt.Fprintln(out, strings.Join(row, ","))
	}
	return out.Flush()
}

var csvTypes = map[valueType]string{
	typeBoolean: "boolean", typeInteger: "long", typeFloat: "double", typeString: "string", typeBytes: "byte[]",
	typeDate: "date", typeLocalTime: "localtime", typeTime: "time", typeLocalDateTime: "localdatetime",
	typeDateTime: "datetime", typeDuration: "duration", typePoint: "point",
}

func csvType(v Value) string {
	if list, ok := v.([]Value); ok {
		return csvType(list[0]) + "[]"
	}
	return csvTypes[typeOf(v)]
}

func csvField(v Value) string {
	switch v.(type) {
	case bool, int64, float64:
		return plainText(v)
	}
	return csvQuote(csvText(v))
}

func csvText(v Value) string {
	switch v := v.(type) {
	case []byte:
		return joinItems(v, ";", func(b byte) string { return strconv.Itoa(int(int8(b))) })
	case []Value:
		return joinItems(v, ";", csvText)
	case Point:
		return v.cypherMap()
	}
	return plainText(v)
}

func csvQuote(text string) string { return `"` + strings.ReplaceAll(text, `"`, `""`) + `"` }

func checkCSVLabel(label string) error {
	if strings.Contains(label, ";") {
		return errors.New(`neo4j-admin's CSV cannot hold ";" in a label`)
	}
	return nil
}

func checkCSVProperty(p Property) error {
	list, _ := p.Value.([]Value)
	switch {
	case strings.ContainsAny(p.Key, "(){}\r\n") || p.Key != strings.TrimSpace(p.Key) || strings.HasPrefix(p.Key, "\uFEFF"):
		return errors.New("neo4j-admin's CSV cannot hold brackets, line ends or outer spaces in a key")
	case Agree(p.Value, []Value{}):
		return errors.New("neo4j-admin's CSV cannot hold an empty list")
	case slices.ContainsFunc(list, func(item Value) bool { s, ok := item.(string); return ok && (s == "" || strings.Contains(s, ";")) }):
		return errors.New(`neo4j-admin's CSV cannot hold a list with a string that is empty or contains ";"`)
	}
	return nil
}
