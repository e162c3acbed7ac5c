package lsp

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/present/view"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/discover"
)

func (c *command) explain(ctx context.Context) (result, error) {
	doc, err := c.snap.schema.Explain(ctx)
	if err != nil {
		return result{}, err
	}
	return c.shown(ctx, page{kind: "explanation", doc: doc}), nil
}

func (c *command) validate(ctx context.Context) (result, error) {
	store, _, err := c.openTarget(ctx)
	if err != nil {
		return result{}, err
	}
	validation, err := normalize.Validate(ctx, store, c.snap.schema.File())
	if err != nil {
		return result{}, err
	}
	return c.shown(ctx, page{kind: "validation", doc: view.Validation(validation, view.Options{Target: c.target.Name, Whole: true})}), nil
}

// discoveryTime bounds a search that someone is waiting for. The text says if it was cut.
const discoveryTime = time.Minute

// discover adds to the buffer the dependencies that its graph obeys and that it does not imply yet.
func (c *command) discover(ctx context.Context) (result, error) {
	// A second search, as after a double click, would not know what the first is about to add.
	searching := &c.snap.doc.discovering
	if !searching.CompareAndSwap(false, true) {
		return result{Outcome: declined, Message: "A search for this file is already running."}, nil
	}
	defer searching.Store(false)
	c.catchUp()
	store, _, err := c.openTarget(ctx)
	if err != nil {
		return result{}, err
	}
	options := discover.Options{Known: c.snap.schema.File(), Timeout: discoveryTime, Progress: c.progress.pace(ctx).Progress}
	where := c.target.Name
	if c.arg.Label != "" {
		options.Labels, where = []string{c.arg.Label}, c.arg.Label+" in "+where
	}
	found, err := discover.Run(ctx, store, options)
	if err != nil {
		return result{}, err
	}
	found.Schema = c.client.reword(found.Schema)
	notices := ""
	if len(found.Notices) > 0 {
		notices = " " + strings.Join(found.Notices, " ")
	}
	if len(found.Dependencies) == 0 {
		return result{Outcome: unchanged, Message: "Found nothing to add for " + where + "." + notices}, nil
	}
	count := present.Count(len(found.Dependencies), "statement")
	if err := c.appendText(ctx, "Discover dependencies", found.Schema); err != nil {
		doc := present.Document{}
		doc.Heading(1, "Dependencies of "+where)
		doc.Code("gofd", found.Schema)
		message := fmt.Sprintf("Found %s for %s. The file was left as it is: %v.", count, where, err)
		return result{Outcome: shown, Message: message + c.show(ctx, page{kind: "discovery", doc: doc})}, nil
	}
	return result{Outcome: applied, Message: "Added " + count + " for " + where + "." + notices}, nil
}

// appendText adds a block to the buffer as it is now, since the user may have typed in the meantime.
func (c *command) appendText(ctx context.Context, title, block string) error {
	switch c.catchUp(); {
	case !c.client.Workspace.ApplyEdit:
		return errors.New("the editor takes no edits from the server")
	case c.snap.doc.ctx.Err() != nil:
		return errors.New("it has been closed")
	}
	text := strings.TrimRight(c.snap.Source, " \t\r\n")
	if strings.TrimPrefix(text, "\uFEFF") != "" {
		text += "\n\n"
	}
	return c.setText(ctx, title, text+block)
}
