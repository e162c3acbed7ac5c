package gofd

import (
	"slices"
	"strings"
	"sync"
)

// A Cache makes it cheap to parse a text again after an edit. It remembers the
// statements of the last text that it parsed, so keep one for each document.
// The zero value is ready to use, by several goroutines at once.
type Cache struct {
	mu      sync.Mutex
	entries map[string]*cacheEntry
	round   int
}

type cacheEntry struct {
	parsed parsed
	start  int // the offset that the spans in parsed assume
	round  int // when it was last used
}

// Parse returns what [Parse] would. Files from one cache share memory, and must not be modified.
func (c *Cache) Parse(text string) *File {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.entries == nil {
		c.entries = map[string]*cacheEntry{}
	}
	c.round++
	f := parseFile(text, c.parseStatement)
	// Keeping a few that were not used spares a sweep on every keystroke.
	if len(c.entries) > len(f.Statements)+100 {
		for source, entry := range c.entries {
			if entry.round != c.round {
				delete(c.entries, source)
			}
		}
	}
	return f
}

func (c *Cache) parseStatement(text string, span Span) parsed {
	source := text[span.Start:span.End]
	entry := c.entries[source]
	if entry == nil {
		source = strings.Clone(source) // or the entry would keep the whole text alive
		entry = &cacheEntry{parsed: parseStatement(source, Span{0, len(source)})}
		c.entries[source] = entry
	}
	if entry.start != span.Start {
		entry.parsed, entry.start = shift(span.Start-entry.start).parsed(entry.parsed), span.Start
	}
	entry.round = c.round
	return entry.parsed
}

// A shift copies syntax, moving its spans by so many bytes.
type shift int

func (by shift) span(s *Span) {
	s.Start += int(by)
	s.End += int(by)
}

func (by shift) name(n *Name) {
	if n.Text != "" {
		by.span(&n.Span)
	}
}

func (by shift) parsed(p parsed) parsed {
	if p.statement != nil {
		p.statement = by.statement(*p.statement)
	}
	if p.graph != nil {
		p.graph = new(*p.graph)
		by.span(&p.graph.Span)
		by.name(&p.graph.Path)
	}
	p.diagnostics = copyEach(p.diagnostics, by.diagnostic)
	return p
}

func (by shift) statement(s Statement) *Statement {
	by.span(&s.Span)
	by.name(&s.Name)
	by.name(&s.As)
	by.name(&s.Via)
	s.Paths = copyEach(s.Paths, by.path)
	s.Determinant = copyEach(s.Determinant, by.reference)
	s.Dependents = copyEach(s.Dependents, by.reference)
	if s.Dependency != nil {
		s.Dependency = new(*s.Dependency) // two statements with one text still have one each
	}
	return &s
}

func (by shift) path(p *Path) {
	by.span(&p.Span)
	p.Elements = copyEach(p.Elements, by.element)
}

func (by shift) element(e *Element) {
	by.span(&e.Span)
	by.name(&e.Variable)
	e.Labels = copyEach(e.Labels, by.name)
	e.Keys = copyEach(e.Keys, by.name)
}

func (by shift) reference(r *Reference) {
	by.span(&r.Span)
	by.name(&r.Variable)
	by.name(&r.Key)
}

func (by shift) diagnostic(d *Diagnostic) {
	by.span(&d.Span)
	d.Related = copyEach(d.Related, func(r *Related) { by.span(&r.Span) })
	d.Fixes = copyEach(d.Fixes, func(fix *Fix) {
		fix.Edits = copyEach(fix.Edits, func(e *Edit) { by.span(&e.Span) })
	})
}

func copyEach[T any](items []T, change func(*T)) []T {
	items = slices.Clone(items)
	for i := range items {
		change(&items[i])
	}
	return items
}
