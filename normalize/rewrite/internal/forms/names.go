package forms

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/gofd-lang/gofd/internal/cypher/ast"
)

// Names hands out variables that clash with none of a query's.
type Names struct {
	taken map[string]bool // by the query, or for good
	made  map[string]bool
	live  []string       // in a form that is being written
	tried map[string]int // the last number of a name that was given for good
}

// NewNames takes the query's own variables.
func NewNames(taken map[string]bool) *Names {
	return &Names{taken: taken, made: map[string]bool{}, tried: map[string]int{}}
}

// Made reports whether a name was handed out.
func (n *Names) Made(name string) bool { return n.made[name] }

// Global returns a name that is used for nothing else in the query.
func (n *Names) Global(label string) string {
	stem := variableFor(label)
	name, number := numbered(stem, n.tried[stem], func(name string) bool { return n.taken[name] || n.made[name] })
	n.taken[name], n.made[name], n.tried[stem] = true, true, number
	return name
}

// Release takes back the name that was given last, for good, and has not been used.
func (n *Names) Release(name string) {
	delete(n.taken, name)
	delete(n.made, name)
}

// LooksMade reports whether a variable is one that gofd would choose for a label.
func LooksMade(variable, label string) bool {
	number, ok := strings.CutPrefix(variable, variableFor(label))
	return ok && strings.Trim(number, "0123456789") == ""
}

// Stem returns the label that a variable for a part of a pattern is named after.
func Stem(l *ast.Labels, edge bool) string {
	for l != nil && l.Op == ast.LabelAnd {
		l = l.Operands[0]
	}
	switch {
	case l != nil && l.Op == ast.LabelName:
		return l.Name
	case edge:
		return "edge"
	}
	return "node"
}

// Local returns a name for one form. The next form may have it again.
func (n *Names) Local(label string) string {
	stem := variableFor(label)
	name, _ := numbered(stem, n.tried[stem], func(name string) bool { return n.taken[name] || slices.Contains(n.live, name) })
	n.live, n.made[name] = append(n.live, name), true
	return name
}

// Form begins one, and returns the function that ends it.
func (n *Names) Form() (end func()) {
	count := len(n.live)
	return func() { n.live = n.live[:count] }
}

func numbered(stem string, from int, taken func(string) bool) (string, int) {
	for number := max(from, 1); ; number++ {
		name := stem
		if number > 1 {
			name += strconv.Itoa(number)
		}
		if !taken(name) {
			return name, number
		}
	}
}

var (
	word = regexp.MustCompile(`[A-Za-z0-9]+`)
	// As variables these would be misread, by Neo4j or by a person.
	keywords = strings.Fields(`all and any as by call case collect count create delete distinct else end exists false in inf infinity
		is limit match merge nan next none not null or remove return set single skip then true union when where with xor`)
)

// variableFor makes shipsTo of SHIPS_TO, and orderLine of OrderLine.
func variableFor(label string) string {
	var name string
	for _, part := range word.FindAllString(label, -1) {
		if part == strings.ToUpper(part) {
			part = strings.ToLower(part)
		}
		if name == "" {
			name = strings.ToLower(part[:1]) + part[1:]
		} else {
			name += strings.ToUpper(part[:1]) + part[1:]
		}
	}
	switch {
	case name == "" || !unicode.IsLetter(rune(name[0])):
		return "node"
	case slices.Contains(keywords, strings.ToLower(name)):
		return name + "Node"
	}
	return name
}
