package unfold

import (
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/forms"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/mapping"
)

var (
	aggregates = strings.Fields(`avg collect collect_list count max min percentilecont percentile_cont percentiledisc percentile_disc
		stdev stdev_samp stdevp stdev_pop sum`)
	// blind are the functions that see of an object only that it is there, or which one it is.
	blind = strings.Fields("count size isempty labels tostringornull tointegerornull tofloatornull tobooleanornull")
	// selfContained are the namespaces whose functions see nothing but their arguments.
	selfContained = strings.Fields(`date. datetime. localdatetime. localtime. time. duration. point. vector. coll. string. graph. genai. ai.
		apoc.agg. apoc.bitwise. apoc.coll. apoc.convert. apoc.create.uuid apoc.data. apoc.date. apoc.json. apoc.map. apoc.math.
		apoc.number. apoc.scoring. apoc.temporal. apoc.text. apoc.util. apoc.version gds.similarity. gds.version`)
)

func isAggregate(e *ast.Call) bool {
	name := strings.ToLower(e.Name.Text)
	return slices.Contains(aggregates, name) || strings.HasPrefix(name, "apoc.agg.")
}

func hasAggregate(e ast.Expr) (found bool) {
	ast.Inspect(e, func(n ast.Node) bool {
		call, isCall := n.(*ast.Call)
		_, isNested := n.(*ast.Nested)
		found = found || isCall && isAggregate(call)
		return !found && !isNested
	})
	return found
}

func (w *walker) call(e *ast.Call, at env) *value {
	name := strings.ToLower(e.Name.Text)
	if isAggregate(e) {
		at.grouped = nil
	}
	if len(e.Args) == 1 {
		if v := w.ofOne(e, name, e.Args[0], at); v != nil {
			return v
		}
	}
	if name == "property_exists" && len(e.Args) == 2 {
		return w.propertyExists(e, at)
	}
	args := w.exprs(e.Args, at)
	all := w.either(args...)
	if e.Distinct {
		w.distinct(e, all)
	}
	switch name {
	case "coalesce", "tail", "reverse":
		return all
	case "coll.distinct", "apoc.coll.toset":
		w.distinct(e, all)
		return all
	case "nullif":
		w.compare(e, args)
		return all
	case "head", "last":
		return w.element(all)
	case "collect", "collect_list":
		return listOf(all)
	case "min", "max":
		if w.mayBeReified(all) {
			w.identity(e, "The order of edges is that of their ids")
		}
		return all
	case "id", "elementid":
		if w.mayBeReified(all) {
			w.identity(e, "This is the id of an edge")
		}
		return data
	case "valuetype":
		w.needsProxy = w.needsProxy || all.holds(isNodeOfEdge)
		return data
	}
	return w.foreign(e, name, all)
}

// foreign is for a function that gofd has no rule for.
func (w *walker) foreign(e *ast.Call, name string, args *value) *value {
	contained := !strings.Contains(name, ".") || slices.ContainsFunc(selfContained, func(prefix string) bool { return strings.HasPrefix(name, prefix) })
	switch {
	case slices.Contains(blind, name):
		return data
	case !contained || w.changed(args) || args.holds(isPadded):
		w.review(e.Name, codes.Opaque, "%s may answer differently: gofd cannot see what it reads. Try it on a migrated copy.", e.Name.Text)
	case !args.holds(notPlain):
		return data
	}
	return unknown
}

// ofOne is for the functions that ask about one object or path. It returns nil for the others.
func (w *walker) ofOne(e *ast.Call, name string, arg ast.Expr, at env) *value {
	switch name {
	case "count":
		if b := at.bound(arg); b != nil && b.note != "" {
			return data
		}
	case "exists":
		if pattern, ok := ast.Unparen(arg).(*ast.PatternExpr); ok {
			return w.patternExpr(pattern, e, at)
		}
	case "properties":
		mark := w.Mark()
		v := w.asProperties(arg, at)
		if isObject(v) {
			return data
		}
		if b := at.bound(arg); b != nil && len(w.Edits) > mark {
			w.Replace(e, w.Take(mark, arg))
		}
		return v
	case "keys":
		return w.keys(e, at)
	case "type":
		if b := at.bound(arg); b != nil && b.note != "" && b.value.stand == forms.AsEdge {
			return data
		}
		if w.deleted {
			w.ofEdge(e, arg, at, w.form.TypeOfDeleted)
		} else {
			w.ofEdge(e, arg, at, w.form.Type)
		}
		return data
	case "startnode", "endnode":
		return w.end(e, name == "startnode", at)
	case "nodes", "relationships", "length", "path_length":
		return w.ofPath(e, name, at)
	}
	return nil
}

func (w *walker) keys(e *ast.Call, at env) *value {
	mark := w.Mark()
	if v, done := w.ofWhole(e, e.Args[0], at, w.form.Keys); !done && v.padded {
		if v.mixed || v.extended {
			w.byHand(e, "This would miss a key whose value is null: a map of an object's properties now has null for the keys that it lacks.")
		}
		all, key := w.Names.Global("old"), w.Names.Global("key")
		w.Replace(e, forms.Bind(all, w.Take(mark, e.Args[0]), "["+key+" IN keys("+all+") WHERE "+all+"["+key+"] IS NOT NULL]"))
	}
	return data
}

// dropsNulls reports whether a comprehension is the one that keys writes, which is right on a padded map.
func (w *walker) dropsNulls(e *ast.Comprehension) bool {
	call, ok := e.Source.(*ast.Call)
	if !ok || call.Name.Text != "keys" || len(call.Args) != 1 || e.Where == nil {
		return false
	}
	all, isVariable := call.Args[0].(*ast.Variable)
	return isVariable && strings.HasPrefix(all.Name, "old") && w.Of(e.Where.Condition) == all.Name+"["+e.Variables[0].Text+"] IS NOT NULL"
}

func (w *walker) propertyExists(e *ast.Call, at env) *value {
	key, isName := e.Args[1].(*ast.Literal)
	if v := w.expr(e.Args[0], at); !isName || w.reads(e, v, key.Text) {
		w.byHand(e, "This asks for a property that may have moved. Written as IS NOT NULL, it is rewritten.")
	}
	return data
}

func (w *walker) end(e *ast.Call, source bool, at env) *value {
	v := w.ofEdge(e, e.Args[0], at, func(v forms.Var, plain string) string { return w.form.End(v, source, plain) })
	if v.edge == nil {
		return &value{node: mapping.AnyNode}
	}
	from, to := w.form.Ends(*v.edge)
	return &value{node: w.old(map[bool]mapping.Node{false: to, true: from}[source])}
}

// ofPath leaves out what a path has for its reified edges: their nodes, and the second of their two edges.
func (w *walker) ofPath(e *ast.Call, name string, at env) *value {
	mark := w.Mark()
	v := w.expr(e.Args[0], at)
	p := v.path
	if p == nil {
		if v.unknown {
			w.unknownObject(e)
			return unknown
		}
		return data
	}
	edges := *p.edge
	if p.bridged {
		all := w.form.Reified(*edges.edge)
		switch edges.stand = forms.Proxy; name {
		case "nodes":
			w.Replace(e, w.form.Except(w.Take(mark, e), forms.Labels(all)))
		case "relationships":
			w.usedProxy = true
			w.Replace(e, w.form.Except(w.Take(mark, e), forms.Targets(all)))
		default:
			w.Replace(e, "size("+w.form.Except("relationships("+w.Take(mark, e.Args[0])+")", forms.Targets(all))+")")
		}
	}
	switch name {
	case "nodes":
		return listOf(p.node)
	case "relationships":
		return listOf(&edges)
	}
	return data
}
