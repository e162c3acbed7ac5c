package model

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/gofd-lang/gofd/normalize/discover/internal/mine"
	"github.com/gofd-lang/gofd/normalize/discover/internal/profile"
)

const (
	// A condition is one of at most mostCases values, in one of the mostConditions columns with the fewest.
	mostCases, mostConditions = 12, 8
	fewestRows                = 20
)

// A Conditional is an entity of the rows that have one value in a column. Its rows may be a sample, so it is only a guess.
type Conditional struct {
	Column     int
	Code       int32
	Key        int
	Attributes []int
	bits       float64
}

// Conditionals finds the dependencies of one column on another that hold under a condition, and clearly fail elsewhere.
// No column is in two of them, unless their conditions exclude each other.
func Conditionals(ctx context.Context, t *Table) (chosen []Conditional) {
	m := &modeller{Table: t, ctx: ctx}
	var conditions []int
	for i, c := range t.Columns {
		if c != nil && c.Distinct > 1 && c.Distinct <= mostCases && (c.Role.Identifies() || c.Role == profile.Flag) {
			conditions = append(conditions, i)
		}
	}
	slices.SortStableFunc(conditions, func(a, b int) int { return cmp.Compare(t.Columns[a].Distinct, t.Columns[b].Distinct) })
	var found []Conditional
	for _, column := range conditions[:min(len(conditions), mostConditions)] {
		cases := make([][]int32, t.Columns[column].Distinct)
		for row, code := range t.Columns[column].Codes {
			if code != mine.Missing {
				cases[code] = append(cases[code], int32(row))
			}
		}
		for code, rows := range cases {
			if len(rows) >= fewestRows {
				found = append(found, m.under(column, int32(code), rows)...)
			}
		}
	}
	slices.SortStableFunc(found, func(a, b Conditional) int {
		return cmp.Or(cmp.Compare(t.Columns[a.Key].Role, t.Columns[b.Key].Role), cmp.Compare(b.bits, a.bits))
	})
	for _, c := range found {
		if !slices.ContainsFunc(chosen, c.clashes) {
			chosen = append(chosen, c)
		}
	}
	return chosen
}

func (c Conditional) clashes(other Conditional) bool {
	if c.Column == other.Column && c.Code != other.Code {
		return false
	}
	moved := append([]int{other.Key}, other.Attributes...)
	return slices.Contains(c.Attributes, other.Column) || c.Key == other.Column ||
		slices.ContainsFunc(append([]int{c.Key, c.Column}, c.Attributes...), func(a int) bool { return slices.Contains(moved, a) })
}

func (m *modeller) under(column int, code int32, rows []int32) (found []Conditional) {
	for k, key := range m.Columns {
		if key == nil || k == column || !key.Role.Identifies() || key.Unindexable || nearly(key.Distinct, len(key.Codes)) && key.Role > profile.Code {
			continue
		}
		repeats := repeatsOf(key.Column, rows)
		c := Conditional{Column: column, Code: code, Key: k}
		for a, dependent := range m.Columns {
			if dependent == nil || a == k || a == column || len(repeats) < 2*handful || m.ctx.Err() != nil || slices.ContainsFunc(repeats, func(pair [2]int32) bool {
				return dependent.Codes[pair[0]] != dependent.Codes[pair[1]]
			}) || len(c.Attributes) > 0 && m.Matches(k, a) != m.Matches(k, c.Attributes[0]) {
				continue
			}
			ev := weigh(pick(key.Column, rows), pick(dependent.Column, rows), nil)
			if 3*ev.groups() <= 2*ev.things && ev.bits() >= m.needed(3)+2*math.Log2(mostCases) && m.failsElsewhere(column, code, k, a) {
				c.Attributes, c.bits = append(c.Attributes, a), c.bits+ev.bits()
			}
		}
		if len(c.Attributes) > 0 {
			found = append(found, c)
		}
	}
	return found
}

// repeatsOf pairs each row with the first that has its code.
func repeatsOf(c mine.Column, rows []int32) (pairs [][2]int32) {
	first := make([]int32, c.Distinct)
	for _, row := range rows {
		switch code := c.Codes[row]; {
		case code == mine.Missing:
		case first[code] == 0:
			first[code] = row + 1
		default:
			pairs = append(pairs, [2]int32{first[code] - 1, row})
		}
	}
	return pairs
}

func pick(c mine.Column, rows []int32) mine.Column {
	codes := make([]int32, len(rows))
	for i, row := range rows {
		codes[i] = c.Codes[row]
	}
	return mine.Column{Codes: codes, Distinct: c.Distinct}
}

// failsElsewhere tells a condition from a rule that has a few slips, which happen to spare some rows.
func (m *modeller) failsElsewhere(column int, code int32, k, a int) bool {
	var g mine.Grouping
	rows, matches := []int32{}, int64(0)
	for row, other := range m.Columns[column].Codes {
		if other != code && m.Columns[k].Codes[row] != mine.Missing && m.Columns[a].Codes[row] != mine.Missing {
			rows, matches = append(rows, int32(row)), matches+1
		}
	}
	g.By(len(rows), []mine.Column{pick(m.Columns[k].Column, rows), pick(m.Columns[column].Column, rows)})
	rest := g.Measure(pick(m.Columns[a].Column, rows), matches, matches)
	return rest.Errors >= handful && 8*rest.Errors >= rest.Matches-rest.Groups
}
