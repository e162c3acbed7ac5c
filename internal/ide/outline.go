package ide

import (
	"cmp"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/schematext"
)

// A Symbol is an entry in the outline.
type Symbol struct {
	Title, Detail string
	Kind          Kind
	Span, Name    gofd.Span
	Children      func() []Symbol // nil for a child, which has none
}

// Outline returns the statements and declarations whose text passes a test, in order.
func (s *Schema) Outline(keep func(text string) bool) (symbols []Symbol) {
	for _, stmt := range s.File().Statements {
		if keep(s.Slice(stmt.Span)) {
			title, detail := statementHeading(s, stmt)
			children := func() []Symbol { return variableSymbols(s, stmt) }
			symbols = append(symbols, Symbol{title, detail, FunctionKind, stmt.Span, cmp.Or(stmt.Name.Span, stmt.Span), children})
		}
	}
	for _, d := range s.File().Declarations {
		if keep(s.Slice(d.Span)) {
			children := func() []Symbol { return partSymbols(s, d) }
			symbols = append(symbols, Symbol{s.Slice(d.Name.Span), declarationDetail(s, d), declaredKinds[d.Keyword], d.Span, d.Name.Span, children})
		}
	}
	slices.SortFunc(symbols, func(a, b Symbol) int { return a.Span.Start - b.Span.Start })
	return slices.DeleteFunc(symbols, func(symbol Symbol) bool { return symbol.Title == "" })
}

var declaredKinds = map[gofd.Keyword]Kind{
	gofd.TypeKeyword: ValueTypeKind, gofd.NodeKeyword: LabelKind, gofd.EdgeKeyword: EdgeTypeKind, gofd.GroupKeyword: GroupKind,
}

// statementHeading names a statement by its own name or else by what it says, and
// gives the rest as the detail.
func statementHeading(s *Schema, stmt *gofd.Statement) (title, detail string) {
	if len(stmt.Paths) == 0 || len(stmt.Dependents)+len(stmt.Require) == 0 && stmt.Dependency == nil {
		return s.squeeze(stmt.Span), ""
	}
	list := func(refs []gofd.Reference) string {
		texts := make([]string, len(refs))
		for i, ref := range refs {
			texts[i] = s.squeeze(ref.Span)
		}
		return strings.Join(texts, ", ")
	}
	rule := strings.TrimSpace(list(stmt.Determinant) + " => " + list(stmt.Dependents))
	switch {
	case len(stmt.Require) > 0:
		rule = "REQUIRE " + s.squeeze(literalsSpan(stmt.Require))
	case stmt.Dependency != nil && stmt.Shapes():
		rule = schematext.Rule(stmt)
	}
	if strings.TrimSpace(stmt.Name.Text) != "" {
		return stmt.Name.Text, rule
	}
	return rule, s.squeeze(scopeSpan(stmt))
}

func literalsSpan(list []gofd.Equality) gofd.Span {
	return gofd.Span{Start: list[0].Span.Start, End: list[len(list)-1].Span.End}
}

// scopeSpan covers the pattern and its conditions.
func scopeSpan(stmt *gofd.Statement) gofd.Span {
	span := gofd.Span{Start: stmt.Paths[0].Span.Start, End: stmt.Paths[len(stmt.Paths)-1].Span.End}
	if len(stmt.Where) > 0 {
		span.End = literalsSpan(stmt.Where).End
	}
	return span
}

func declarationDetail(s *Schema, d *gofd.Declaration) string {
	switch {
	case d.Keyword == gofd.TypeKeyword:
		return "= " + s.typeText(d.Type)
	case d.Hyper():
		return "hyper-edge"
	case len(d.Ends) == 2:
		return "(" + s.squeeze(d.Ends[0].Span) + ") -> (" + s.squeeze(d.Ends[1].Span) + ")"
	}
	return string(d.Keyword)
}

func childSymbol(s *Schema, name gofd.Name, detail string, kind Kind, whole gofd.Span) Symbol {
	return Symbol{Title: s.Slice(name.Span), Detail: detail, Kind: kind, Span: whole, Name: name.Span}
}

func variableSymbols(s *Schema, stmt *gofd.Statement) (symbols []Symbol) {
	for n := range namesOf(stmt) {
		if n.role == variableRole && n.element != nil && n.element == n.owners()[0] {
			symbols = append(symbols, childSymbol(s, n.Name, strings.Join(objectOf(n).Labels, "&"), VariableKind, n.element.Span))
		}
	}
	return symbols
}

func partSymbols(s *Schema, d *gofd.Declaration) (symbols []Symbol) {
	for _, end := range d.Ends {
		if end.Role.Text != "" {
			symbols = append(symbols, childSymbol(s, end.Role, end.Label.Text, RoleKind, end.Span))
		}
	}
	for _, field := range d.Fields {
		symbols = append(symbols, childSymbol(s, field.Key, s.fieldDetail(field), PropertyKind, field.Span))
	}
	for _, member := range d.Members {
		symbols = append(symbols, childSymbol(s, member, "", LabelKind, member.Span))
	}
	return symbols
}

func (s *Schema) fieldDetail(field gofd.Field) string {
	if field.Optional {
		return s.typeText(field.Type) + ", optional"
	}
	return s.typeText(field.Type)
}
