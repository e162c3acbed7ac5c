package unfold

import (
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/internal/cypher/parse"
)

// A tail is what follows the items of a projection: GROUP BY, ORDER BY and WHERE.
type tail struct {
	scope *scope // at its start
	// columns gives the column that an expression is projected as, by its spelling.
	columns map[string]*column
	// gone has the variables from before a projection that collapses rows.
	gone *scope
}

// tail sees the columns and, unless rows were collapsed, what was there before.
func (w *walker) tail(p *projector) {
	if p.Page == nil && p.Where == nil && p.GroupBy == nil {
		return
	}
	t := &tail{scope: newScope(p.after), columns: map[string]*column{}, gone: p.before}
	if !p.collapses {
		t.scope, t.gone = newScope(p.before), nil
	}
	for _, col := range p.columns {
		if !p.collapses && (col.passed == nil || col.passed.name != col.name) {
			t.scope.vars[col.name] = p.after.vars[col.name].detached()
		}
		if _, isVariable := ast.Unparen(col.item.Expr).(*ast.Variable); col.edited && !isVariable {
			t.columns[w.spelling(col.item.Expr)] = col
		}
	}
	if p.GroupBy != nil && !p.GroupBy.All {
		w.groupBy(p, t.columns)
	}
	at := env{scope: t.scope, tail: t}
	if p.Page != nil {
		w.page(p.Page, at)
	}
	if p.Where != nil {
		w.condition(p.Where.Condition, at)
		w.narrow(p.Where.Condition, p.after)
	}
}

// groupBy rewrites the keys that are columns. Neo4j could not tell that any other still fits the items.
func (w *walker) groupBy(p *projector, columns map[string]*column) {
	const problem = "This groups by a moved value in a way that Neo4j would refuse afterwards. Without GROUP BY, it is rewritten."
	var keys []string
	for _, key := range p.GroupBy.Keys {
		mark := w.Mark()
		w.expr(key, env{scope: p.before, tail: &tail{scope: p.before, columns: columns}, alone: true})
		if keys = append(keys, w.Of(key)); columns[w.spelling(key)] != nil {
			keys = append(keys, variableText(columns[w.spelling(key)].name))
		} else if w.Mark() > mark {
			w.byHand(key, problem)
		}
	}
	for _, col := range p.columns {
		if _, isCall := col.item.Expr.(*ast.Call); col.edited && (!col.aggregate || !isCall) && !slices.Contains(keys, variableText(col.name)) {
			w.byHand(col.item, problem)
		}
	}
}

// projected stands a column in for an expression that is the same: Neo4j would not know the two for one any more.
func (w *walker) projected(e ast.Expr, at env) *value {
	if at.tail == nil || len(at.tail.columns) == 0 {
		return nil
	}
	col := at.tail.columns[w.spelling(e)]
	if col == nil {
		return nil
	}
	rebound := func(name string) bool {
		here, there := at.lookup(name), at.tail.scope.lookup(name)
		return here != nil && (there == nil || here.root != there.root)
	}
	for name, isVariable := range variablesOf(e) {
		if isVariable && rebound(name) {
			return nil
		}
	}
	switch {
	case rebound(col.name) && at.tail.gone == nil:
		return nil
	case rebound(col.name) || col.shadowed:
		w.byHand(e, "It is not clear what this sorts or filters by, since a column has the name of one of its variables.")
	}
	w.Replace(e, variableText(col.name))
	return col.value
}

// collapsed is for a key of a variable that is gone. Only a column that is spelled differently can have it.
func (w *walker) collapsed(e, subject ast.Expr, key string, at env) {
	if at.tail == nil || at.bound(subject) != nil {
		return
	}
	if b := at.tail.gone.env().bound(subject); b != nil && w.reads(e, b.value, key) {
		w.byHand(e, "This repeats a column in other words. With the name of the column, it is rewritten.")
	}
}

// spelling is the same for two expressions that differ only in layout.
func (w *walker) spelling(e ast.Expr) string {
	var all strings.Builder
	tokens := parse.Tokens(w.Of(ast.Unparen(e)))
	for i, t := range tokens {
		switch called := i+1 < len(tokens) && tokens[i+1].Text == "("; {
		case t.Kind == parse.Comment:
			continue
		case t.Kind == parse.Word && (called || slices.Contains(operatorWords, strings.ToLower(t.Text))):
			t.Text = strings.ToLower(t.Text)
		case t.Kind == parse.String || t.Kind == parse.Parameter:
			all.WriteByte(byte(t.Kind))
		}
		all.WriteString(t.Text + "\x00")
	}
	return all.String()
}

var operatorWords = strings.Fields("and or xor not is null in distinct case when then else end starts ends with contains true false")
