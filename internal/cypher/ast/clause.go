package ast

// A Clause is one of the types in this file that has the method.
type Clause interface {
	Node
	clause()
}

// A Match is MATCH or OPTIONAL MATCH.
type Match struct {
	Span
	Optional   bool
	Repeatable bool // REPEATABLE ELEMENTS: one edge may fill several places
	Paths      []*Path
	Hints      []*Hint
	Search     *Search // or nil
	Where      *Where  // or nil
}

// A Hint is USING INDEX, USING SCAN, USING JOIN or USING EXPAND.
type Hint struct {
	Span
	Variables []*Variable
	Label     *Name // nil for a join or an expansion
	Keys      []*Name
}

// A Search takes the matches from a vector or full-text index.
type Search struct {
	Span
	Variable *Variable
	Args     []Expr // every expression in it
	Score    *Name  // or nil
}

// A Where is the keyword and its condition.
type Where struct {
	Span
	Condition Expr
}

// A Projection is WITH or RETURN.
type Projection struct {
	Span
	Return   bool
	Distinct bool
	Star     *Span // or nil
	Items    []*Item
	GroupBy  *GroupBy // or nil
	Page     *Page    // or nil
	Where    *Where   // or nil; only after WITH
}

// An Item is an expression with the name that it gets.
type Item struct {
	Span
	Expr  Expr
	Alias *Name // or nil
}

// A GroupBy names the keys of a grouping.
type GroupBy struct {
	Span
	Keys []Expr
	All  bool // GROUP BY ALL, which has no Keys
}

// A Page is ORDER BY, SKIP and LIMIT, or some of them: a clause, or the end of a [Projection].
type Page struct {
	Span
	Order       []*Sort
	Skip, Limit Expr // or nil
}

// A Sort is one key of ORDER BY.
type Sort struct {
	Span
	Expr       Expr
	Descending bool
}

// An Unwind is UNWIND list AS variable, or FOR variable IN list.
type Unwind struct {
	Span
	List     Expr
	Variable *Name
}

// A Let adds variables. Each item has an alias.
type Let struct {
	Span
	Items []*Item
}

// A Filter is FILTER, with or without WHERE.
type Filter struct {
	Span
	Condition Expr
}

// A Create is CREATE or INSERT.
type Create struct {
	Span
	Insert bool
	Paths  []*Path
}

// A Merge is MERGE with its actions.
type Merge struct {
	Span
	Path    *Path
	Actions []*Action
}

// An Action is ON CREATE or ON MATCH.
type Action struct {
	Span
	OnCreate bool
	Set      *Set
}

// A Set is SET or REMOVE.
type Set struct {
	Span
	Remove bool
	Items  []*Change
}

// A ChangeKind says what an item of SET or REMOVE changes.
type ChangeKind int

// The kinds of change.
const (
	ChangeKey     ChangeKind = iota // n.k = v, n[k] = v, and those without a value after REMOVE
	ChangeReplace                   // n = map
	ChangeAdd                       // n += map
	ChangeLabels                    // n:A:B, n IS A, n:$(names)
)

// A Change is one item of SET or REMOVE.
type Change struct {
	Span
	Kind   ChangeKind
	Target Expr      // a [*Property] or an [*Index] for ChangeKey, and else a [*Variable]
	Value  Expr      // or nil
	Labels []*Labels // for ChangeLabels: each is a LabelName or a LabelDynamic
}

// A Delete is DELETE, NODETACH DELETE or DETACH DELETE.
type Delete struct {
	Span
	Detach bool
	Exprs  []Expr
}

// A Foreach runs its writes for each item of a list.
type Foreach struct {
	Span
	Variable *Name
	List     Expr
	Body     []Clause
}

// A Subquery is CALL { … }.
type Subquery struct {
	Span
	Optional     bool
	Scope        *Span // the parentheses after CALL; nil if it imports with a first WITH
	ImportAll    bool
	Imports      []*Variable
	Query        Query
	Transactions *Transactions // or nil
}

// Transactions is IN TRANSACTIONS with its options.
type Transactions struct {
	Span
	Args   []Expr // every expression in it
	Status *Name  // or nil
}

// A Procedure is the CALL of one.
type Procedure struct {
	Span
	Optional bool
	Name     *Name // with its namespace and dots
	Args     []Expr
	YieldAll bool
	Yields   []*Item // each Expr is a [*Variable] that names a column
	Where    *Where  // or nil
}

// A LoadCSV reads the rows of a file.
type LoadCSV struct {
	Span
	From     Expr
	Variable *Name
}

// A Use chooses the graph.
type Use struct {
	Span
	Args []Expr // of a function such as graph.byName
}

// A Finish ends a query with no rows.
type Finish struct{ Span }

func (*Match) clause()      {}
func (*Projection) clause() {}
func (*Page) clause()       {}
func (*Unwind) clause()     {}
func (*Let) clause()        {}
func (*Filter) clause()     {}
func (*Create) clause()     {}
func (*Merge) clause()      {}
func (*Set) clause()        {}
func (*Delete) clause()     {}
func (*Foreach) clause()    {}
func (*Subquery) clause()   {}
func (*Procedure) clause()  {}
func (*LoadCSV) clause()    {}
func (*Use) clause()        {}
func (*Finish) clause()     {}
