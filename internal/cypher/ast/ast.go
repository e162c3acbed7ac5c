// Package ast is the syntax tree of a Cypher query, for Cypher 5 and 25.
//
// Every node has its exact place in the text, so that a tool can edit a query
// and leave the rest as its author wrote it. Package parse builds the tree.
package ast

// A Span is a part of the text, in bytes. It starts and ends at a token, never at a blank or a comment.
type Span struct{ Start, End int }

// Range returns s, and so makes a [Node] of whatever embeds it.
func (s Span) Range() Span { return s }

// Contains reports whether all of t lies in s.
func (s Span) Contains(t Span) bool { return s.Start <= t.Start && t.End <= s.End }

// A Node is any part of the tree. All but [Span] are pointers.
type Node interface{ Range() Span }

// A Name is a label, a type, a key, or a variable where it is declared.
type Name struct {
	Span
	Text string // without backticks and escapes
}

// A Statement is a query or a command. Its span leaves out EXPLAIN, PROFILE, CYPHER and the semicolon.
type Statement struct {
	Span
	Version string // what follows CYPHER, if it is a number
	Query   Query  // nil for a command, such as CREATE INDEX, SHOW or GRANT
}

// A Query is a [*Single], a [*Union], a [*Next], a [*When] or a [*Braced].
type Query interface {
	Node
	query()
}

// A Single is a run of clauses.
type Single struct {
	Span
	Clauses []Clause
}

// A Union joins the rows of several queries.
type Union struct {
	Span
	Parts []Query
	All   bool // no part is joined by a plain UNION or by UNION DISTINCT
}

// A Next hands the rows of each query to the one after it.
type Next struct {
	Span
	Parts []Query
}

// A When runs the first of its queries whose condition holds.
type When struct {
	Span
	Conditions []Expr
	Branches   []Query // one for each condition, and one more for ELSE
}

// A Braced is a query in braces, as a part of a [Union] or a [When].
type Braced struct {
	Span
	Use   *Use // or nil
	Query Query
}

func (*Single) query() {}
func (*Union) query()  {}
func (*Next) query()   {}
func (*When) query()   {}
func (*Braced) query() {}
