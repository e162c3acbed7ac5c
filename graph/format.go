package graph

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/gofd-lang/gofd/internal/cypher"
)

// Format returns v as a Cypher literal, such as 1.0, 'it\'s' or
// date('2024-01-01'). Control and invisible characters are escaped, so the text
// is one line and safe on a terminal. Cypher has no literal for a byte array:
// it is shown as bytes([1, -2]), which no server accepts.
func Format(v Value) string {
	switch v := v.(type) {
	case nil:
		return "null"
	case float64:
		return cypher.FormatFloat(v)
	case string:
		return cypher.FormatString(v)
	case []byte:
		return "bytes(" + formatList(v, func(b byte) string { return strconv.Itoa(int(int8(b))) }) + ")"
	case []Value:
		return formatList(v, Format)
	case Date:
		return call("date", v)
	case LocalTime:
		return call("localtime", v)
	case Time:
		return call("time", v)
	case LocalDateTime:
		return call("localdatetime", v)
	case DateTime:
		return call("datetime", v)
	case Duration:
		return call("duration", v)
	case Point:
		return "point(" + v.cypherMap() + ")"
	}
	return fmt.Sprint(v)
}

func call(function string, v fmt.Stringer) string {
	return function + "(" + cypher.FormatString(v.String()) + ")"
}

func formatList[T any](items []T, format func(T) string) string {
	return "[" + joinItems(items, ", ", format) + "]"
}

func joinItems[T any](items []T, separator string, format func(T) string) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = format(item)
	}
	return strings.Join(texts, separator)
}
