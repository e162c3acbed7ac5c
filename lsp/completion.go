package lsp

import (
	"context"
	"fmt"
	"iter"
	"maps"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present/explain"
)

// maxCompletions keeps answers small. The client asks again as the word grows.
const maxCompletions = 100

type completer struct {
	*cursor
	snap     *snapshot
	facts    *facts
	list     protocol.CompletionList
	offered  map[string]bool
	replaces protocol.Range
}

func (s *server) completion(_ context.Context, snap *snapshot, params *protocol.CompletionParams) (*protocol.CompletionList, error) {
	at := snap.cursorAt(snap.offset(params.Position))
	if at == nil {
		return &protocol.CompletionList{}, nil
	}
	c := &completer{cursor: at, snap: snap, facts: s.facts(snap), offered: map[string]bool{}, replaces: snap.toRange(at.word)}
	switch n := at.name; {
	case at.place == atStart:
		c.snippets(s.client.TextDocument.Completion.Item.Snippets)
	case at.place == inDeclaration:
		c.declarationParts()
	case at.place == betweenClauses:
		c.keywords()
	case n.reference != nil && n.role == variableRole:
		c.references()
	case n.reference != nil:
		c.keysOfVariable()
	case n.element == nil: // AS and VIA choose a name that is new
	case n.role == variableRole:
		c.nodeVariables()
	case n.role == keyRole:
		c.keysInScope()
	default:
		c.labels()
	}
	return &c.list, nil
}

// offer adds an item, after those before it, if it has the letters typed so
// far. The result can be changed until the next call, and is nil if it was left out.
// A client need not know any kind after Reference.
func (c *completer) offer(text string, kind protocol.CompletionItemKind, detail string) *protocol.CompletionItem {
	if c.offered[text] || !hasLetters(text, c.typed) || strings.ContainsAny(text, "\r\n") || text == "``" {
		return nil
	}
	if len(c.list.Items) == maxCompletions {
		c.list.IsIncomplete = true
		return nil
	}
	c.offered[text] = true
	item := protocol.CompletionItem{
		Label: text, Kind: kind,
		SortText: protocol.NewOptional(fmt.Sprintf("%03d", len(c.list.Items))),
		TextEdit: &protocol.TextEdit{Range: c.replaces, NewText: text},
	}
	if text == c.typed { // so that accepting changes nothing
		item.Preselect.Set(true)
	}
	if detail != "" {
		item.Detail.Set(detail)
	}
	c.list.Items = append(c.list.Items, item)
	return &c.list.Items[len(c.list.Items)-1]
}

// hasLetters reports whether text has the letters of typed in order, in any case.
func hasLetters(text, typed string) bool {
	if typed == "" {
		return true
	}
	text = strings.ToLower(text)
	for _, r := range strings.ToLower(typed) {
		_, rest, found := strings.Cut(text, string(r))
		if !found {
			return false
		}
		text = rest
	}
	return true
}

var keywords = [...]struct{ word, detail string }{
	{"AND", "joins literals"},
	{"WHERE", "narrows the scope by conditions"},
	{"REQUIRE", "says what is true of every match"},
	{"AS", "names the node that normalization creates"},
	{"VIA", "names the edge to that node"},
}

func (c *completer) keywords() {
	for _, keyword := range keywords {
		if c.takes(keyword.word) {
			c.offer(keyword.word, protocol.CompletionItemKindKeyword, keyword.detail)
		}
	}
}

func (c *completer) objects() (objects []gofd.Object) {
	for n := range namesOf(c.name.statement) {
		if n.role == variableRole && n.element != nil && n.Text != marker {
			objects = append(objects, objectOf(n))
		}
	}
	return objects
}

// nodeVariables offers the nodes so far, which a path can come back to.
func (c *completer) nodeVariables() {
	for _, o := range c.objects() {
		if !o.Edge && c.name.element.Direction == gofd.NoDirection {
			c.offer(gofd.QuoteName(o.Variable), protocol.CompletionItemKindVariable, explain.Noun(o).String())
		}
	}
}

func (c *completer) keysOfVariable() {
	o := objectOf(c.name)
	if o.Variable == "" {
		return
	}
	for _, key := range o.Keys {
		c.offer(gofd.QuoteName(key), protocol.CompletionItemKindProperty, "in the scope")
	}
	if c.name.required() { // listing the key would let the matches that lack it pass
		for _, key := range c.knownKeys(o) {
			c.offer(gofd.QuoteName(key), protocol.CompletionItemKindProperty, c.declaredType(o, key))
		}
		return
	}
	addition, ok := c.keyAddition()
	if !ok {
		return
	}
	for _, key := range c.knownKeys(o) {
		if item := c.offer(gofd.QuoteName(key), protocol.CompletionItemKindProperty, "adds it to the scope"); item != nil {
			text := strings.Replace(addition.Text, marker, gofd.QuoteName(key), 1)
			item.AdditionalTextEdits = c.snap.textEdits(gofd.Edit{Span: addition.Span, Text: text})
		}
	}
}

func (c *completer) keysInScope() {
	o := objectOf(c.name)
	for _, key := range o.Keys {
		c.offered[gofd.QuoteName(key)] = true
	}
	// The keys that the statement refers to and lacks are the likeliest.
	for n := range namesOf(c.snap.statementsIn(c.word)...) {
		if n.role != keyRole || n.Span.Start <= c.word.Start || n.variable() != o.Variable || o.Variable == "" {
			continue
		}
		if n.element != nil {
			c.offered[gofd.QuoteName(n.Text)] = true
		} else {
			c.offer(gofd.QuoteName(n.Text), protocol.CompletionItemKindProperty, "used in this dependency")
		}
	}
	for _, key := range c.knownKeys(o) {
		c.offer(gofd.QuoteName(key), protocol.CompletionItemKindProperty, c.declaredType(o, key))
	}
}

// knownKeys returns the keys that the declarations, the graph or the file's other
// statements give to the labels of o, or all their keys if it has none.
func (c *completer) knownKeys(o gofd.Object) []string {
	keys := map[string]bool{}
	declarations := c.snap.index().of(o)
	if len(o.Labels) == 0 {
		declarations = slices.DeleteFunc(slices.Clone(c.snap.file().Declarations), func(d *gofd.Declaration) bool { return o.Edge != (declaredRole(d) == typeRole) })
	}
	for _, d := range declarations {
		for _, field := range d.Fields {
			if !touches(field.Key.Span, c.word) {
				keys[field.Key.Text] = true
			}
		}
	}
	for _, label := range o.Labels {
		for _, key := range c.facts.labels(o.Edge)[label] {
			keys[key] = true
		}
	}
	if len(o.Labels) == 0 {
		for _, key := range c.facts.vocabulary.Keys {
			keys[key] = true
		}
	}
	c.otherObjects(o.Edge, func(other *gofd.Object) {
		if len(o.Labels) == 0 || slices.ContainsFunc(other.Labels, func(label string) bool { return slices.Contains(o.Labels, label) }) {
			for _, key := range other.Keys {
				keys[key] = true
			}
		}
	})
	return slices.Sorted(maps.Keys(keys))
}

func (c *completer) labels() {
	o := objectOf(c.name)
	for _, label := range o.Labels {
		c.offered[gofd.QuoteName(label)] = true
	}
	c.knownLabels(c.name.element.Direction != gofd.NoDirection)
	if c.name.host != nil {
		c.knownLabels(false)
	}
}

// knownLabels offers the labels or the edge types of the declarations, the graph and the other statements.
func (c *completer) knownLabels(edge bool) { c.spelledLabels(edge, gofd.QuoteName) }

func (c *completer) spelledLabels(edge bool, spell func(string) string) {
	r := labelRole
	if edge {
		r = typeRole
	}
	declared, inFile := map[string]bool{}, map[string]bool{}
	for n := range c.snap.index().namesOf(c.snap.file().Declarations...) {
		switch {
		case n.role != r || touches(n.Span, c.word):
		case n.declares():
			declared[n.meaning()] = true
		default:
			inFile[n.Text] = true
		}
	}
	c.otherObjects(edge, func(other *gofd.Object) {
		for _, label := range other.Labels {
			inFile[label] = true
		}
	})
	offer := func(labels iter.Seq[string], detail string) {
		for _, label := range slices.Sorted(labels) {
			c.offer(spell(label), protocol.CompletionItemKindClass, detail)
		}
	}
	offer(maps.Keys(declared), "declared")
	offer(maps.Keys(c.facts.labels(edge)), "in "+c.facts.target.Name)
	offer(maps.Keys(inFile), "in this file")
}

// otherObjects visits the nodes or the edges of the statements that are not being typed.
func (c *completer) otherObjects(edges bool, visit func(*gofd.Object)) {
	for _, stmt := range c.snap.file().Statements {
		if stmt.Dependency == nil || touches(stmt.Span, c.word) {
			continue
		}
		for i := range stmt.Dependency.Scope.Objects {
			if o := &stmt.Dependency.Scope.Objects[i]; o.Edge == edges {
				visit(o)
			}
		}
	}
}
