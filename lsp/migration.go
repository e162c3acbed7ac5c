package lsp

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/internal/change"
	"github.com/gofd-lang/gofd/internal/ide"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/migration"
)

const methodAskPath = "gofd/askPath"

type askPathParams struct {
	Prompt string `json:"prompt"`
	Path   string `json:"path"`
}

// offerMigration puts on a report the command that saves its migration. The command names
// the very bytes, since by the time it is chosen the graph's latest run may be another.
func (c *command) offerMigration(report *page, m *migration.Migration) (digest string) {
	if m == nil {
		return ""
	}
	data, err := m.Marshal()
	if err != nil {
		report.doc.Paragraph("The migration cannot be saved. %s", sentence(err))
		return ""
	}
	digest = fmt.Sprintf("%x", sha256.Sum256(data))
	c.migrations.Store(digest, data)
	report.action = new(argument{URI: string(c.snap.uri), Migration: digest}.command(ide.SaveMigration, "Save migration…"))
	report.doc.Paragraph("To make the same change to another graph, save the migration and give that file to gofd migrate.")
	return digest
}

// saveMigration writes what "gofd normalize --migration-out" would have.
func (c *command) saveMigration(ctx context.Context) (result, error) {
	data, what, err := c.findMigration(ctx)
	if err != nil {
		return result{}, err
	}
	if data == nil {
		return result{Outcome: unchanged, Message: "There is no migration to save: " + c.target.Name + " records no normalization."}, nil
	}
	dir := c.home()
	if dir == "" && !filepath.IsAbs(c.arg.Path) {
		return result{}, errors.New("a migration goes beside its schema, which has no folder: save the schema first")
	}
	name, preface := c.arg.Path, ""
	for {
		if c.arg.Path == "" {
			c.progress.say(ctx, "waiting for your answer")
			suggested := change.NextMigration(dir, c.stem())
			if name, err = c.client.askPath(ctx, preface+"Save "+what+" as", suggested, "Save migration"); name == "" {
				return result{Outcome: declined}, err
			}
		}
		path := name
		if !filepath.IsAbs(path) {
			path = filepath.Join(dir, path)
		}
		if err = c.checkMigrationPath(path); err == nil {
			err = change.SaveNew(path, data)
		}
		switch {
		case err == nil:
			c.searchSoon()
			return result{Outcome: applied, Message: "Saved " + what + " as " + path, Output: path}, nil
		case errors.Is(err, os.ErrExist):
			preface = name + " exists already, and was left as it is. "
		default:
			preface = "Nothing was saved: " + err.Error() + ". "
		}
		if c.arg.Path != "" || !c.client.extensions.AskPath { // nobody can give another name
			return result{Outcome: refused, Message: strings.TrimSpace(preface)}, nil
		}
	}
}

// findMigration returns the one that a report offered, or else that of the
// graph's latest normalization, and words for it. It returns nil if there is none.
func (c *command) findMigration(ctx context.Context) (data []byte, what string, err error) {
	if c.arg.Migration != "" {
		kept, _ := c.migrations.Load(c.arg.Migration)
		if data, ok := kept.([]byte); ok {
			return data, "the migration", nil
		}
		return nil, "", errors.New("the server has restarted since this report: use the command that saves the latest run's migration")
	}
	if c.target == nil {
		return nil, "", c.noGraph()
	}
	store, sample, err := c.openTarget(ctx)
	if err != nil {
		return nil, "", err
	}
	runs, err := normalize.RunsOf(ctx, store)
	if err != nil {
		return nil, "", err
	}
	if !slices.ContainsFunc(runs, func(r normalize.Run) bool { return r.Repair == nil }) {
		if sample != nil && c.redirect(ctx) {
			return c.findMigration(ctx)
		}
		return nil, "", nil
	}
	m, err := normalize.MigrationOf(ctx, store, 0, true)
	if err != nil {
		return nil, "", err
	}
	data, err = m.Marshal()
	return data, "the latest migration of " + c.target.Name, err
}

// stem is the schema's name without its ending.
func (c *command) stem() string {
	return strings.TrimSuffix(c.snap.name(), filepath.Ext(c.snap.name()))
}

// home returns the schema's folder or, for an untitled one, the workspace's. It is "" if there is neither.
func (c *command) home() string {
	if path := c.snap.path(); path != "" {
		return filepath.Dir(path)
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	if len(c.folders) > 0 {
		return c.folders[0]
	}
	return ""
}

// checkMigrationPath refuses a file that would be read as something else, or not at all.
func (c *command) checkMigrationPath(path string) error {
	if !strings.EqualFold(filepath.Ext(path), ".json") {
		return errors.New("a migration's name must end in .json")
	}
	for _, t := range c.targets(c.snap) {
		if t.Path != "" && filepath.Clean(t.Path) == filepath.Dir(path) {
			return fmt.Errorf("the files in the folder %s are read as the sample graph", t.Name)
		}
	}
	return nil
}

// askPath lets the user name a file, and returns "" if they would rather not.
// In standard LSP they can only take or leave the suggestion.
func (c *client) askPath(ctx context.Context, prompt, suggested, yes string) (string, error) {
	if !c.extensions.AskPath {
		if ok, err := c.ask(ctx, protocol.MessageTypeInfo, prompt+" "+suggested+"?", yes, "Cancel"); !ok {
			return "", err
		}
		return suggested, nil
	}
	var answer *string
	if _, err := c.conn.Call(ctx, methodAskPath, askPathParams{oneLine(prompt), suggested}, &answer); err != nil {
		return "", fmt.Errorf("the editor could not ask for a name: %w", err)
	}
	if answer == nil {
		return "", nil
	}
	return strings.TrimSpace(*answer), nil
}
