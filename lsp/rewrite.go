package lsp

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/gofd-lang/gofd/internal/change"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/present/view"
	"github.com/gofd-lang/gofd/normalize/migration"
)

const (
	rewriteVerb  = "rewriteQueries"
	rewriteTitle = "Rewrite queries"
)

// An offered migration is that of the server's latest run, for as long as no other write has begun.
type offered struct {
	digest string
	writes int64
}

func queriesInFiles(queries, files int) string {
	return view.Queries(queries) + " in " + present.Count(files, "file")
}

// offerRewrite puts on a report the command that saves its migration and rewrites the queries, and returns the question for it.
func (c *command) offerRewrite(report *page, i *impact, digest string) *question {
	if i == nil || digest == "" || !c.client.Workspace.ApplyEdit || len(i.Rewritable) == 0 && (i.saved || len(i.Review) == 0) {
		return nil
	}
	c.offered.Store(&offered{digest, c.writes.Load()})
	q := &question{yes: rewriteTitle, no: "Not now"}
	save, edit := "Save the migration as "+i.workspace.Name(i.path), queriesInFiles(len(i.Rewritable), len(i.survey.Rewrites()))
	switch {
	case len(i.Rewritable) == 0:
		q.text, q.yes = save+", to have the queries that need you marked?", "Save migration"
	case i.saved:
		q.text = "Rewrite " + edit + "?"
	default:
		q.text = save + " and rewrite " + edit + "?"
	}
	arg := &argument{URI: string(c.snap.uri), Migration: digest}
	report.rewrite = new(arg.command(rewriteVerb, q.yes))
	later := &command{server: c.server, arg: arg, snap: c.snap}
	q.act = func(ctx context.Context) {
		r, err := later.rewriteQueries(ctx)
		if err != nil {
			r = failure(ctx, err)
		}
		later.conclude(ctx, r)
	}
	return q
}

// rewriteQueries saves a run's migration, unless the workspace has it, and has the editor rewrite the queries.
func (c *command) rewriteQueries(ctx context.Context) (result, error) {
	if latest := c.offered.Load(); c.arg.Migration != "" && (latest == nil || *latest != offered{c.arg.Migration, c.writes.Load()}) {
		return result{Outcome: refused, Message: "The queries were left as they are: that run may no longer be the latest."}, nil
	}
	if !c.rewriting.CompareAndSwap(false, true) {
		return result{Outcome: refused, Message: "Other edits of the queries are waiting for your answer."}, nil
	}
	defer c.rewriting.Store(false)
	data, _, err := c.findMigration(ctx)
	if err != nil {
		return result{}, err
	}
	if data == nil {
		return result{Outcome: unchanged, Message: "There is nothing to rewrite the queries for: " + c.target.Name + " records no normalization."}, nil
	}
	m, err := migration.Parse(data)
	if err != nil {
		return result{}, err
	}
	i, err := c.impactOf(ctx, m)
	if err == nil && i == nil {
		err = errors.New("the schema is in no workspace: open its folder in the editor")
	}
	if err == nil && !i.saved {
		if err = c.checkMigrationPath(i.path); err == nil {
			err = change.SaveNew(i.path, data)
		}
	}
	if err != nil {
		return result{}, fmt.Errorf("nothing was saved or rewritten: %w", err)
	}
	r := result{Outcome: unchanged, Output: i.path}
	if !i.saved {
		r.Outcome, r.Message = applied, "Saved the migration as "+i.workspace.Name(i.path)+". "
		c.noteSaved(m, i.path, data)
	}
	if len(i.Rewritable) == 0 {
		r.Message += i.Summary()
		return r, nil
	}
	outcome, said := c.applyRewrites(ctx, m, i)
	r.Outcome, r.Message = outcome, r.Message+said
	if len(i.Review) > 0 {
		r.Message += " Left for you: " + places(i.Review, func(q view.AffectedQuery) string { return q.Place }) + "."
	}
	if len(i.Unreadable) > 0 {
		r.Message += " Not read: " + places(i.Unreadable, func(why string) string { return why }) + "."
	}
	return r, nil
}

// places lists the first few.
func places[T any](all []T, name func(T) string) string {
	const most = 5
	names := convert(all[:min(len(all), most)], name)
	if len(all) > most {
		names = append(names, present.Number(len(all)-most)+" more")
	}
	return present.And(names)
}

func (c *command) applyRewrites(ctx context.Context, m *migration.Migration, i *impact) (outcome, message string) {
	var files []fileEdits
	for _, source := range i.survey.Affected {
		if edits := editsOf(source.Text, source.Queries...); len(edits) > 0 {
			files = append(files, fileEdits{source.Path, i.open[source.Path], newMapper(source.Text, c.client.encoding()).textEdits(edits...)})
		}
	}
	rewrites := i.survey.Rewrites()
	err := c.client.editFiles(ctx, rewriteTitle, files, true)
	if errors.Is(err, errRejected) {
		return declined, "The queries were left as they are."
	}
	c.noteRewrites(m, rewrites) // an editor that fails may have made some
	if err != nil {
		return failed, "The queries were not rewritten: " + err.Error() + "."
	}
	// The user may have taken only some in the preview, and an editor can answer before it sends the changes.
	for deadline := time.Now().Add(2 * time.Second); c.client.annotates() && ctx.Err() == nil; time.Sleep(50 * time.Millisecond) {
		made := c.reversal(rewrites).queries
		if made == len(i.Rewritable) {
			break
		} else if time.Now().After(deadline) {
			return applied, "Rewrote " + present.Number(made) + " of " + view.Queries(len(i.Rewritable)) + "."
		}
	}
	return applied, "Rewrote " + queriesInFiles(len(i.Rewritable), len(files)) + "."
}
