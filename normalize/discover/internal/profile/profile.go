// Package profile tells what a property is for, from its name and its values. A string counts as what it spells, since a table has no other values.
package profile

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize/discover/internal/words"
)

// A Role is the use of a property. Of two that could identify a thing, a person picks the lesser.
type Role int

// The roles. Those from Period on identify nothing by themselves.
const (
	Surrogate Role = iota // named like an id
	Code                  // named like a code or a number
	Coded                 // its values look like ids
	Login
	Title
	Word
	Number // whole numbers that could be anything
	Period
	Flag
	Measure
	Instant
	Prose
	List
)

// Identifies reports whether a value can stand for a thing.
func (r Role) Identifies() bool { return r < Period }

// A Profile describes a property.
type Profile struct {
	Key    string
	Name   words.Name
	Role   Role
	Length float64 // of the average value that is a string, in bytes
	// Whole is set if the values are whole numbers, or spell them. They then lie about from Min to Max.
	Whole    bool
	Min, Max int64
	Values   int // how many different ones
}

const (
	// looked is how many values are looked at.
	looked = 128
	// Past these averages, of bytes and of spaces, a value is prose.
	longest, wordiest = 64, 6
)

type form int

const (
	whole form = iota
	fraction
	day
	instant
	truth
	list
	token // no space, and a digit or no small letter
	text
	forms
)

var patterns = sync.OnceValue(func() map[form]*regexp.Regexp {
	const date = `(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](\d{4}|\d\d)|\d{4}-(0\d|1[012])|\d\d?[ -]\pL{3,9}[ -]\d{2,4}|\pL{3,9} \d\d?, \d{4})`
	const clock = `\d\d?:\d\d(:\d\d([.,]\d+)?)? ?([AaPp][Mm]|Z|UTC|[-+]\d\d(:?\d\d)?)?`
	return map[form]*regexp.Regexp{
		fraction: regexp.MustCompile(`^[-+]?(\p{Sc} ?[\d.,]+|[\d.,]+ ?[\p{Sc}%]|(\d*|\d{1,3}([.,]\d{3})+)[.,]\d+([eE][-+]?\d+)?)$`),
		day:      regexp.MustCompile(`^` + date + `([T ]00:00(:00(\.0+)?)?Z?)?$`),
		instant:  regexp.MustCompile(`^(` + date + `[T ])?` + clock + `$`),
	}
})

func formOf(v graph.Value) (f form, n int64) {
	switch v := v.(type) {
	case int64:
		return whole, v
	case float64:
		if v == math.Trunc(v) && math.Abs(v) < 1<<53 {
			return whole, int64(v)
		}
		return fraction, 0
	case bool:
		return truth, 0
	case string:
		return spelled(v)
	case []graph.Value, []byte:
		return list, 0
	case graph.Date:
		return day, 0
	case graph.Duration, graph.Point:
		return fraction, 0
	}
	return instant, 0
}

func spelled(s string) (form, int64) {
	if n, err := strconv.ParseInt(strings.TrimSuffix(s, ".0"), 10, 64); err == nil {
		return whole, n
	}
	digit := strings.ContainsAny(s, "0123456789")
	if digit && len(s) < 40 && strings.ContainsAny(s, "-/.,:% $€£¥") {
		for _, f := range []form{day, instant, fraction} {
			if patterns()[f].MatchString(s) {
				return f, 0
			}
		}
	}
	switch strings.ToLower(s) {
	case "true", "false", "yes", "no", "y", "n":
		return truth, 0
	}
	if !strings.Contains(s, " ") && (digit || strings.ContainsFunc(s, unicode.IsUpper) && !strings.ContainsFunc(s, unicode.IsLower)) {
		return token, 0
	}
	return text, 0
}

// blank reports whether a value is one that tables have in place of none.
func blank(v graph.Value) bool {
	switch v {
	case "", "NULL", "null", "N/A", "n/a", "NaN", "-", "?", `\N`:
		return true
	}
	return false
}

// Of describes a property by its distinct values.
func Of(key string, values []graph.Value) Profile {
	p := Profile{Key: key, Name: words.Parse(key), Min: math.MaxInt64, Max: math.MinInt64, Values: len(values)}
	var count [forms]int
	var seen, spaces int
	for i := range min(looked, len(values)) {
		v := values[i*len(values)/min(looked, len(values))]
		if blank(v) {
			continue
		}
		f, n := formOf(v)
		if seen, count[f] = seen+1, count[f]+1; f == whole {
			p.Min, p.Max = min(p.Min, n), max(p.Max, n)
		}
		if s, ok := v.(string); ok {
			p.Length, spaces = p.Length+float64(len(s)), spaces+strings.Count(s, " ")
		}
	}
	p.Length /= float64(max(1, seen))
	p.Whole = seen > 0 && count[whole] == seen
	p.Role = p.role(count, seen, spaces)
	return p
}

// Density is the share of the numbers in its range that a property of whole numbers has.
func (p Profile) Density() float64 {
	return min(1, float64(p.Values)/(float64(p.Max)-float64(p.Min)+1))
}

func (p Profile) role(count [forms]int, seen, spaces int) Role {
	most := func(n int) bool { return 10*n >= 9*seen && n > 0 }
	within := func(low, high int64) bool { return p.Whole && p.Min >= low && p.Max <= high }
	kind, numeric := p.Name.Kind, most(count[whole]+count[fraction])
	switch {
	case count[list] > 0:
		return List
	case spaces > wordiest*seen || p.Length > longest && (spaces > 0 || !p.Name.Identifies()):
		return Prose
	case most(count[truth]) && p.Values <= 3:
		return Flag
	case kind == words.Surrogate:
		return Surrogate
	case kind == words.Code:
		return Code
	case most(count[day]), kind == words.Period && !most(count[instant]+count[day]):
		return Period
	case most(count[instant] + count[day]), kind == words.Instant, within(9e8, 22e8) && p.Density() < 0.01, within(9e11, 22e11):
		return Instant
	case numeric && (count[fraction] > 0 || kind == words.Measure || p.Min < 0):
		return Measure
	case kind == words.Prose:
		return Prose
	case kind == words.Login:
		return Login
	case kind == words.Title:
		return Title
	case within(1900, 2100) && p.Values > 1:
		return Period
	case p.Whole && p.Density() >= 0.5, !p.Whole && most(count[token]+count[whole]):
		return Coded
	case p.Whole:
		return Number
	}
	return Word
}
