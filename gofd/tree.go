package gofd

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/gofd-lang/gofd/grammar"
)

// A builder turns ANTLR's contexts into the syntax tree. After a syntax error
// any part may be missing, and the tree has what came before the error.
type builder struct {
	text string
	end  int // where the tokens that were understood end
}

func (r *recognizer) builder() builder {
	b := builder{r.input.text, len(r.input.text)}
	if r.errors.rule != nil && r.errors.index > 0 {
		b.end = spanOf(r.tokens.Get(r.errors.index - 1)).End
	}
	return b
}

// span is empty, or less, for a rule that read nothing.
func (b builder) span(rule antlr.ParserRuleContext) Span {
	return Span{rule.GetStart().GetStart(), min(b.end, rule.GetStop().GetStop()+1)}
}

func (b builder) statement(rule grammar.IDependencyContext, span Span) *Statement {
	s := &Statement{Span: span}
	if rule != nil && rule.GetPattern() != nil { // a first word is not a name until its colon
		s.Name = b.name(rule.GetTitle())
		s.Paths = b.paths(rule.GetPattern())
		s.Determinant = b.references(rule.GetDeterminant())
		s.Dependents = b.references(rule.GetDependents())
		s.As, s.Via = b.name(rule.GetLabel()), b.name(rule.GetLink())
	}
	return s
}

func (b builder) paths(rule grammar.IScopeContext) []Path {
	if rule == nil {
		return nil
	}
	var paths []Path
	for _, path := range rule.GetPaths() {
		edges := path.GetEdges()
		elements := make([]Element, 0, 2*len(edges)+1)
		for i, node := range path.GetNodes() {
			if node.GetContent() != nil {
				elements = append(elements, b.element(node, node.GetContent(), NoDirection))
			}
			if i < len(edges) {
				direction := Right
				if edges[i].GetStart().GetTokenType() == grammar.GofdLexerLEFT_ARROW {
					direction = Left
				}
				elements = append(elements, b.element(edges[i], edges[i].GetContent(), direction))
			}
		}
		if len(elements) > 0 {
			paths = append(paths, Path{b.span(path), elements})
		}
	}
	return paths
}

func (b builder) element(rule antlr.ParserRuleContext, inside grammar.IInsideContext, direction Direction) Element {
	element := Element{Span: b.span(rule), Direction: direction}
	if inside != nil {
		element.Variable = b.name(inside.GetVariable())
		element.Labels = b.names(inside.GetLabels())
		element.Keys = b.names(inside.GetKeys())
	}
	return element
}

func (b builder) names(rule grammar.INameListContext) []Name {
	if rule == nil {
		return nil
	}
	names := make([]Name, 0, len(rule.GetItems()))
	for _, item := range rule.GetItems() {
		if name := b.name(item); name.Text != "" {
			names = append(names, name)
		}
	}
	return names
}

func (b builder) references(rules []grammar.IReferenceContext) []Reference {
	if len(rules) == 0 {
		return nil
	}
	references := make([]Reference, 0, len(rules))
	for _, rule := range rules {
		if variable := b.name(rule.GetVariable()); variable.Text != "" {
			references = append(references, Reference{b.span(rule), variable, b.name(rule.GetKey())})
		}
	}
	return references
}

func (b builder) name(rule grammar.INameContext) Name {
	if rule == nil || !isName(rule.GetStart().GetTokenType()) {
		return Name{}
	}
	span := spanOf(rule.GetStart())
	return Name{unquoteName(b.text[span.Start:span.End]), span}
}

func isName(kind int) bool {
	switch kind {
	case grammar.GofdLexerIDENTIFIER, grammar.GofdLexerQUOTED_NAME,
		grammar.GofdLexerAS, grammar.GofdLexerVIA, grammar.GofdLexerGRAPH:
		return true
	}
	return false
}
