package ide

import (
	"fmt"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present/explain"
	"github.com/gofd-lang/gofd/internal/shaping"
)

// takesKeyword leaves out the clauses that would clash with those before the cursor.
func (c *completer) takesKeyword(word string) bool {
	switch stmt := c.name.statement; word {
	case "INTO":
		return stmt.As.Text == "" && stmt.Each == nil && c.takes("INTO (")
	case "AS":
		return stmt.Into == nil && c.takes(word)
	case "VIA", "FROM":
		return (stmt.Into == nil || stmt.Into.Variable.Text == "") && c.takes(word)
	}
	return c.takes(word)
}

// each offers the keyword right after ::.
func (c *completer) each() {
	if left := c.name.statement.Determinant; len(left) == 1 && left[0].Span == c.name.Span {
		c.offer("EACH", KeywordKind, "makes a node of each item of a list")
	}
}

// items offers what EACH can take apart.
func (c *completer) items() {
	outside := c.takes("split(")
	for _, call := range [...]bool{false, true} {
		for _, o := range c.objects() {
			for _, key := range o.Keys {
				text := gofd.QuoteName(o.Variable) + "." + gofd.QuoteName(key)
				if !call {
					c.offer(text, PropertyKind, c.declaredType(o, key))
				} else if outside {
					c.offer("split("+text+", ';')", FunctionKind, "the parts of a string")
				}
			}
		}
	}
}

// inClause offers nothing for AS, nor for VIA without INTO: they choose a name that is new.
func (c *completer) inClause() {
	switch n := c.name; {
	case n.isFrom():
		for _, other := range c.schema.File().Statements {
			if label := shaping.Label(other).Text; label != "" && other.Each == nil && !touches(other.Span, c.word) {
				c.offer(gofd.QuoteName(label), LabelKind, fmt.Sprintf("of line %d", c.schema.Line(other.Span.Start)+1))
			}
		}
	case n.role == typeRole && n.statement.Into != nil:
		c.knownLabels(true)
	case n.into == nil:
	case n.role == labelRole:
		c.knownLabels(false)
	case n.role == keyRole:
		c.keysInScope()
	default:
		for _, o := range c.objects() {
			if !o.Edge && len(n.statement.Dependents) > 0 {
				c.offer(gofd.QuoteName(o.Variable), VariableKind, explain.Noun(o).String())
			}
		}
		c.spelledLabels(false, func(label string) string { return ":" + gofd.QuoteName(label) })
	}
}
