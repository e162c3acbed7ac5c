package unfold

import (
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/forms"
)

// A frame is a run of clauses, with the blocks that go between them. Writes in a row are one group:
// a holder is opened before the first that touches it, and closed after the last, so that CREATE and SET can each give a part.
type frame struct {
	parent  *frame
	clauses []ast.Clause
	foreach bool // the clauses are those of a FOREACH, which can have no block among them
	index   int
	scope   *scope // at the current clause
	merging *merging

	before, after []func() forms.Lines // for the current clause; their text may depend on the rest of the group
	afterWrite    bool                 // the clause before is one that Cypher 5 lets no CALL follow
	converted     bool                 // the current clause was a FOREACH, and is a CALL now
	emitted       bool

	subjects []*subject
	byRoot   map[*binding]*subject
	deletes  bool // the group has a DELETE
	lastUse  map[string]int
	finish   []func()
}

// history is what the writes so far may have done.
type history struct {
	labelsSet, labelsRemoved []string
	replacements             int // of edges that variables may hold
	edgeWrites               int
	deleted                  bool
	doomedSoFar              []*binding
}

// now returns what is still known of an object after the writes so far.
func (w *walker) now(v forms.Var) forms.Var {
	if v.Edge == nil && len(w.labelsSet)+len(w.labelsRemoved) > 0 {
		v.Node = v.Node.Relabelled(w.labelsSet, w.labelsRemoved)
	}
	return v
}

// later keeps edits for the end of the frame, and in their order.
func (f *frame) later(edits func()) { f.finish = append(f.finish, edits) }

// block puts one before the current clause.
func (f *frame) block(lines forms.Lines) {
	if len(lines) > 0 {
		f.before = append(f.before, func() forms.Lines { return lines })
	}
}

func (w *walker) enter(clauses []ast.Clause) *frame {
	w.frame = &frame{parent: w.frame, clauses: clauses, byRoot: map[*binding]*subject{}}
	return w.frame
}

func isWrite(c ast.Clause) bool {
	switch c.(type) {
	case *ast.Create, *ast.Merge, *ast.Set, *ast.Delete, *ast.Foreach:
		return true
	}
	return false
}

func (w *walker) beforeClause(i int, s *scope) {
	f := w.frame
	f.index, f.scope = i, s
	if !isWrite(f.clauses[i]) && !f.staysOpen() {
		w.closeGroup(s)
	}
}

// staysOpen reports whether only a WITH lies between two writes, which passes every row and each open node.
func (f *frame) staysOpen() bool {
	with, ok := f.clauses[f.index].(*ast.Projection)
	if !ok || f.index+1 == len(f.clauses) || !isWrite(f.clauses[f.index+1]) || with.Return || with.Distinct || with.Page != nil || with.Where != nil || f.deletes {
		return false
	}
	passed := map[string]bool{}
	for _, item := range with.Items {
		name := ""
		if v, ok := item.Expr.(*ast.Variable); ok {
			name = v.Name
		}
		if item.Alias != nil {
			passed[item.Alias.Text] = item.Alias.Text == name
		} else {
			passed[name] = true
		}
		if hasAggregate(item.Expr) {
			return false
		}
	}
	return !slices.ContainsFunc(f.subjects, func(sub *subject) bool {
		kept, listed := passed[sub.b.name]
		return (sub.busy() || sub.bearer != "") && (sub.b.value.edge != nil || len(sub.ends) > 0 || !kept && (listed || with.Star == nil))
	})
}

func (w *walker) afterClause(i int) {
	f := w.frame
	blocks, c, afterWrite, converted := f.before, f.clauses[i], f.afterWrite, f.converted
	f.before, f.after, f.afterWrite, f.converted = f.after, nil, isWrite(c) && !converted, false
	if len(blocks) == 0 && !converted {
		return
	}
	f.later(func() {
		lines := f.lines(blocks, afterWrite, converted)
		if len(lines) == 0 {
			return
		}
		start, blanks := c.Range().Start, w.Blanks(c.Range().Start)
		line := w.options.Newline + w.indentAt(start)
		if blanks == 0 || strings.ContainsRune("\r\n", rune(w.Source[blanks-1])) {
			w.Insert(start, strings.Join(lines, line)+line)
		} else {
			w.Replace(ast.Span{Start: blanks, End: start}, line+strings.Join(lines, line)+line)
		}
	})
}

// lines returns the text of some blocks. With always, a CALL follows even if they have none.
func (f *frame) lines(blocks []func() forms.Lines, afterWrite, always bool) (lines forms.Lines) {
	for _, block := range blocks {
		lines = append(lines, block()...)
	}
	if len(lines) == 0 && !always {
		return nil
	}
	if f.emitted = true; afterWrite {
		return append(forms.Lines{"WITH *"}, lines...)
	}
	return lines
}

func (w *walker) leave(f *frame, s *scope) {
	f.index = len(f.clauses)
	w.closeGroup(s)
	for _, edits := range f.finish {
		edits()
	}
	last := f.clauses[len(f.clauses)-1].Range()
	if lines := f.lines(f.before, f.afterWrite, false); len(lines) > 0 {
		line := w.options.Newline + w.indentAt(last.Start)
		w.Insert(last.End, line+strings.Join(lines, line))
	}
	w.frame = f.parent
}

// usedLater reports whether a clause from the current one on may use a variable.
func (f *frame) usedLater(name string) bool {
	if f.lastUse == nil {
		f.lastUse = map[string]int{}
		for i, c := range f.clauses {
			for used := range variablesOf(c) {
				f.lastUse[used] = i + 1
			}
			if p, ok := c.(*ast.Projection); ok && p.Star != nil && p.Return {
				f.lastUse["*"] = i + 1
			}
		}
	}
	return max(f.lastUse[name], f.lastUse["*"]) > f.index
}

// foreach becomes a subquery if a block must stand inside it.
func (w *walker) foreach(c *ast.Foreach, s *scope) {
	w.form.Writing = true
	inner := newScope(s)
	list := w.element(w.expr(c.List, s.env()))
	f := w.enter(c.Body)
	f.foreach = true
	w.declare(inner, c.Variable.Text, list)
	for i, clause := range c.Body {
		w.beforeClause(i, inner)
		w.clause(clause, inner)
		w.afterClause(i)
	}
	w.leave(f, inner)
	if !f.emitted {
		return
	}
	if s.lookup(c.Variable.Text) != nil {
		w.byHand(c.Variable, "This FOREACH must become a subquery, where its variable cannot have the name of another.")
	}
	open, shut := "", " }"
	if len(c.Body) > 1 {
		// FOREACH runs all its clauses for one item before the next.
		open, shut = " CALL (*) {", " } }"
	}
	w.Replace(ast.Span{Start: c.Start, End: c.List.Range().Start}, "CALL (*) { UNWIND ")
	w.Replace(ast.Span{Start: c.List.Range().End, End: w.Find(c.List.Range().End, c.Body[0].Range().Start, "|").End}, " AS "+w.Of(c.Variable)+open)
	w.Replace(ast.Span{Start: c.End - 1, End: c.End}, shut)
	w.frame.converted = true
}
