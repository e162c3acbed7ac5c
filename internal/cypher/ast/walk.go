package ast

import "slices"

// Inspect calls visit for n and, unless that returns false, inspects each of its children.
func Inspect(n Node, visit func(Node) bool) {
	if !visit(n) {
		return
	}
	for _, child := range Children(n) {
		Inspect(child, visit)
	}
}

// Children returns the nodes directly below n, in the order of the text. A [Span] or a [Repeat] is no child.
// An [Entry] of kind EntryVariable has two with one span: its key, and then its value.
func Children(n Node) []Node {
	var c children
	switch n := n.(type) {
	case *Statement:
		add(&c, n.Query)
	case Query:
		c.ofQuery(n)
	case Clause:
		c.ofClause(n)
	case Expr:
		c.ofExpr(n)
	case Element:
		c.ofElement(n)
	default:
		c.ofPart(n)
	}
	// Some nodes keep what alternates in the text in lists of their own, as a Case does.
	slices.SortStableFunc(c, func(a, b Node) int { return a.Range().Start - b.Range().Start })
	return c
}

type children []Node

// add appends those of the nodes that are not nil.
func add[T interface {
	Node
	comparable
}](c *children, nodes ...T) {
	var none T
	for _, n := range nodes {
		if n != none {
			*c = append(*c, n)
		}
	}
}

func (c *children) ofQuery(n Query) {
	switch n := n.(type) {
	case *Single:
		add(c, n.Clauses...)
	case *Union:
		add(c, n.Parts...)
	case *Next:
		add(c, n.Parts...)
	case *When:
		add(c, n.Conditions...)
		add(c, n.Branches...)
	case *Braced:
		add(c, n.Use)
		add(c, n.Query)
	}
}

func (c *children) ofClause(n Clause) {
	switch n := n.(type) {
	case *Match:
		add(c, n.Paths...)
		add(c, n.Hints...)
		add(c, n.Search)
		add(c, n.Where)
	case *Projection:
		add(c, n.Items...)
		add(c, n.GroupBy)
		add(c, n.Page)
		add(c, n.Where)
	case *Page:
		add(c, n.Order...)
		add(c, n.Skip, n.Limit)
	case *Unwind:
		add(c, n.List)
		add(c, n.Variable)
	case *Let:
		add(c, n.Items...)
	case *Filter:
		add(c, n.Condition)
	case *Create:
		add(c, n.Paths...)
	case *Merge:
		add(c, n.Path)
		add(c, n.Actions...)
	case *Set:
		add(c, n.Items...)
	case *Delete:
		add(c, n.Exprs...)
	case *Foreach:
		add(c, n.Variable)
		add(c, n.List)
		add(c, n.Body...)
	case *Subquery:
		add(c, n.Imports...)
		add(c, n.Query)
		add(c, n.Transactions)
	case *Procedure:
		add(c, n.Name)
		add(c, n.Args...)
		add(c, n.Yields...)
		add(c, n.Where)
	case *LoadCSV:
		add(c, n.From)
		add(c, n.Variable)
	case *Use:
		add(c, n.Args...)
	}
}

func (c *children) ofExpr(n Expr) {
	switch n := n.(type) {
	case *List:
		add(c, n.Items...)
	case *Map:
		add(c, n.Entries...)
	case *MapProjection:
		add(c, n.Subject)
		add(c, n.Entries...)
	case *Property:
		add(c, n.Subject)
		add(c, n.Key)
	case *Index:
		add(c, n.Subject, n.Index)
	case *Slice:
		add(c, n.Subject, n.From, n.To)
	case *HasLabels:
		add(c, n.Subject)
		add(c, n.Labels)
	case *Operation:
		add(c, n.Args...)
	case *Paren:
		add(c, n.Expr)
	case *Call:
		add(c, n.Name)
		add(c, n.Args...)
	case *Case:
		add(c, n.Subject)
		add(c, n.Tests...)
		add(c, n.Labels...)
		add(c, n.Results...)
	case *Comprehension:
		add(c, n.Accumulator)
		add(c, n.Variables...)
		add(c, n.Source)
		add(c, n.Where)
		add(c, n.Results...)
	case *PatternComprehension:
		add(c, n.Path)
		add(c, n.Where)
		add(c, n.Result)
	case *PatternExpr:
		add(c, n.Path)
	case *Nested:
		add(c, n.Query)
	}
}

func (c *children) ofElement(n Element) {
	switch n := n.(type) {
	case *NodePattern:
		c.ofFiller(n.Filler)
	case *EdgePattern:
		c.ofFiller(n.Filler)
	case *Group:
		add(c, n.Path)
		add(c, n.Where)
	}
}

func (c *children) ofFiller(f Filler) {
	add(c, f.Variable)
	add(c, f.Labels)
	add(c, f.Properties)
	add(c, f.Where)
}

// ofPart covers the nodes that belong to no interface but [Node].
func (c *children) ofPart(n Node) {
	switch n := n.(type) {
	case *Hint:
		add(c, n.Variables...)
		add(c, n.Label)
		add(c, n.Keys...)
	case *Search:
		add(c, n.Variable)
		add(c, n.Args...)
		add(c, n.Score)
	case *Where:
		add(c, n.Condition)
	case *Item:
		add(c, n.Expr)
		add(c, n.Alias)
	case *GroupBy:
		add(c, n.Keys...)
	case *Sort:
		add(c, n.Expr)
	case *Action:
		add(c, n.Set)
	case *Change:
		add(c, n.Target, n.Value)
		add(c, n.Labels...)
	case *Transactions:
		add(c, n.Args...)
		add(c, n.Status)
	case *Entry:
		add(c, n.Key)
		add(c, n.Value)
	case *Path:
		add(c, n.Variable, n.Mode)
		add(c, n.Elements...)
	case *Labels:
		add(c, n.Operands...)
		add(c, n.Expr)
	}
}
