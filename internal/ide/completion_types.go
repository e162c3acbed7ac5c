package ide

import (
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
)

var valueKinds = [...]gofd.Kind{
	gofd.StringKind, gofd.IntegerKind, gofd.FloatKind, gofd.BooleanKind, gofd.DateKind, gofd.ZonedDateTimeKind, gofd.LocalDateTimeKind,
	gofd.ZonedTimeKind, gofd.LocalTimeKind, gofd.DurationKind, gofd.PointKind, gofd.AnyKind,
}

func (c *completer) declarationParts() {
	d := c.name.within
	isMarker := func(n gofd.Name) bool { return n.Text == marker }
	switch {
	case isMarker(d.Name) && d.Keyword == gofd.NodeKeyword:
		c.withhold(c.schema.index().names(labelRole)...)
		c.knownLabels(false)
	case isMarker(d.Name) && d.Keyword == gofd.EdgeKeyword:
		c.knownLabels(true)
	case slices.ContainsFunc(d.Ends, func(end gofd.EndTerm) bool { return isMarker(end.Label) }):
		c.knownLabels(false)
	case slices.ContainsFunc(d.Fields, func(field gofd.Field) bool { return isMarker(field.Key) }):
		c.undeclaredKeys(d)
	case slices.ContainsFunc(d.Members, isMarker):
		c.members(d)
	}
	for term := range termsIn(d) {
		if i := slices.IndexFunc(term.Words, isMarker); i == 0 {
			c.valueTypes(d)
		} else if i == 1 {
			c.secondWords(term.Words[0].Text)
		}
	}
}

// withhold keeps names out of the list.
func (c *completer) withhold(names ...string) {
	for _, name := range names {
		c.offered[gofd.QuoteName(name)] = true
	}
}

func (c *completer) undeclaredKeys(typed *gofd.Declaration) {
	for _, d := range append(slices.Clone(c.schema.declarationsIn(c.word)), typed) {
		for _, field := range d.Fields {
			if d == typed || !touches(field.Key.Span, c.word) {
				c.withhold(field.Key.Text)
			}
		}
	}
	for _, key := range c.knownKeys(gofd.Object{Edge: declaredRole(typed) == typeRole, Labels: []string{typed.Name.Text}}) {
		c.offer(gofd.QuoteName(key), PropertyKind, "")
	}
}

// members offers what is in no group yet.
func (c *completer) members(typed *gofd.Declaration) {
	c.withhold(typed.Name.Text)
	for _, d := range c.schema.File().Declarations {
		for _, member := range d.Members {
			if !touches(member.Span, c.word) {
				c.withhold(member.Text)
			}
		}
	}
	c.knownLabels(false)
	for _, group := range c.schema.index().names(groupRole) {
		c.offer(gofd.QuoteName(group), GroupKind, "group")
	}
}

func (c *completer) valueTypes(typed *gofd.Declaration) {
	x := c.schema.index()
	for _, name := range x.names(valueTypeRole) {
		if typed.Keyword != gofd.TypeKeyword || name != typed.Name.Text {
			c.offer(gofd.QuoteName(name), ValueTypeKind, c.schema.typeText(x[declared{valueTypeRole, name}][0].Type))
		}
	}
	for _, kind := range valueKinds {
		c.offer(string(kind), KeywordKind, "")
	}
	for _, kind := range valueKinds[:3] {
		c.offer("LIST<"+string(kind)+">", KeywordKind, "")
	}
}

// secondWords completes LOCAL and ZONED.
func (c *completer) secondWords(first string) {
	for _, kind := range valueKinds {
		if rest, ok := strings.CutPrefix(string(kind), strings.ToUpper(first)+" "); ok {
			c.offer(rest, KeywordKind, "")
		}
	}
}

// declaredType describes an object's key, if it is declared.
func (c *completer) declaredType(o gofd.Object, key string) string {
	for _, d := range c.schema.index().of(o) {
		if i := slices.IndexFunc(d.Fields, func(field gofd.Field) bool { return field.Key.Text == key }); i >= 0 {
			return c.schema.fieldDetail(d.Fields[i])
		}
	}
	return ""
}
