package parse

import grammar "github.com/gofd-lang/gofd/grammar/cypher"

// The hints. Each names an alternative in the grammar.
const (
	noHint    = 0
	asKeyword = grammar.CypherParserKEYWORD
	special   = grammar.CypherParserSPECIAL
	pattern   = grammar.CypherParserPATTERN
	plain     = grammar.CypherParserPLAIN
)

// hint guesses the choice that the parser faces in a rule at index i, where it would else look far ahead.
// It may be wrong, mostly on a keyword that is used as a name: the parser then fails, and [recognize] tries without.
func (l lexemes) hint(rule, i int, version string) int {
	switch rule {
	case grammar.CypherParserRULE_atom:
		return l.hintAtom(i)
	case grammar.CypherParserRULE_modifier:
		return l.hintModifier(i, version)
	case grammar.CypherParserRULE_condition:
		return hintIf(l.is(i, "NOT") && l.continuesName(i+1), asKeyword)
	case grammar.CypherParserRULE_filter:
		return hintIf(l.is(i, "WHERE") && l.continuesName(i+1), asKeyword)
	case grammar.CypherParserRULE_caseTest:
		return hintIf(l.is(i, "IN", "CONTAINS") && l.continuesName(i+1), asKeyword)
	case grammar.CypherParserRULE_caseExpression:
		return hintIf(l.is(i, "WHEN") && l.is(i-1, "CASE"), asKeyword)
	case grammar.CypherParserRULE_page:
		return hintIf(l.is(i, "ORDER", "SKIP", "OFFSET", "LIMIT"), asKeyword)
	case grammar.CypherParserRULE_steps:
		return hintIf(l.startsEdge(i), pattern)
	}
	return noHint
}

// hintModifier may also give the hint for the atom that follows, which tells that there is no modifier.
func (l lexemes) hintModifier(i int, version string) int {
	switch {
	case !l.is(i, "ALL"):
		return hintIf(l.is(i, "DISTINCT") && l.continuesName(i+1), asKeyword)
	case l.is(i+1, "(") && l.declares(i+2) && l.find(i+1, "WHERE") >= 0:
		return special
	case version == "25" || l.is(i+1, "("):
		return hintIf(l.continuesName(i+1), asKeyword)
	}
	// Cypher 5 has no RETURN ALL, so all[0] is an item of a variable.
	return hintIf(l.at(i+1).key != "" && !l.is(i+1, "*", "$"), plain)
}

func hintIf(sure bool, hint int) int {
	if sure {
		return hint
	}
	return noHint
}

func specialIf(sure bool) int {
	if sure {
		return special
	}
	return plain
}

// continuesName reports whether the token at i can both follow a name and start an expression.
func (l lexemes) continuesName(i int) bool { return l.is(i, "(", "[", "{", "-", "+") }

func (l lexemes) hintAtom(i int) int {
	switch l[i].key {
	case "(":
		if l.startsSteps(i) {
			return pattern
		}
		return plain
	case "[":
		if l.isListComprehension(i) {
			return special
		}
		if l.hasResult(i) {
			return pattern
		}
		return plain
	case "{":
		return specialIf(l.hasResult(i))
	case "CASE":
		return hintIf(l.is(i+1, "WHEN") || l.continuesName(i+1), special)
	case "EXISTS", "COUNT", "COLLECT":
		projects := l.is(i+2, ".", "}") || l.isName(i+2) && l.is(i+3, ",", ":", "}") && !l.is(i+2, "FINISH")
		return specialIf(l.is(i+1, "{") && !projects)
	case "ALL", "ANY", "NONE", "SINGLE":
		return specialIf(l.is(i+1, "(") && l.declares(i+2))
	case "REDUCE", "ALLREDUCE":
		return specialIf(l.is(i+1, "(") && l.hasResult(i+1))
	case "TRIM":
		return specialIf(l.is(i+1, "(") && l.find(i+1, "FROM") >= 0)
	case "SHORTESTPATH", "ALLSHORTESTPATHS":
		return hintIf(l.is(i+1, "(") && l.is(i+2, "("), pattern)
	}
	return noHint
}

func (l lexemes) hasResult(open int) bool {
	for i := open + 1; i < l[open].partner; i = l.after(i) {
		if l[i].kind == grammar.CypherParserRESULT_BAR {
			return true
		}
	}
	return false
}

// startsSteps reports whether a node, an edge and a node seem to start at i.
func (l lexemes) startsSteps(i int) bool { return l.startsNode(i) && l.startsEdge(l.after(i)) }

func (l lexemes) startsNode(i int) bool {
	if !l.is(i, "(") {
		return false
	}
	return l.is(i+1, ")", ":", "IS", "{", "$", "WHERE") || l.isName(i+1) && l.is(i+2, ")", ":", "IS", "{", "$", "WHERE")
}

// startsEdge reports whether an edge and a node seem to start at i.
func (l lexemes) startsEdge(i int) bool {
	if l.is(i, "<") {
		i++
	}
	if !l.is(i, "-") {
		return false
	}
	i++
	if l.is(i, "[") {
		i = l.after(i)
	}
	return l.is(i, "-") && (l.startsNode(i+1) || l.is(i+1, ">") && l.startsNode(i+2))
}
