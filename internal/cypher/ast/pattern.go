package ast

// A Path is one of the comma-separated parts of a pattern.
type Path struct {
	Span
	Variable *Name // or nil
	// Selector is ANY, SHORTEST and the like, or the word shortestPath or allShortestPaths. A plain ALL is none.
	Selector *Span
	Mode     *Name // WALK, TRAIL or ACYCLIC, in capitals; or nil
	Elements []Element
}

// An Element is a [*NodePattern], an [*EdgePattern] or a [*Group]. An edge always stands between two nodes.
type Element interface {
	Node
	element()
}

// A Filler is what stands inside the parentheses of a node or the brackets of an edge. Each part may be nil.
type Filler struct {
	Variable   *Name
	Labels     *Labels
	Properties Expr // a [*Map] or a [*Parameter]
	Where      *Where
}

// A NodePattern spans its parentheses.
type NodePattern struct {
	Span
	Filler
}

// A Direction is where the arrow of an edge points.
type Direction int

// The directions.
const (
	Either Direction = iota // also <-[]->
	Right
	Left
)

// An EdgePattern spans its arrow and its quantifier.
type EdgePattern struct {
	Span
	Filler
	Direction  Direction
	Brackets   *Span   // nil for -->
	Length     *Repeat // *1..3, inside the brackets; or nil
	Quantifier *Repeat // + or {1,3}, after the arrow; or nil
}

// Repeat returns the edge's length or its quantifier, or nil if it is a single edge.
func (e *EdgePattern) Repeat() *Repeat {
	if e.Length != nil {
		return e.Length
	}
	return e.Quantifier
}

// A Group is a path in parentheses.
type Group struct {
	Span
	Path       *Path
	Where      *Where  // or nil
	Quantifier *Repeat // or nil
}

// A Repeat says how often, with the defaults filled in.
type Repeat struct {
	Span
	Min, Max int // Max is Unbounded if there is none
}

// Unbounded is the Max of a [Repeat] without one.
const Unbounded = -1

// A LabelOp is the kind of a label expression.
type LabelOp int

// The kinds of label expression.
const (
	LabelName    LabelOp = iota
	LabelAnd             // A&B and A:B
	LabelOr              // A|B and A|:B
	LabelNot             // !A
	LabelAny             // %
	LabelDynamic         // $(e), $any(e), $all(e)
)

// Labels is an expression over labels or edge types. The outermost one's span
// leaves out the colon or IS before it. Parentheses make no node, and are in the span of what they enclose.
type Labels struct {
	Span
	Op       LabelOp
	Name     string    // for LabelName
	Operands []*Labels // for LabelAnd, LabelOr and LabelNot
	Expr     Expr      // for LabelDynamic
}

func (*NodePattern) element() {}
func (*EdgePattern) element() {}
func (*Group) element()       {}
