package ast

// An Expr is one of the types in this file that has the method.
type Expr interface {
	Node
	expr()
}

// A Variable is the use of one.
type Variable struct {
	Span
	Name string
}

// A Parameter is $name or $0.
type Parameter struct {
	Span
	Name string
}

// A LiteralKind is the type of a literal.
type LiteralKind int

// The kinds of literal.
const (
	Null LiteralKind = iota
	Boolean
	Integer
	Float // also INF and NaN
	String
)

// A Literal is a constant. A sign before a number is an [Operation].
type Literal struct {
	Span
	Kind LiteralKind
	Text string // of a string, without quotes and escapes; of the others, as written
}

// A List is [a, b].
type List struct {
	Span
	Items []Expr
}

// A Map is {k: v}.
type Map struct {
	Span
	Entries []*Entry
}

// An EntryKind is the form of an entry.
type EntryKind int

// The forms. A [Map] has only the first.
const (
	EntryValue    EntryKind = iota // k: v
	EntryKey                       // .k
	EntryVariable                  // v, which is then the Value too
	EntryAll                       // .*
)

// An Entry is a part of a [Map] or a [MapProjection].
type Entry struct {
	Span
	Kind  EntryKind
	Key   *Name // nil for EntryAll
	Value Expr  // or nil
}

// A MapProjection is n {.k, j: v}.
type MapProjection struct {
	Span
	Subject *Variable
	Entries []*Entry
}

// A Property is subject.key.
type Property struct {
	Span
	Subject Expr
	Key     *Name
}

// An Index is subject[index].
type Index struct {
	Span
	Subject, Index Expr
}

// A Slice is subject[from..to].
type Slice struct {
	Span
	Subject  Expr
	From, To Expr // or nil
}

// A HasLabels is subject:A or subject IS A. A negated one is inside an [Operation] NOT with the same span.
type HasLabels struct {
	Span
	Subject Expr
	Labels  *Labels
}

// An Operation is an operator with its operands.
//
// Op is in capitals, with single blanks: "AND", "OR", "XOR", "NOT", "=", "<>" (also for !=), "<", "IN", "=~",
// "STARTS WITH", "IS NULL", "IS NOT NULL", "+", "||" and so on. A test of the type is "IS ::" or "IS NOT ::",
// and one of the normal form is "IS NORMALIZED" or "IS NOT NORMALIZED". A run of one operator, a + b + c, is one
// Operation, and a chain of comparisons, a < b <= c, is "CHAIN". A string with expressions in it is "INTERPOLATE".
type Operation struct {
	Span
	Op   string
	Args []Expr
}

// A Paren is an expression in parentheses.
type Paren struct {
	Span
	Expr Expr
}

// A Call is that of a function. It also stands for the forms with words among their arguments, such as trim.
type Call struct {
	Span
	Name     *Name // with its namespace and dots, as written
	Distinct bool
	Star     bool // count(*)
	Args     []Expr
}

// A Case chooses a result.
type Case struct {
	Span
	Subject Expr   // or nil
	Tests   []Expr // every expression between a WHEN and its THEN
	Results []Expr // after each THEN and after ELSE
	// Labels are those that the subject is tested for, as in WHEN :A or WHEN IS NOT A.
	Labels []*Labels
}

// A Comprehension is an expression with variables of its own that run over a list or a map.
type Comprehension struct {
	Span
	// Kind is "list" for [x IN l | v] and "map" for {k: v IN m | k2: v2}. Otherwise it is
	// the function, in small letters: "all", "any", "none", "single", "reduce" or "allreduce".
	Kind        string
	Accumulator *Item // or nil
	Variables   []*Name
	Source      Expr
	Where       *Where // or nil
	Results     []Expr // what follows the bar
}

// A PatternComprehension is [(a)-->(b) WHERE c | v].
type PatternComprehension struct {
	Span
	Path   *Path
	Where  *Where // or nil
	Result Expr
}

// A PatternExpr is a pattern that stands as a condition, or shortestPath(…) as a value.
type PatternExpr struct {
	Span
	Path *Path
}

// A Nested is EXISTS { … }, COUNT { … } or COLLECT { … }.
type Nested struct {
	Span
	Kind string // "exists", "count" or "collect"
	// Bare is set if the braces hold only a pattern. The query is then a [*Single] with one [*Match], which has no keyword.
	Bare  bool
	Query Query
}

func (*Variable) expr()             {}
func (*Parameter) expr()            {}
func (*Literal) expr()              {}
func (*List) expr()                 {}
func (*Map) expr()                  {}
func (*MapProjection) expr()        {}
func (*Property) expr()             {}
func (*Index) expr()                {}
func (*Slice) expr()                {}
func (*HasLabels) expr()            {}
func (*Operation) expr()            {}
func (*Paren) expr()                {}
func (*Call) expr()                 {}
func (*Case) expr()                 {}
func (*Comprehension) expr()        {}
func (*PatternComprehension) expr() {}
func (*PatternExpr) expr()          {}
func (*Nested) expr()               {}

// Unparen returns an expression without the parentheses around it.
func Unparen(e Expr) Expr {
	for {
		p, ok := e.(*Paren)
		if !ok {
			return e
		}
		e = p.Expr
	}
}

// Conjuncts returns the parts of an AND, or else the expression itself.
func Conjuncts(e Expr) []Expr {
	if op, ok := e.(*Operation); ok && op.Op == "AND" {
		return op.Args
	}
	return []Expr{e}
}
