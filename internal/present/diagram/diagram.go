// Package diagram draws a schema: a box for each label, a line for each type
// of edge, and an arrow for each dependency.
//
// [New] gathers these from a file's declarations and scopes, [Normalized] from
// its plan, and [Diagram.Fold] hides what the groups contain. A diagram is
// written as SVG, which is laid out here, or as DOT or Mermaid, which leave the
// layout to their own tools.
package diagram

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"

	"github.com/gofd-lang/gofd/gofd"
)

// The limits of any diagram. Those of a layout are lower.
const (
	maxStatements   = 1000
	maxDeclarations = 2000
)

// A Diagram is what a picture shows, without positions.
type Diagram struct {
	groups []*group // parents first
	boxes  []*box
	edges  []*edge
	rules  []*rule
}

type group struct {
	name   string
	parent *group
	span   gofd.Span
}

type boxKind int

const (
	nodeBox   boxKind = iota
	anyBox            // a node without a label
	hyperBox          // a hyper-edge
	edgeBox           // stands in the middle of an edge, and holds its properties
	foldedBox         // a group
)

type box struct {
	kind   boxKind
	title  string
	labels []string
	rows   []*row
	keys   []string // each key's rows, so that none is marked twice
	notes  []note
	group  *group
	span   gofd.Span
}

// A row is a property, a function of the object, or a member of a folded group.
type row struct {
	name     string
	function bool
	optional bool
	typ      string
	keys     []int // indexes into the box's
	span     gofd.Span
}

// A note says in words what arrows cannot. Without a rule, it is about the box.
type note struct {
	rule  *rule
	text  string
	open  bool
	whole bool // it has the dependency too, and not only its scope
}

type edge struct {
	names []string // one, unless it stands for several edges of a folded group
	ends  [2]end   // the source and the target
	box   *box     // nil if there is nothing to say but its name
	span  gofd.Span
}

// An end says how many such edges one node of its box has.
type end struct {
	box      *box
	min, max int
	stated   bool
}

// A rule is a requirement, the clauses of a statement, which are drawn like one, or those parts of a dependency that are alike in being open.
type rule struct {
	line        int
	span        gofd.Span
	statement   string
	summary     string // such as "zip ⇒ city"
	requirement bool
	open        bool
	from, to    []spot // a requirement has only the first
}

// A spot is a row of a box, or with none the object itself.
type spot struct {
	box *box
	row *row
}

func fits(file *gofd.File) error {
	t := file.Types
	return cmp.Or(
		within(len(file.Statements), maxStatements, "statements"),
		within(len(t.Nodes)+len(t.Edges)+len(t.Groups), maxDeclarations, "declarations"))
}

func within(n, limit int, what string) error {
	if n <= limit {
		return nil
	}
	return fmt.Errorf("the schema is too large to draw: it has %d %s, and the limit is %d", n, what, limit)
}

// New returns the diagram of a file, less the statements that have errors.
func New(ctx context.Context, file *gofd.File) (*Diagram, error) { return build(ctx, file, nil) }

// build also draws the shapes, which are patterns without a statement.
func build(ctx context.Context, file *gofd.File, shapes []gofd.Scope) (*Diagram, error) {
	if err := fits(file); err != nil {
		return nil, err
	}
	b := newBuilder(file)
	b.declare()
	if err := b.addRules(ctx, b.placeScopes(shapes)); err != nil {
		return nil, err
	}
	b.assignGroups()
	return b.Diagram, nil
}

func (e end) String() string {
	switch {
	case !e.stated:
		return ""
	case e.max == gofd.Many:
		return strconv.Itoa(e.min) + "..*"
	case e.min == e.max:
		return strconv.Itoa(e.min)
	}
	return fmt.Sprintf("%d..%d", e.min, e.max)
}

func (b *box) stereotype() string {
	return map[boxKind]string{hyperBox: "hyper-edge", edgeBox: "edge", foldedBox: "group"}[b.kind]
}

// keyMarks names the keys that a row belongs to: "key", or "key1 key3" if the box has several.
func (b *box) keyMarks(r *row) (marks string) {
	if len(b.keys) == 1 && len(r.keys) == 1 {
		return "key"
	}
	for i, key := range r.keys {
		if i > 0 {
			marks += " "
		}
		marks += "key" + strconv.Itoa(key+1)
	}
	return marks
}

func (r *row) label() string {
	if r.optional {
		return r.name + "?"
	}
	return r.name
}

// boxes returns those that the rule touches, the determinant's first.
func (r *rule) boxes() []*box { return boxesOf(slices.Concat(r.from, r.to)) }

// home is the box that has the rule's note.
func (r *rule) home() *box { return slices.Concat(r.to, r.from)[0].box }

func boxesOf(spots []spot) (boxes []*box) {
	for _, s := range spots {
		if !slices.Contains(boxes, s.box) {
			boxes = append(boxes, s.box)
		}
	}
	return boxes
}

// An arrow is the part of a rule that runs between two boxes.
type arrow struct {
	rule     *rule
	from, to *box
	labelled bool // only the first of a rule's arrows carries its summary
}

// arrows lead from each box of a determinant to each other box of its dependents.
func (d *Diagram) arrows() (arrows []arrow) {
	for _, r := range d.rules {
		from, to := boxesOf(r.from), boxesOf(r.to)
		if r.requirement {
			from, to = from[:1], from[1:]
		}
		first := len(arrows)
		for _, source := range from {
			for _, target := range to {
				if source != target {
					arrows = append(arrows, arrow{r, source, target, len(arrows) == first})
				}
			}
		}
	}
	return arrows
}
