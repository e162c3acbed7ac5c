package parse

import grammar "github.com/gofd-lang/gofd/grammar/cypher"

// mark gives a kind of their own to the tokens that the grammar cannot tell from their twins by what is near.
func (l lexemes) mark() {
	for i := range l {
		if l[i].key == "IS" && l.startsTest(i+1) {
			l[i].kind = grammar.CypherParserIS_TEST
		}
	}
	for i := range l {
		if l[i].opens() {
			l.markResult(i)
		}
	}
}

// startsTest reports whether what follows an IS is no label.
func (l lexemes) startsTest(i int) bool {
	if l.is(i, "NOT") {
		i++
	}
	return l.is(i, "NULL", "::", "NORMALIZED") ||
		l.is(i, "NFC", "NFD", "NFKC", "NFKD") && l.is(i+1, "NORMALIZED") ||
		l.is(i, "TYPED") && l.startsType(i+1)
}

func (l lexemes) startsType(i int) bool {
	return l.is(i, "NOTHING", "NULL", "BOOL", "BOOLEAN", "STRING", "VARCHAR", "UUID", "INT", "SIGNED", "INTEGER", "INT64", "INTEGER64",
		"FLOAT", "FLOAT64", "DATE", "DURATION", "POINT", "PATH", "PATHS", "LOCAL", "ZONED", "TIME", "TIMESTAMP",
		"ANY", "NODE", "VERTEX", "RELATIONSHIP", "EDGE", "MAP", "PROPERTY", "LIST", "ARRAY", "VECTOR")
}

// markResult marks the bar before the result, if the bracket at open holds a comprehension, a reduce or a FOREACH.
func (l lexemes) markResult(open int) {
	switch {
	case l.isListComprehension(open):
		l.markBar(open+3, l[open].partner, l.find(open, "WHERE") >= 0)
	case l.is(open, "(") && l.is(open-1, "FOREACH") && l.declares(open+1):
		l.markBar(open+3, l[open].partner, true)
	case l.is(open, "[") && l.startsSteps(l.afterPathVariable(open+1)) && l.find(open, ",") < 0:
		// Without a WHERE, a bar among labels is that of a list such as [(a)-->(b) OR a:A|B].
		l.markBar(open+1, l[open].partner, l.find(open, "WHERE") >= 0)
	case l.isReduce(open):
		l.markBar(l.find(open, ",")+1, l[open].partner, true)
	case l.is(open, "{") && l.is(open+2, ":") && l.declares(open+3):
		for i := l.markBar(open+5, l[open].partner, false); i < l[open].partner; i = l.after(i) {
			if l.is(i, ":") {
				l[i].kind = grammar.CypherParserKEY_COLON
				return
			}
		}
	}
}

// declares reports whether "x IN" starts at i.
func (l lexemes) declares(i int) bool { return l.isName(i) && l.is(i+1, "IN") }

func (l lexemes) isListComprehension(open int) bool {
	return l.is(open, "[") && l.declares(open+1) && l.find(open, ",") < 0
}

func (l lexemes) isReduce(open int) bool {
	return l.is(open, "(") && l.is(open-1, "REDUCE", "ALLREDUCE") && !l.is(open-2, ".") && l.is(open+2, "=") && l.find(open, ",") >= 0
}

func (l lexemes) afterPathVariable(i int) int {
	if l.isName(i) && l.is(i+1, "=") {
		return i + 2
	}
	return i
}

// markBar marks the first bar that cannot join labels or types, and returns its index, or end if there is none.
// If all could and orLast is set, it marks the last, as Neo4j reads [x IN l WHERE x:A|B | x].
func (l lexemes) markBar(start, end int, orLast bool) int {
	bar := end
	joins := start  // the index that follows the last label or type
	var cases []int // what bar was at the start of each open CASE, since none inside one can be meant
	for i := start; i < end && !l.is(i, ","); i = l.after(i) {
		switch {
		case l.is(i, "|") && i >= joins:
			l[i].kind = grammar.CypherParserRESULT_BAR
			return i
		case l.is(i, "|") && orLast && !l.is(i+1, ":"):
			bar = i
		case l.is(i-1, "."):
		case l.is(i, "CASE"):
			cases = append(cases, bar)
		case l.is(i, "END") && i >= joins && len(cases) > 0:
			bar, cases = cases[len(cases)-1], cases[:len(cases)-1]
		case i < joins:
		case l.is(i, "::") || l.is(i, "TYPED") && l.is(i-1, "IS", "NOT"):
			joins = l.afterType(i + 1)
		case l.is(i, ":") || l.is(i, "IS") && l[i].kind != grammar.CypherParserIS_TEST:
			joins = l.afterLabels(i + 1)
		}
	}
	if bar < end {
		l[bar].kind = grammar.CypherParserRESULT_BAR
	}
	return bar
}

// afterLabels returns the index that follows the label expression at i.
func (l lexemes) afterLabels(i int) int {
	if l.is(i-1, "IS") && l.is(i, "NOT") {
		i++
	}
	if l.is(i, "LABELED") && !l.is(i+1, "|") {
		i++
	}
	end := i
	for {
		for l.is(i, "!", ":") {
			i++
		}
		switch {
		case l.is(i, "$") && l.is(i+1, "ANY", "ALL") && l.is(i+2, "("):
			i += 2
		case l.is(i, "$") && l.is(i+1, "("):
			i++
		case !l.isName(i) && !l.is(i, "%", "("):
			return end
		}
		i = l.after(i)
		if l.is(i, ".", "(", "[", "{", "+", "-", "*", "/", "^", "||") || l.is(i-2, "|") && l.is(i-1, "NOT") && l.isName(i) {
			return end // that was no label, but the start of the result
		}
		end = i
		if !l.is(i, "|", "&", ":") {
			return end
		}
		i++
	}
}

// afterType returns the index that follows the type at i.
func (l lexemes) afterType(i int) int {
	angles := 0
	for ; ; i = l.after(i) {
		switch {
		case l.is(i, "<") && l.is(i-1, "LIST", "ARRAY", "ANY", "VALUE", "VECTOR"):
			angles++
		case l.is(i, ">") && angles > 0:
			angles--
		case l.is(i, "|") && l.startsType(i+1) && (angles > 0 || !l.is(i+2, ".", "(", "[", "{") || l.is(i+1, "VECTOR")):
		case l.is(i, "!", "(") || l.at(i).Kind == Word && l.at(i).key != "" && !l.is(i, "AND", "OR", "XOR", "WHERE", "THEN", "END"):
		default:
			return i
		}
	}
}
