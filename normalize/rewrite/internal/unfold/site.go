package unfold

import (
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/edit"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/forms"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/mapping"
)

// A site is one pattern with its WHERE. Later clauses may still ask it for a
// variable or a join, so its edits are collected here, and made at the end.
type site struct {
	paths []*ast.Path
	where *ast.Where
	end   int    // where a WHERE would go
	scope *scope // which gets the variables that gofd adds

	parts []*part
	conds []string
	joins []*join

	optional   bool
	quantified bool // it has a quantifier, and so cannot have a *
	starred    bool // gofd has given it a *
	repeatable bool
	// manyPaths is set if a path can be added, and manyClauses if a MATCH can.
	manyPaths, manyClauses bool
	// grown is set once it has more than a pattern that stands as a condition may have.
	grown bool
}

// A part is a node or an edge of a pattern.
type part struct {
	site    *site
	element ast.Element
	*ast.Filler
	scope     *scope   // in which its variable is looked up
	anonymous *binding // if it has none
	fresh     bool     // its variable is bound here
	// repeated is set inside a quantifier or a selector, where nothing outside may be used.
	repeated, selected bool
	last               bool // of a path that has no variable, so that a join can go on from it

	// Of a node.
	written mapping.Node // what the query itself demands of it
	known   mapping.Node // and what follows from its edges
	safe    bool         // an edge keeps it from every node that the migration created
	exposed []string     // but not from those with these labels

	// Of an edge.
	left, right *part
	kind        mapping.Edge
	shape       shape

	conds   []string
	dropped []*ast.Entry
	joins   []*join
}

// A shape is what becomes of the text of an edge.
type shape struct {
	open, shut    string // in place of the arrow's two halves, with their brackets
	before, after string
	types, more   string // in place of its types, or after them
	repeat        string
	unnamed       bool // the variable has moved out of the brackets
	whole         bool // the text is written already
}

func (p *part) binding() *binding {
	if p.Variable == nil {
		return p.anonymous
	}
	return p.scope.lookup(p.Variable.Text)
}

// text returns the part's variable. It must have one.
func (p *part) text() string {
	if p.Variable == nil {
		return p.anonymous.name
	}
	return variableText(p.Variable.Text)
}

// named returns the part's binding, with a name even if the query gave it none.
func (w *walker) named(p *part) *binding {
	b := p.binding()
	if b.name == "" {
		b.name = w.helper(p.site, forms.Stem(p.Labels, p.left != nil))
	}
	return b
}

func (w *walker) helper(s *site, stem string) string {
	s.grown, s.scope.helpers = true, true
	return w.Names.Global(stem)
}

// write makes the edits of a site.
func (w *walker) write(s *site) {
	for _, p := range s.parts {
		w.writePart(p)
	}
	w.writeJoins(s)
	w.addConds(s.where, s.end, s.conds)
}

// addConds adds to a WHERE, or else makes one at an offset.
func (w *walker) addConds(where *ast.Where, at int, conds []string) {
	if len(conds) == 0 {
		return
	}
	if where == nil {
		w.Insert(at, " WHERE "+forms.And(conds))
		return
	}
	if op, ok := where.Condition.(*ast.Operation); ok && (op.Op == "OR" || op.Op == "XOR") {
		w.Insert(op.Start, "(")
		w.Insert(op.End, ")")
	}
	w.Insert(where.End, " AND "+forms.And(conds))
}

func (w *walker) writePart(p *part) {
	name := ""
	if p.anonymous != nil {
		name = p.anonymous.name
	}
	edge, isEdge := p.element.(*ast.EdgePattern)
	switch {
	case p.shape.whole:
	case !isEdge:
		w.writeFiller(p, p.element.Range(), name)
	case edge.Brackets != nil:
		w.Insert(edge.Start, p.shape.before)
		if p.shape.open != "" {
			w.Replace(ast.Span{Start: edge.Start, End: edge.Brackets.Start + 1}, p.shape.open)
		}
		w.writeFiller(p, *edge.Brackets, name)
		if p.shape.shut != "" {
			w.Replace(ast.Span{Start: edge.Brackets.End - 1, End: edge.End}, p.shape.shut)
		}
		w.writeRepeat(p, edge)
	default:
		w.Insert(edge.Start, p.shape.before)
		if name != "" {
			arrow := edge.Span
			if edge.Quantifier != nil {
				arrow.End = edge.Quantifier.Start
			}
			inside := strings.TrimSuffix(name+" WHERE "+forms.And(p.conds), " WHERE true")
			w.Replace(arrow, map[ast.Direction]string{ast.Either: "-[" + inside + "]-", ast.Right: forms.Arrow(inside, false), ast.Left: forms.Arrow(inside, true)}[edge.Direction])
		}
		w.writeRepeat(p, edge)
	}
}

func (w *walker) writeRepeat(p *part, edge *ast.EdgePattern) {
	if p.shape.repeat != "" {
		w.Replace(edge.Repeat(), p.shape.repeat)
	}
	w.Insert(edge.End, p.shape.after)
}

// writeFiller edits what stands between two brackets.
func (w *walker) writeFiller(p *part, brackets ast.Span, name string) {
	inside := w.Source[brackets.Start+1:]
	keepsMap := p.Properties != nil && (len(p.dropped) == 0 || len(p.dropped) < len(p.Properties.(*ast.Map).Entries))
	if name != "" && (keepsMap && inside[0] == '{' || strings.ContainsRune("IiWw", rune(inside[0]))) {
		name += " "
	}
	w.Insert(brackets.Start+1, name)
	if p.shape.unnamed {
		w.Replace(p.Variable, "")
	}
	if p.Labels != nil && p.shape.types != "" {
		w.Replace(p.Labels, p.shape.types)
	}
	if p.Labels != nil {
		w.Insert(p.Labels.End, p.shape.more)
	}
	if m, ok := p.Properties.(*ast.Map); ok && !keepsMap {
		w.Delete(w.Blanks(m.Start), m.End)
	} else if ok && len(p.dropped) > 0 {
		edit.DeleteItems(w.Buffer, m.Entries, func(e *ast.Entry) bool { return slices.Contains(p.dropped, e) })
	}
	w.addConds(p.Where, brackets.End-1, p.conds)
}
