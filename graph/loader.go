package graph

import (
	"errors"
	"fmt"
	"hash/maphash"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/graph/internal/ids"
)

// A loader builds one graph from what the readers find in one or more files.
type loader struct {
	graph   Graph
	file    string                      // the one being read; empty for a bare stream
	byID    map[string]*ids.Table[Node] // by ID space
	pending []pendingEdge
	names   map[string]string
	seed    maphash.Seed
	texts   []Value // recent strings, by their hash
	misses  int
	options ReadOptions
	scratch Properties            // of the object being read
	headers map[string]*csvHeader // by the start of the names of their data files

	// For Cypher scripts:
	sawCypher bool
	indexes   map[string]*nodeIndex
	matchable int // the nodes that were there before the current statement
}

// A nodeKey names a node. Only neo4j-admin's CSV has more than one space of ids.
type nodeKey struct{ space, id string }

func (k nodeKey) String() string {
	if k.space == "" {
		return excerpt(k.id)
	}
	return excerpt(k.id) + " in the ID space " + excerpt(k.space)
}

// A pendingEdge came before one of its nodes.
type pendingEdge struct {
	edge           *Edge
	source, target nodeKey
	file           string
	line           int
}

func newLoader() *loader {
	return &loader{
		byID: map[string]*ids.Table[Node]{}, names: map[string]string{}, headers: map[string]*csvHeader{},
		indexes: map[string]*nodeIndex{}, seed: maphash.MakeSeed(), texts: make([]Value, fewTexts),
	}
}

// addNode adds n. Edges can refer to it if it has an ID.
func (l *loader) addNode(space string, n *Node) error {
	if l.byID[space] == nil {
		l.byID[space] = &ids.Table[Node]{}
	}
	if n.ID != "" && !l.byID[space].Add(n.ID, n) {
		return fmt.Errorf("an earlier node has the id %s too; ids must differ, also between files that are read together", nodeKey{space, n.ID})
	}
	l.graph.Nodes = append(l.graph.Nodes, n)
	return nil
}

func (l *loader) find(key nodeKey) *Node {
	if table := l.byID[key.space]; table != nil {
		return table.Get(key.id)
	}
	return nil
}

func (l *loader) addEdge(e *Edge, source, target nodeKey, line int) {
	e.Source, e.Target = l.find(source), l.find(target)
	if e.Source == nil || e.Target == nil {
		l.pending = append(l.pending, pendingEdge{e, source, target, l.file, line})
	}
	l.graph.Edges = append(l.graph.Edges, e)
}

func (l *loader) finish() (*Graph, error) {
	for _, p := range l.pending {
		p.edge.Source, p.edge.Target = l.find(p.source), l.find(p.target)
		end, key := "starts", p.source
		if p.edge.Source != nil {
			if p.edge.Target != nil {
				continue
			}
			end, key = "ends", p.target
		}
		return nil, inFile(p.file, atLine(p.line, fmt.Errorf("the edge %s at the node %s, but no node has that id", end, key)))
	}
	if l.sawCypher {
		l.dropImportMarks()
	}
	g := l.graph // a copy, so that the loader's tables can be collected
	return &g, nil
}

// name returns a label, type or key, sharing its memory with earlier uses.
func (l *loader) name(b []byte) string {
	s, ok := l.names[string(b)]
	if !ok {
		s = string(b)
		l.names[s] = s
	}
	return s
}

// A small file is read sooner than a large table of texts is cleared. Both sizes are powers of two.
const fewTexts, manyTexts = 1 << 9, 1 << 13

// text returns a string value. Graphs that need normalizing repeat their
// values, so sharing the recent ones saves most of their memory.
func (l *loader) text(b []byte) Value {
	slot := &l.texts[maphash.Bytes(l.seed, b)&uint64(len(l.texts)-1)]
	if s, ok := (*slot).(string); !ok || s != string(b) {
		*slot = string(b)
		if l.misses++; l.misses == fewTexts {
			l.texts = make([]Value, manyTexts)
		}
	}
	return *slot
}

// maxProperties bounds an object's keys, which are searched one by one.
const maxProperties = 10_000

// add appends a property that a file gives. A nil value is an absent one.
func (ps *Properties) add(key string, v Value) error {
	switch {
	case key == "":
		return errors.New("a property has an empty name")
	case ps.index(key) >= 0:
		return fmt.Errorf("the property %s is given twice", excerpt(key))
	case len(*ps) == maxProperties:
		return fmt.Errorf("an object has more than the limit of %d properties", maxProperties)
	case v != nil:
		*ps = append(*ps, Property{key, v})
	}
	return nil
}

// exact copies a reader's scratch slice, with no room to spare.
func (ps Properties) exact() Properties {
	if len(ps) == 0 {
		return nil
	}
	return append(make(Properties, 0, len(ps)), ps...)
}

func (n *Node) addLabel(label string) error {
	switch {
	case label == "":
		return errors.New("a label is empty")
	case len(n.Labels) == maxProperties:
		return fmt.Errorf("a node has more than the limit of %d labels", maxProperties)
	case !slices.Contains(n.Labels, label):
		n.Labels = append(n.Labels, label)
	}
	return nil
}

func atLine(line int, err error) error { return fmt.Errorf("line %d: %w", line, err) }

func inFile(path string, err error) error {
	if path == "" {
		return err
	}
	return fmt.Errorf("%s: %w", path, err)
}

func inProperty(key string, err error) error {
	return fmt.Errorf("property %s: %w", excerpt(key), err)
}

// excerpt quotes a file's text for a message: short, and safe on a terminal.
func excerpt(s string) string {
	const limit = 60
	if len(s) > limit {
		s = strings.ToValidUTF8(s[:limit], "") + "…"
	}
	return fmt.Sprintf("%q", s)
}
