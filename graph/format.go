package graph

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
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
		return formatFloat(v)
	case string:
		return quote(v)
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

func call(function string, v fmt.Stringer) string { return function + "(" + quote(v.String()) + ")" }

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

// formatFloat gives the shortest text that reads back as f and not as an integer.
func formatFloat(f float64) string {
	switch abs := math.Abs(f); {
	case math.IsNaN(f):
		return "NaN"
	case math.IsInf(f, 1):
		return "Infinity"
	case math.IsInf(f, -1):
		return "-Infinity"
	case abs != 0 && (abs < 1e-6 || abs >= 1e21):
		return strings.Replace(strconv.FormatFloat(f, 'e', -1, 64), "e+", "e", 1)
	case f == math.Trunc(f):
		return strconv.FormatFloat(f, 'f', -1, 64) + ".0"
	}
	return strconv.FormatFloat(f, 'f', -1, 64)
}

func quote(s string) string {
	var b strings.Builder
	b.WriteByte('\'')
	for _, r := range s {
		switch i := strings.IndexRune("'\\\n\r\t", r); {
		case i >= 0:
			b.WriteByte('\\')
			b.WriteByte(`'\nrt`[i])
		case unicode.IsPrint(r):
			b.WriteRune(r)
		default:
			for _, unit := range utf16.AppendRune(nil, r) {
				fmt.Fprintf(&b, `\u%04X`, unit)
			}
		}
	}
	b.WriteByte('\'')
	return b.String()
}
