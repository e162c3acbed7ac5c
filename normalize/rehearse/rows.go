package rehearse

import (
	"crypto/sha256"
	"encoding/binary"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/cypher"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/internal/trial"
)

const (
	// mostKept is how many rows of an answer are kept, to show those that differ. All are compared.
	mostKept = 50_000
	// mostShown is the number of rows that a result shows of each side.
	mostShown = 5
	// longestShown is the length of a row that is shown, in characters.
	longestShown = 600
	// summedDigits are those of a sum of floats that must agree.
	summedDigits = 11
)

// A spelling writes two values alike only if they count as the same.
type spelling struct {
	columns leeways
	// asMaps takes a node or an edge for the map of its properties, and byID for its identity.
	asMaps, byID bool
	// dropNulls takes a null entry of a map as absent.
	dropNulls bool
	// masks is for people to read, and hides what may be a password.
	masks bool
}

var secretName = regexp.MustCompile(`(?i)passw|pwd|secret|token|credential`)

func (s spelling) value(value any, l leeway) string {
	switch v := value.(type) {
	case nil:
		return "null"
	case trial.Path:
		return "<" + strings.Join(slice.Map(v, func(o trial.Object) string { return s.value(o, leeway{}) }), "-") + ">"
	case trial.Object:
		return s.object(v)
	case map[string]any:
		var entries []string
		for _, key := range slices.Sorted(maps.Keys(v)) {
			if v[key] != nil || !s.dropNulls {
				entries = append(entries, s.entry(key, v[key], l.fields[key]))
			}
		}
		return "{" + strings.Join(entries, ", ") + "}"
	case []any:
		items := slice.Map(v, func(item any) string { return s.value(item, l.ofItem()) })
		if l.unordered {
			slices.Sort(items)
		}
		return "[" + strings.Join(items, ", ") + "]"
	case []byte:
		return "bytes " + graph.Format(v)
	case float64:
		if l.summed {
			value, _ = strconv.ParseFloat(strconv.FormatFloat(v, 'g', summedDigits, 64), 64)
		}
	}
	return graph.Format(value)
}

func (s spelling) entry(key string, value any, l leeway) string {
	if s.masks && value != nil && secretName.MatchString(key) {
		return key + ": ***"
	}
	if !s.masks {
		key = cypher.Quote(key)
	}
	return key + ": " + s.value(value, l)
}

func (s spelling) object(o trial.Object) string {
	if s.byID {
		return o.ID
	}
	properties := s.value(o.Properties, leeway{})
	if s.asMaps {
		return properties
	}
	inside := strings.Join(slice.Map(o.Labels, func(label string) string { return ":" + cypher.Name(label) }), "") + " " + properties
	if o.Edge {
		return "[" + inside + "]"
	}
	return "(" + inside + ")"
}

func (s spelling) row(columns []string, values []any) string {
	cells := make([]string, len(values))
	for i, value := range values {
		cells[i] = s.entry(columns[i], value, s.columns[columns[i]])
	}
	return strings.Join(cells, ", ")
}

type digest = [sha256.Size]byte

type row struct {
	digest digest
	shown  string
}

// A table is some rows. Its size in memory is bounded.
type table struct {
	count    int64
	sequence digest    // of the rows in their order
	bag      [4]uint64 // the sum of their digests, which no order changes
	kept     []row
}

// collect returns a function that adds each row that it is given.
func (t *table) collect(s spelling) func([]string, []any) {
	shown := s
	shown.masks = true
	return func(columns []string, values []any) {
		r := row{digest: sha256.Sum256([]byte(s.row(columns, values)))}
		if t.count < mostKept {
			r.shown = shorten(shown.row(columns, values))
		}
		t.add(r)
	}
}

func shorten(text string) string {
	if len(text) > longestShown {
		if runes := []rune(text); len(runes) > longestShown {
			return string(runes[:longestShown]) + "…"
		}
	}
	return text
}

func (t *table) add(r row) {
	if t.count++; t.count <= mostKept {
		t.kept = append(t.kept, r)
	}
	t.sequence = sha256.Sum256(append(t.sequence[:], r.digest[:]...))
	for i := range t.bag {
		t.bag[i] += binary.LittleEndian.Uint64(r.digest[8*i:])
	}
}

func (t *table) whole() bool { return t.count <= mostKept }

func (t *table) sameRows(u *table) bool { return t.count == u.count && t.bag == u.bag }

// without returns the rows that u lacks, or has less often.
func (t *table) without(u *table) (rest []row) {
	counts := map[digest]int{}
	for _, r := range u.kept {
		counts[r.digest]++
	}
	for _, r := range t.kept {
		if counts[r.digest]--; counts[r.digest] < 0 {
			rest = append(rest, r)
		}
	}
	return rest
}

// examples returns rows that only t has, or else its rows from where the orders part.
func (t *table) examples(u *table) []string {
	var rows []row
	switch {
	case t.sameRows(u):
		at := 0
		for at < len(t.kept) && t.kept[at].digest == u.kept[at].digest {
			at++
		}
		rows = t.kept[at:]
	case u.whole(): // or else a row may be among those that were not kept
		rows = t.without(u)
	}
	return slice.Map(rows[:min(len(rows), mostShown)], func(r row) string { return r.shown })
}
