// Package codes defines the code of each finding. A released code never
// changes, and each has a page in docs/findings.
package codes

// Parsing finds these.
const (
	Syntax              = "syntax"
	TooLarge            = "too-large"
	UndefinedVariable   = "undefined-variable"
	UndeclaredKey       = "undeclared-key"
	ConflictingVariable = "conflicting-variable"
	DuplicateName       = "duplicate-name"
	TypeMismatch        = "type-mismatch"
	UndefinedType       = "undefined-type"
	InvalidDeclaration  = "invalid-declaration"
	InvalidClause       = "invalid-clause"
	UnknownName         = "unknown-name" // so does a check against a graph
	LabelAsKey          = "label-as-key"
)

// Reasoning finds these.
const (
	Trivial            = "trivial"
	Structural         = "structural"
	Redundant          = "redundant"
	RedundantDependent = "redundant-dependent"
	NonMinimal         = "non-minimal"
	Redundancy         = "redundancy"
	Untransformed      = "untransformed"
	NeverMatches       = "never-matches"
	Contradiction      = "contradiction"
	Undecided          = "undecided"
	UnusedIgnore       = "unused-ignore"
)

// These hints lead to a clause. A plan finds the last two in the data too.
const (
	Star       = "star"
	SecondNode = "second-node"
	SecondKey  = "second-key"
)

// Violated is found by a check against a graph.
const Violated = "violated"

// Rewriting a query finds these. All but the first leave it to review.
const (
	OldShape         = "old-shape"
	ReturnedObject   = "returned-object"
	Opaque           = "opaque"
	SharedValue      = "shared-value"
	IntoTarget       = "into-target"
	BreaksAssumption = "breaks-assumption"
	MixedShapes      = "mixed-shapes"
	NoRewrite        = "no-rewrite"
	QuerySyntax      = "query-syntax"
	BuiltQuery       = "built-query"
	MappedField      = "mapped-field"
)
