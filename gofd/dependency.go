package gofd

// A Dependency holds on a graph when any two matches of its scope that agree
// on the determinant also agree on the dependents.
type Dependency struct {
	Scope       Scope
	Determinant []Ref
	Dependents  []Ref
}

// A Scope is a graph pattern. Matching is homomorphic: two of its objects may
// bind the same node or edge.
type Scope struct {
	Objects []Object
}

// An Object is a node or an edge of a scope.
type Object struct {
	Variable       string // empty if anonymous
	Edge           bool
	Labels         []string // an edge's type; as written, without repeats
	Keys           []string // as written, without repeats
	Source, Target int      // an edge's ends, as indexes into the scope's Objects
}

// A Ref is a value of one of a scope's objects or, with no Key, its identity.
type Ref struct {
	Object int
	Key    string
}
