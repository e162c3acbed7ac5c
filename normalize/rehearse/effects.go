package rehearse

import (
	"context"
	"crypto/sha256"
	"fmt"
	"slices"

	"github.com/gofd-lang/gofd/internal/cypher"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/internal/cypher/parse"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/internal/trial"
	"github.com/gofd-lang/gofd/normalize/rewrite"
)

// A view reads the objects of one label or type in their old shape. What a write does is what it changes in the views.
type view struct {
	name     string
	text     [2]string // for each side
	baseline [2]*table
	unusable string // why, if so
}

var viewSpelling = spelling{dropNulls: true, columns: leeways{"labels": {unordered: true}}}

// A kind is a label or an edge type.
type kind struct {
	name string
	edge bool
}

// migratedKinds returns those of the graph that the migrations' statements name.
func (r *rehearsal) migratedKinds(v *normalize.Vocabulary) (kinds []kind) {
	for _, m := range r.migrations {
		for _, text := range m.Statements {
			for _, token := range parse.Tokens(text) {
				if _, ok := v.Labels[token.Text]; ok {
					kinds = append(kinds, kind{token.Text, false})
				}
				if _, ok := v.Types[token.Text]; ok {
					kinds = append(kinds, kind{token.Text, true})
				}
			}
		}
	}
	return kinds
}

func (s statement) kinds() (kinds []kind) {
	for _, element := range all[ast.Element](s.Statement) {
		if labels := fillerOf(element).Labels; labels != nil {
			_, edge := element.(*ast.EdgePattern)
			for _, l := range all[*ast.Labels](labels) {
				if l.Op == ast.LabelName {
					kinds = append(kinds, kind{l.Name, edge})
				}
			}
		}
	}
	return kinds
}

// watch gives a write its views. It reads the graph before the migration.
func (r *rehearsal) watch(ctx context.Context, c *comparison) error {
	for _, k := range slices.Concat(c.text[before].kinds(), r.migrated) {
		if r.views[k] == nil {
			v, err := r.newView(ctx, k)
			if err != nil {
				return err
			}
			r.views[k] = v
		}
		switch v := r.views[k]; {
		case v.unusable != "":
			c.note(fmt.Sprintf("What it does to %s is not compared: %s.", v.name, v.unusable))
		case !slices.Contains(c.views, v):
			c.views = append(c.views, v)
		}
	}
	return nil
}

func (r *rehearsal) newView(ctx context.Context, k kind) (*view, error) {
	name := cypher.Name(k.name)
	v, match, items := &view{name: "(:" + name + ")"}, "MATCH (n:"+name+")", "labels(n) AS labels, properties(n) AS properties"
	if k.edge {
		v.name, match, items = "[:"+name+"]", "MATCH (a)-[e:"+name+"]->(b)", "properties(e) AS properties, properties(a) AS source, properties(b) AS target"
	}
	rows, err := r.read(ctx, match+" RETURN count(*)", nil)
	if err != nil {
		return nil, err
	}
	q := r.rewriter.Script(match + " RETURN " + items)[0]
	v.text = [2]string{q.Text, textAfter(q)}
	if q.Verdict == rewrite.Review {
		v.unusable = "gofd cannot read these in their old shape"
	} else if rows[0][0].(int64) > mostKept/2 {
		v.unusable = "there are more than " + present.Number(mostKept/2)
	}
	return v, nil
}

// dangling counts the edges of deleted nodes, for which only a commit would fail.
const dangling = `MATCH (n) WITH sum(COUNT { (n)-->() }) + sum(COUNT { (n)<--() }) AS ends
MATCH ()-[e]->() WITH ends, count(e) AS edges WHERE ends < 2 * edges RETURN edges`

// write runs a statement with the views after it, and returns what has changed in them.
func (r *rehearsal) write(ctx context.Context, c *comparison, at side, s *trial.Statement) (*table, error) {
	statements, dangles := []*trial.Statement{s}, false
	if slices.ContainsFunc(all[*ast.Delete](c.text[at].Statement), func(d *ast.Delete) bool { return !d.Detach }) {
		statements = append(statements, &trial.Statement{Text: dangling, Row: func([]string, []any) { dangles = true }})
	}
	tables := slice.Map(c.views, func(*view) *table { return &table{} })
	for i, v := range c.views {
		if v.baseline[at] == nil {
			t := &table{}
			if err := r.try(ctx, false, &trial.Statement{Text: v.text[at], Row: t.collect(viewSpelling)}); err != nil {
				return nil, err
			}
			v.baseline[at] = t
		}
		statements = append(statements, &trial.Statement{Text: v.text[at], Row: tables[i].collect(viewSpelling)})
	}
	err := r.try(ctx, true, statements...)
	if dangles && (err == nil || failed(err)) {
		err = &trial.Failure{Message: "it deletes a node that still has edges, so its commit would fail"}
	}
	if err != nil {
		return nil, err
	}
	effects := &table{}
	for i, v := range c.views {
		add := func(verb string, rows []row) {
			for _, one := range rows {
				effects.add(row{sha256.Sum256(append([]byte(verb+v.name), one.digest[:]...)), verb + " " + v.name + " " + one.shown})
			}
		}
		if !tables[i].whole() {
			c.note(fmt.Sprintf("What it does to %s is not compared: it makes too many.", v.name))
			continue
		}
		add("leaves", tables[i].without(v.baseline[at]))
		add("takes away", v.baseline[at].without(tables[i]))
	}
	return effects, nil
}
