package graph

import (
	"bufio"
	"encoding/base64"
	"fmt"
	"io"
	"strconv"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/gofd-lang/gofd/graph/internal/ids"
	"github.com/gofd-lang/gofd/internal/cypher"
)

// Write writes g as APOC's JSON lines, nodes first. [Read] gives back every
// value with its type. An object keeps its ID, unless that is empty or an
// earlier object has it.
func Write(w io.Writer, g *Graph) error {
	nodeIDs, err := prepare(g)
	if err != nil {
		return err
	}
	edgeIDs, twice := ids.Assign(g.Edges, func(e *Edge) string { return e.ID })
	if twice != nil {
		return fmt.Errorf("%s is in the graph twice", twice.describe())
	}
	out := bufio.NewWriterSize(w, bufferSize)
	var b []byte
	for _, n := range g.Nodes {
		b = appendNodeHead(append(b[:0], `{"type":"node",`...), nodeIDs.Of(n), n)
		b = appendJSONProperties(b, n.Properties)
		if _, err := out.Write(append(b, "}\n"...)); err != nil {
			return err
		}
	}
	for _, e := range g.Edges {
		b = appendJSONString(append(b[:0], `{"type":"relationship","id":`...), edgeIDs.Of(e))
		b = appendJSONString(append(b, `,"label":`...), e.Type)
		b = appendJSONProperties(b, e.Properties)
		// APOC's importer finds the ends by their labels.
		b = appendNodeHead(append(b, `,"start":{`...), nodeIDs.Of(e.Source), e.Source)
		b = appendNodeHead(append(b, `},"end":{`...), nodeIDs.Of(e.Target), e.Target)
		if _, err := out.Write(append(b, "}}\n"...)); err != nil {
			return err
		}
	}
	return out.Flush()
}

func appendNodeHead(b []byte, id string, n *Node) []byte {
	b = appendJSONString(append(b, `"id":`...), id)
	return appendJSONArray(append(b, `,"labels":`...), n.Labels, appendJSONString)
}

func appendJSONProperties(b []byte, ps Properties) []byte {
	if len(ps) == 0 {
		return b
	}
	b = append(b, `,"properties":{`...)
	for _, p := range ps {
		b = append(appendJSONString(b, p.Key), ':')
		b = append(appendJSONValue(b, p.Value), ',')
	}
	return append(b[:len(b)-1], '}')
}

func appendJSONArray[T any](b []byte, items []T, appendItem func([]byte, T) []byte) []byte {
	b = append(b, '[')
	for i, item := range items {
		if i > 0 {
			b = append(b, ',')
		}
		b = appendItem(b, item)
	}
	return append(b, ']')
}

func appendJSONString(b []byte, s string) []byte {
	b, _ = jsontext.AppendQuote(b, s) // fails for invalid UTF-8 alone, which prepare refuses
	return b
}

var jsonTypeNames = map[valueType]string{
	typeFloat: "Float", typeDate: "Date", typeLocalTime: "LocalTime", typeTime: "Time",
	typeLocalDateTime: "LocalDateTime", typeDateTime: "OffsetDateTime", typeDuration: "Duration", typePoint: "Point",
}

func appendJSONValue(b []byte, v Value) []byte {
	switch v := v.(type) {
	case string:
		return appendJSONString(b, v)
	case int64:
		return strconv.AppendInt(b, v, 10)
	case bool:
		return strconv.AppendBool(b, v)
	case float64:
		if isFinite(v) {
			return append(b, cypher.FormatFloat(v)...)
		}
	case []Value:
		return appendJSONArray(b, v, appendJSONValue)
	case []byte:
		return appendTypedJSON(b, "Base64", base64.StdEncoding.EncodeToString(v))
	case DateTime:
		if v.Zone != "" {
			return appendTypedJSON(b, "ZonedDateTime", v.String())
		}
	}
	return appendTypedJSON(b, jsonTypeNames[typeOf(v)], plainText(v))
}

func appendTypedJSON(b []byte, name, text string) []byte {
	b = appendJSONString(append(b, `{"$type":`...), name)
	return append(appendJSONString(append(b, `,"_value":`...), text), '}')
}
