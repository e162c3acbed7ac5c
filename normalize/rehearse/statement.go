package rehearse

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/gofd-lang/gofd/internal/cypher"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/internal/cypher/parse"
)

// A statement is a query that has been parsed.
type statement struct {
	text string
	*ast.Statement
	// checked are the cuts whose order is compared by other means.
	checked []cut
}

func parseStatement(text string) (statement, error) {
	tree, err := parse.Statement(text)
	switch {
	case err != nil:
		return statement{}, fmt.Errorf("gofd cannot read it, and so cannot tell what it would do: %w", err)
	case tree.Query == nil:
		return statement{}, errors.New("it is a schema or administration command")
	}
	return statement{text: text, Statement: tree}, nil
}

func (s statement) of(n ast.Node) string { return s.text[n.Range().Start:n.Range().End] }

// sent returns the statement without its author's EXPLAIN, PROFILE and options.
func (s statement) sent(prefix string) string { return s.withVersion(prefix + s.of(s.Span)) }

func (s statement) withVersion(text string) string {
	if s.Version == "" {
		return text
	}
	return "CYPHER " + s.Version + " " + text
}

// all returns the nodes of one type under root, in the order of the text.
func all[T ast.Node](root ast.Node) (found []T) {
	ast.Inspect(root, func(n ast.Node) bool {
		if one, ok := n.(T); ok {
			found = append(found, one)
		}
		return true
	})
	return found
}

func (s statement) writes() bool {
	return slices.ContainsFunc(all[ast.Clause](s.Statement), func(c ast.Clause) bool {
		switch c.(type) {
		case *ast.Create, *ast.Merge, *ast.Set, *ast.Delete:
			return true
		}
		return false
	})
}

// outreaching are procedures that Neo4j lists as reading, and that write files, reach other systems or keep state.
var outreaching = []string{"apoc.export.", "apoc.load.", "apoc.bolt.", "apoc.log.", "apoc.periodic.", "apoc.cypher.", "apoc.static.", "gds.", "db.stats.", "db.resample", "db.prepare"}

// unsafe says why a rollback might not take back all that the statement does. modes has each procedure's.
func (s statement) unsafe(modes map[string]string) error {
	if len(all[*ast.Transactions](s.Statement)) > 0 {
		return errors.New("IN TRANSACTIONS commits, and cannot be rolled back")
	}
	if len(all[*ast.Use](s.Statement)) > 0 {
		return errors.New("USE may choose another database")
	}
	for _, p := range all[*ast.Procedure](s.Statement) {
		name := p.Name.Text
		switch mode, known := modes[name]; {
		case !known:
			return fmt.Errorf("the database lists no procedure %s", name)
		case mode != "READ" && mode != "DEFAULT", slices.ContainsFunc(outreaching, func(prefix string) bool { return strings.HasPrefix(name, prefix) }):
			return fmt.Errorf("the procedure %s may change something that a rollback does not take back", name)
		}
	}
	return nil
}

// An edit replaces a span.
type edit struct {
	ast.Span
	text string
}

func insert(at int, text string) edit { return edit{ast.Span{Start: at, End: at}, text} }

// edited returns a part of the text with the edits that lie in it.
func (s statement) edited(part ast.Span, edits []edit) string {
	edits = slices.Clone(edits)
	slices.SortStableFunc(edits, func(a, b edit) int { return cmp.Or(a.Start-b.Start, a.End-b.End) })
	var b strings.Builder
	at := part.Start
	for _, e := range edits {
		if part.Contains(e.Span) && e.Start >= at {
			b.WriteString(s.text[at:e.Start] + e.text)
			at = e.End
		}
	}
	return b.String() + s.text[at:part.End]
}

// pinned stops the clock and the dice, so that two runs can agree. Columns keep their names.
func (s statement) pinned(now time.Time) (statement, error) {
	var edits []edit
	for _, call := range all[*ast.Call](s.Statement) {
		if constant := constantFor(call, now); constant != "" {
			edits = append(edits, edit{call.Span, constant})
		}
	}
	if edits == nil {
		return s, nil
	}
	for _, p := range all[*ast.Projection](s.Statement) {
		for _, item := range p.Items {
			if item.Alias == nil && slices.ContainsFunc(edits, func(e edit) bool { return item.Contains(e.Span) }) {
				edits = append(edits, insert(item.End, " AS "+cypher.Quote(s.of(item))))
			}
		}
	}
	return parseStatement(s.withVersion(s.edited(s.Span, edits)))
}

func constantFor(call *ast.Call, now time.Time) string {
	if len(call.Args) > 0 {
		return ""
	}
	name, clock, _ := strings.Cut(strings.ToLower(call.Name.Text), ".")
	if name == "apoc" && clock == "create.uuid" {
		name, clock = "randomuuid", ""
	}
	if !slices.Contains([]string{"", "realtime", "statement", "transaction"}, clock) {
		return ""
	}
	switch name {
	case "timestamp":
		return fmt.Sprintf("toInteger(%d)", now.UnixMilli())
	case "date", "datetime", "localdatetime", "time", "localtime":
		return fmt.Sprintf("%s(datetime({epochMillis: %d}))", name, now.UnixMilli())
	case "rand":
		return "toFloat(0.5)"
	case "randomuuid":
		return fmt.Sprintf("toString('00000000-0000-4000-8000-%012x')", now.UnixMilli())
	}
	return ""
}
