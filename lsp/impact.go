package lsp

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/change"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/present/view"
	"github.com/gofd-lang/gofd/internal/workspace"
	"github.com/gofd-lang/gofd/normalize/migration"
)

// An impact is what a migration means for the queries in the schema's workspace.
type impact struct {
	view.Impact
	survey    *workspace.Survey
	workspace *workspace.Workspace
	open      map[string]*snapshot // the buffers as they were surveyed, by path
	path      string               // of the migration
	saved     bool                 // it is there already
	shown     shownQueries
}

type shownQueries struct {
	Total    int          `json:"total"`
	Summary  string       `json:"summary"`
	Affected []shownQuery `json:"affected"`
}

type shownQuery struct {
	URI     uri.URI        `json:"uri"`
	Range   protocol.Range `json:"range"`
	Verdict string         `json:"verdict"`
	Message string         `json:"message"`
}

// schemaPath places an untitled schema in its home. It is "" if there is none.
func (c *command) schemaPath() string {
	if home := c.home(); home != "" {
		return filepath.Join(home, c.snap.name())
	}
	return ""
}

// impactOf takes the queries through the workspace's migrations, and then through m. It returns nil without a workspace.
func (c *command) impactOf(ctx context.Context, m *migration.Migration) (*impact, error) {
	schema := c.schemaPath()
	i := &impact{workspace: c.workspaceOf(schema)}
	if i.workspace == nil {
		return nil, nil
	}
	contents, err := i.workspace.Search(ctx)
	if err != nil {
		return nil, err
	}
	if i.path = contents.Holding(schema, m); i.path != "" {
		i.saved = true
	} else {
		home := contents.Home(schema)
		i.path = filepath.Join(home, change.NextMigration(home, c.stem()))
		if contents, err = contents.With(i.path, m); err != nil {
			return nil, err
		}
	}
	var unsaved workspace.Unsaved
	i.open, unsaved = c.buffers()
	if c.snap.schema.File().Graph != nil { // the schema may have been closed since
		unsaved.Samples = append(unsaved.Samples, c.snap.samplePath())
	}
	if i.survey, err = i.workspace.Survey(ctx, contents, schema, unsaved); err != nil {
		return nil, err
	}
	i.describe(c.client.encoding())
	return i, nil
}

func (i *impact) describe(encoding protocol.PositionEncodingKind) {
	i.Total = i.survey.Total
	for _, err := range i.survey.Unreadable {
		i.Unreadable = append(i.Unreadable, err.Error())
	}
	for _, source := range i.survey.Affected {
		m, u := newMapper(source.Text, encoding), uri.File(source.Path)
		for _, q := range source.Queries {
			at := m.toRange(gofd.Span{Start: q.Start, End: q.End})
			listed := view.AffectedQuery{
				Place: fmt.Sprintf("%s:%d", i.workspace.Name(source.Path), at.Start.Line+1), Text: q.Text, Why: reasons(q),
				URL: fmt.Sprintf("%s#L%d", inLink.Replace(string(u)), at.Start.Line+1),
			}
			message := listed.Why
			if len(q.Edits) > 0 {
				i.Rewritable, message = append(i.Rewritable, listed), oldShape
			} else {
				i.Review = append(i.Review, listed)
			}
			i.shown.Affected = append(i.shown.Affected, shownQuery{u, at, string(q.Verdict), message})
		}
	}
	i.shown.Total, i.shown.Summary = i.Total, i.Summary()
}

// inLink keeps a file's name from ending a link in Markdown.
var inLink = strings.NewReplacer("(", "%28", ")", "%29")

// addImpact puts the queries on a page, before its steps. It returns nil if there are none to tell of.
// Whatever is wrong with the workspace is told there, and holds up no change to the graph.
func (c *command) addImpact(ctx context.Context, p *page, m *migration.Migration) *impact {
	if m == nil || len(m.Steps) == 0 {
		return nil
	}
	i, err := c.impactOf(ctx, m)
	var section present.Document
	switch {
	case err != nil:
		section.Heading(2, "Queries in this workspace")
		section.Paragraph("They were not checked. %s", sentence(err))
	case i == nil || i.Total+len(i.Unreadable) == 0:
		return nil
	default:
		section, p.queries = i.Section(), &i.shown
	}
	at := slices.IndexFunc(p.doc, func(b present.Block) bool {
		heading, ok := b.(present.Heading)
		return ok && strings.HasPrefix(heading.Text.String(), "Step ")
	})
	if at < 0 {
		at = len(p.doc)
	}
	p.doc = slices.Insert(p.doc, at, section...)
	return i
}
