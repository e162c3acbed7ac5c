package discover_test

import (
	"cmp"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"time"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize/internal/naming"
)

// A record is a thing of a made-up domain, with the columns of all that it refers to. An empty value is a blank cell.
type record map[string]string

// A world makes records. Its scale multiplies their numbers.
type world struct {
	*rand.Rand
	scale float64
}

func (w world) many(n int, one func(i int) record) []record {
	records := make([]record, max(3, int(float64(n)*w.scale)))
	for i := range records {
		records[i] = one(i)
	}
	return records
}

// few is for what a larger business has no more of.
func (w world) few(n int, one func(i int) record) []record { return world{w.Rand, 1}.many(n, one) }

// with adds the columns of one record of each kind.
func (w world) with(r record, kinds ...[]record) record {
	for _, kind := range kinds {
		maps.Copy(r, kind[w.IntN(len(kind))])
	}
	return r
}

func (w world) oneOf(values ...string) string { return values[w.IntN(len(values))] }
func (w world) number(low, high int) string   { return fmt.Sprint(low + w.IntN(high-low+1)) }
func (w world) money() string                 { return fmt.Sprintf("%d.%02d", 1+w.IntN(300), w.IntN(100)) }

func (w world) day(days int) string {
	return time.Date(2023, 1, 1+w.IntN(days), 0, 0, 0, 0, time.UTC).Format(time.DateOnly)
}

func (w world) instant() string {
	return time.Unix(17e8+w.Int64N(3e7), 0).UTC().Format(time.RFC3339)
}

// sometimes leaves a cell blank one time in four.
func (w world) sometimes(value string) string { return w.oneOf(value, value, value, "") }

func (w world) country() string {
	return w.oneOf("Austria", "Brazil", "Canada", "Denmark", "Egypt", "France", "Ghana")
}

// word is another for each number and kind.
func word(kind string, i int) string {
	syllables := []string{"ba", "ko", "mir", "len", "tu", "sa", "vor", "ni", "del", "pra"}
	text := kind
	for n := i + 13; n > 0; n /= 10 {
		text += syllables[n%10]
	}
	return text
}

// prefixed gives a thing a role.
func prefixed(role string, records []record) (roles []record) {
	for _, r := range records {
		roles = append(roles, record{})
		for key, value := range r {
			roles[len(roles)-1][role+" "+key] = value
		}
	}
	return roles
}

// styles spell a column whose words have spaces between them.
var styles = map[string]func(string) string{
	"snake":  func(s string) string { return strings.ReplaceAll(s, " ", "_") },
	"camel":  func(s string) string { return strings.Replace(naming.Camel(s), "Id", "ID", 1) },
	"upper":  func(s string) string { return naming.UpperSnake(s) },
	"spaces": func(s string) string { return strings.ToUpper(s[:1]) + s[1:] },
	"opaque": func(s string) string {
		var hash uint32
		for _, r := range s {
			hash = hash*31 + uint32(r)
		}
		return fmt.Sprint("c", hash%9973)
	},
}

// flat returns the rows as a plain table is read, and the words of each column.
func flat(label string, rows []record, style func(string) string) (*graph.Graph, map[string]string) {
	g, columns := &graph.Graph{}, map[string]string{}
	for _, r := range rows {
		n := &graph.Node{Labels: []string{label}}
		for _, key := range slices.Sorted(maps.Keys(r)) {
			if columns[style(key)] = key; r[key] != "" {
				n.Properties.Set(style(key), r[key])
			}
		}
		g.Nodes = append(g.Nodes, n)
	}
	return g, columns
}

// modelOf has a line for each kind of node that a schema makes: its label, its key, what stays on it, and where its link starts.
func modelOf(file *gofd.File, columns map[string]string) (lines []string) {
	keys := func(refs []gofd.Reference) (all []string) {
		for _, ref := range refs {
			all = append(all, cmp.Or(columns[ref.Key.Text], ref.Key.Text))
		}
		return slices.Sorted(slices.Values(all))
	}
	for _, s := range file.Statements {
		if s.As.Text == "" && s.Into == nil {
			continue
		}
		attributes := keys(s.Dependents)
		for _, child := range file.Statements {
			if file.Parent(child) == s {
				attributes = slices.DeleteFunc(attributes, func(key string) bool { return slices.Contains(keys(child.Determinant), key) })
			}
		}
		line := fmt.Sprintf("%s[%s]: %s", s.As.Text, strings.Join(keys(s.Determinant), ", "), strings.Join(attributes, ", "))
		if parent := file.Parent(s); parent != nil {
			line += fmt.Sprintf(" < [%s]", strings.Join(keys(parent.Determinant), ", "))
		}
		lines = append(lines, line)
	}
	return slices.Sorted(slices.Values(lines))
}
