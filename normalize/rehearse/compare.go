package rehearse

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/normalize/internal/trial"
	"github.com/gofd-lang/gofd/normalize/rewrite"
)

// A side is the graph before the migrations, or after them.
type side int

const (
	before side = iota
	after
)

// An answer is what a query gave, and what it did.
type answer struct {
	columns       []string
	rows, effects *table
	hits          int64
}

func (a *answer) agrees(b *answer, ordered bool) bool {
	return slices.Equal(a.columns, b.columns) && a.rows.sameRows(b.rows) && a.effects.sameRows(b.effects) && (!ordered || a.rows.sequence == b.rows.sequence)
}

// A comparison is one query on its way to a result.
type comparison struct {
	*Result
	text     [2]statement
	params   map[string]any
	spelling spelling
	views    []*view
	old      *answer
	// rechecks are open if the answers differ in a way that ties may explain. rechecked has the migrated graph's answers to them.
	rechecks  []recheck
	rechecked []*answer
}

func (c *comparison) note(text string) {
	if !slices.Contains(c.Notes, text) {
		c.Notes = append(c.Notes, text)
	}
}

func textAfter(q rewrite.Query) string {
	if q.Verdict == rewrite.Rewritten {
		return q.Rewritten
	}
	return q.Text
}

func failed(err error) bool {
	_, ok := errors.AsType[*trial.Failure](err)
	return ok
}

var login = regexp.MustCompile(`(://[^/\s:@]*:)[^/\s]*@`)

// end settles the outcome if the query is at fault, and returns any other error.
func (c *comparison) end(outcome Outcome, lead string, err error) error {
	if !failed(err) {
		return err
	}
	c.Outcome, c.Reason = outcome, lead+login.ReplaceAllString(err.Error(), "$1***@")
	return nil
}

func (r *rehearsal) ask(ctx context.Context, c *comparison, at side, text string, how spelling) (a *answer, err error) {
	a = &answer{rows: &table{}, effects: &table{}}
	s := &trial.Statement{Text: text, Params: c.params, Row: a.rows.collect(how)}
	if c.Writes {
		a.effects, err = r.write(ctx, c, at, s)
	} else {
		err = r.try(ctx, false, s)
	}
	a.columns, a.hits = s.Columns, s.Hits
	return a, err
}

// askBefore leaves c.old nil if the query cannot be run.
func (r *rehearsal) askBefore(ctx context.Context, c *comparison, q Query) (err error) {
	if q.Partial {
		c.Outcome, c.Reason = NotRun, "its text is put together only when the program runs"
		return nil
	}
	for at, text := range []string{q.Text, textAfter(q.Query)} {
		s, err := parseStatement(text)
		if err == nil {
			err = s.unsafe(r.modes)
		}
		if err == nil {
			c.text[at], err = s.pinned(r.now)
		}
		if err != nil {
			return c.end(NotRun, "", &trial.Failure{Message: err.Error()})
		}
	}
	old, rewritten := c.text[before], q.Verdict == rewrite.Rewritten
	c.Writes = old.writes()
	c.spelling = spelling{columns: old.columnLeeways(old.Query, nil), dropNulls: rewritten, asMaps: rewritten && r.Rewrite.AsMaps}
	if c.params, err = r.parameters(ctx, old, q.ParamLines); err != nil {
		return c.end(NotRun, "", err)
	}
	for name, value := range c.params {
		c.Params[name] = shorten(strings.TrimPrefix(spelling{masks: true}.entry(name, value, leeway{}), name+": "))
	}
	if c.Writes {
		if err := r.watch(ctx, c); err != nil {
			return c.end(NotRun, "what it writes to cannot be read: ", err)
		}
	}
	a, err := r.ask(ctx, c, before, old.sent("PROFILE "), c.spelling)
	if err != nil {
		return c.end(NotRun, "it fails before the migration: ", err)
	}
	c.old, c.Before = a, &Cost{Rows: a.rows.count, Hits: a.hits}
	return nil
}

func (r *rehearsal) askAfter(ctx context.Context, c *comparison) error {
	old := c.old
	c.old = nil
	now, err := r.ask(ctx, c, after, c.text[after].sent("PROFILE "), c.spelling)
	if err != nil {
		return c.end(Different, "it fails after the migration: ", err)
	}
	c.After = &Cost{Rows: now.rows.count, Hits: now.hits}
	if old.agrees(now, ordered(c.text[before].Query)) {
		c.Outcome, c.Empty = Same, old.rows.count == 0 && old.effects.count == 0
		return nil
	}
	c.describe(old, now)
	if slices.ContainsFunc(c.text[before].kinds(), func(k kind) bool { return slices.Contains(r.created, k) }) && c.Verdict == rewrite.Unchanged {
		c.note("It names something that the migration creates. If it has been rewritten already, rehearse its old text.")
	}
	if !slices.Equal(old.columns, now.columns) {
		return nil
	}
	checks := rechecks(c.text[before], c.text[after])
	for _, check := range checks {
		a, err := r.ask(ctx, c, after, check.new, c.spellingFor(check))
		if err != nil {
			return c.undecided(err)
		}
		c.rechecked = append(c.rechecked, a)
	}
	c.rechecks = checks
	return nil
}

const nestedTies = "If rows are tied at the ORDER BY or LIMIT of a subquery, that may be the cause. Sort by a key there to rule it out."

func (c *comparison) describe(old, now *answer) {
	c.Outcome = Different
	a, b := old.rows, now.rows
	switch {
	case !slices.Equal(old.columns, now.columns):
		c.Reason = fmt.Sprintf("the columns were %q, and are %q", old.columns, now.columns)
		return
	case a.count != b.count:
		c.Reason = fmt.Sprintf("it gave %s, and gives %s", present.Count(a.count, "row"), present.Number(b.count))
	case !a.sameRows(b):
		c.Reason = "it gives other values in its " + present.Count(a.count, "row")
	case !old.effects.sameRows(now.effects):
		c.Reason, a, b = "it changes the graph in another way", old.effects, now.effects
	default:
		c.Reason = "it gives its rows in another order"
	}
	c.Was, c.Is = a.examples(b), b.examples(a)
	if slices.ContainsFunc(all[*ast.Page](c.text[before].Query), func(p *ast.Page) bool {
		return !slices.ContainsFunc(cutsOf(c.text[before].Query), func(top cut) bool { return top.Page == p })
	}) {
		c.note(nestedTies)
	}
}

// spellingFor takes the leeways from the old query's form, whichever is asked. The sort keys stand for the order of a collect.
func (c *comparison) spellingFor(check recheck) spelling {
	how := c.spelling
	if s, err := parseStatement(check.old); err == nil {
		s.checked = cutsOf(s.Query)
		how.columns = s.columnLeeways(s.Query, nil)
	}
	how.byID = check.midway
	return how
}

// undecided leaves a difference standing that could not be put down to ties.
func (c *comparison) undecided(err error) error {
	if !failed(err) {
		return err
	}
	c.note("Ties may be the cause, but the query could not be run without its ORDER BY and LIMIT.")
	return nil
}

// recheck runs on the graph that the undo has given back, so that only a query that differs pays for it.
func (r *rehearsal) recheck(ctx context.Context, c *comparison) error {
	for i, check := range c.rechecks {
		a, err := r.ask(ctx, c, before, check.old, c.spellingFor(check))
		if err != nil {
			return c.undecided(err)
		}
		if !a.agrees(c.rechecked[i], false) {
			return nil
		}
	}
	c.Outcome, c.Tied, c.Reason, c.Was, c.Is = Same, true, "", []string{}, []string{}
	c.Notes = slices.DeleteFunc(c.Notes, func(note string) bool { return note == nestedTies })
	return nil
}
