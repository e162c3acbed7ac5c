package compile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/cypher"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// A Batch is the statements of a pass, each of which starts from a list of ids.
type Batch struct {
	Ids  string // the list, as an expression
	Pass engine.Pass
}

func (b Batch) frame() vars {
	if b.Pass.Edges {
		return vars{engine.Anchor: "e", engine.Source: "a", engine.Target: "b"}
	}
	return vars{"n"}
}

// start finds the anchors. An id may have been reused since the scan, which is
// harmless: every operation tests its condition again.
func (b Batch) start() string {
	if b.Pass.Edges {
		return "UNWIND " + b.Ids + " AS id MATCH (a)-[e]->(b) WHERE id(e) = id"
	}
	return "UNWIND " + b.Ids + " AS id MATCH (n) WHERE id(n) = id"
}

// locks remove a key that no object has. That takes the write locks of the anchors, so that
// nothing changes between a test and the write that it guards. It also locks what is to be
// deleted and its ends: the commit must not wait, since it can no longer give way.
func (b Batch) locks() []string {
	var all []string
	if b.Pass.Edges && slices.ContainsFunc(b.Pass.Ops, engine.Deletes) {
		all = append(all, b.start()+" UNWIND [a, b] AS n WITH DISTINCT n ORDER BY id(n) REMOVE n."+lockKey)
	}
	all = append(all, b.start()+" REMOVE "+b.frame()[engine.Anchor]+"."+lockKey)
	for _, d := range b.deletions() {
		keys := slice.Map(d.objects, func(i int) string { return d.match.vars[i] + "." + lockKey })
		all = append(all, b.start()+" "+d.match.String()+" REMOVE "+strings.Join(keys, ", "))
	}
	return all
}

// A deletion is a match around an anchor, in which some objects are to be locked, since edges go.
type deletion struct {
	match   match
	objects []int
	nodes   []string // all of the match's
}

func (b Batch) deletions() (all []deletion) {
	for _, op := range b.Pass.Ops {
		var via engine.In
		var d deletion
		switch op := op.(type) {
		case engine.Write:
			via, d.objects = op.Via, op.Delete
		case engine.Cut:
			via, d.objects = op.Via, []int{op.Edge}
		case engine.Unreify:
			via, d.objects = op.Via(), []int{engine.UnreifySource, engine.UnreifyTarget, engine.UnreifyIn, engine.UnreifyOut}
		}
		if len(d.objects) == 0 {
			continue
		}
		via.Pattern.Where = nil
		d.match = new(writer).inner(via, b.frame())
		for i, o := range via.Pattern.Objects {
			if !o.Edge {
				d.nodes = append(d.nodes, d.match.vars[i])
			}
		}
		if len(d.match.clauses) > 0 {
			all = append(all, d)
		}
	}
	return all
}

// Guards lock the edges next to those that the batch deletes, which its commit may need.
func (b Batch) Guards() (all []string) {
	if b.Pass.Edges && slices.ContainsFunc(b.Pass.Ops, engine.Deletes) {
		all = append(all, b.start()+" UNWIND [a, b] AS x"+lockAround)
	}
	for _, d := range b.deletions() {
		all = append(all, b.start()+" "+d.match.String()+" UNWIND "+list(d.nodes)+" AS x"+lockAround)
	}
	return all
}

// lockAround locks each node x with all its edges, unless those are too many.
const lockAround = " WITH DISTINCT x ORDER BY id(x) REMOVE x." + lockKey +
	" WITH x WHERE COUNT { (x)--() } <= 1000 MATCH (x)-[r]-() REMOVE r." + lockKey

func (b Batch) Statements() []string {
	all := b.locks()
	for _, op := range b.Pass.Ops {
		for _, lines := range b.op(op) {
			all = append(all, strings.Join(lines, "\n"))
		}
	}
	return all
}

// op returns the lines of each of an operation's statements.
func (b Batch) op(op engine.Op) [][]string {
	switch op := op.(type) {
	case engine.Write:
		return [][]string{b.write(op)}
	case engine.Attach:
		return b.attach(op)
	case engine.Tie:
		return [][]string{b.tie(op)}
	case engine.Give:
		return [][]string{b.give(op)}
	case engine.Spread:
		return [][]string{b.spread(op)}
	case engine.Cut:
		return [][]string{b.cut(op)}
	case engine.Unreify:
		return [][]string{b.unreify(op)}
	}
	panic(fmt.Sprintf("neo4j: unknown operation %T", op))
}

// first begins a statement. It keeps the anchors for which via has a match, with the wanted objects of the first.
func (b Batch) first(via engine.In, wanted ...int) ([]string, vars) {
	w := withPrelude()
	m := w.inner(via, b.frame())
	start, frame := w.prelude.String()+b.start(), w.prelude.along(b.frame()...)
	var returned []string
	for _, i := range wanted {
		if v := m.vars[i]; !slices.Contains(b.frame(), v) && !slices.Contains(returned, v) {
			returned = append(returned, v)
		}
	}
	if len(returned) == 0 {
		return []string{start, "WITH " + frame + where(m.exists())}, m.vars
	}
	return []string{
		start,
		"WITH " + frame + where(m.given),
		"CALL (" + frame + ") { " + m.String() + " RETURN " + strings.Join(returned, ", ") + " LIMIT 1 }",
	}, m.vars
}

func sources(fields []engine.Field) []int {
	objects := make([]int, len(fields))
	for i, f := range fields {
		objects[i] = f.From.Object
	}
	return objects
}

func clause(keyword string, items []string) []string {
	if len(items) == 0 {
		return nil
	}
	return []string{keyword + " " + strings.Join(items, ", ")}
}

func remove(v string, keys []string) []string {
	return clause("REMOVE", slice.Map(keys, func(key string) string { return v + "." + cypher.Quote(key) }))
}

func (b Batch) write(op engine.Write) []string {
	anchor := b.frame()[engine.Anchor]
	lines, v := b.first(op.Via, append(sources(op.Fill), op.Delete...)...)
	sets := slice.Map(op.Fill, func(f engine.Field) string {
		value := v.ref(f.From)
		if f.Items != nil {
			value = gathered(*f.Items, v)
		}
		if op.Overwrite {
			return anchor + "." + cypher.Quote(f.Key) + " = " + value
		}
		if f.Unless != "" {
			own := anchor + "." + cypher.Quote(f.Unless)
			same := identical(own, value)
			if f.Items != nil {
				same = spells(own, *f.Items, v)
			}
			value = fmt.Sprintf("CASE WHEN %s IS NOT NULL AND %s THEN null ELSE %s END", own, same, value)
		}
		return fmt.Sprintf("%[1]s.%[2]s = coalesce(%[1]s.%[2]s, %[3]s)", anchor, cypher.Quote(f.Key), value)
	})
	if op.Mark != "" {
		sets = append(sets, anchor+"."+cypher.Quote(op.Mark)+" = true")
	}
	return slices.Concat(lines, clause("SET", sets), remove(anchor, op.Remove), clause("DELETE", slice.Map(op.Delete, func(i int) string { return v[i] })))
}

func (b Batch) unreify(op engine.Unreify) []string {
	lines, v := b.first(op.Via(), engine.UnreifySource, engine.UnreifyTarget, engine.UnreifyIn, engine.UnreifyOut)
	return append(lines,
		fmt.Sprintf("CREATE (%s)-[e:%s]->(%s) SET e = properties(n)", v[engine.UnreifySource], cypher.Quote(op.Type), v[engine.UnreifyTarget]),
		fmt.Sprintf("DELETE %s, %s, n", v[engine.UnreifyIn], v[engine.UnreifyOut]))
}

// WordSize is how many bits a float holds exactly, rounded down.
const WordSize = 48

// WordsQuery gives the ids as a bit set: a row for each word that is not zero.
// Sending a row costs more than finding it.
func WordsQuery(p engine.Pass) string {
	clauses, member := members(p.Set())
	return fmt.Sprintf("%s WITH id(%s) AS id RETURN id / %[3]d AS word, sum(toInteger(2 ^ (id %% %[3]d)))", clauses, member, WordSize)
}

func ScanQuery(p engine.Pass) string { return SetQuery(p.Set(), "id(%s) AS id") }

func ConstrainStatement(u engine.Constrain) string {
	keys := slice.Map(u.Keys, func(key string) string { return "f." + cypher.Quote(key) })
	return fmt.Sprintf("CREATE CONSTRAINT %s IF NOT EXISTS FOR (f:%s) REQUIRE (%s) IS UNIQUE", cypher.Quote(u.Name), cypher.Quote(u.Label), strings.Join(keys, ", "))
}

func UnconstrainStatement(u engine.Unconstrain) string {
	return "DROP CONSTRAINT " + cypher.Quote(u.Name) + " IF EXISTS"
}

// SaveStatement takes the record as an expression for a map.
func SaveStatement(record string) string {
	return "WITH " + record + " AS record MERGE (run:" + engine.RunLabel + " {number: record.number}) SET run = record"
}

const ForgetStatement = "MATCH (run:" + engine.RunLabel + " {number: $number}) DETACH DELETE run"
