package appcode

import (
	"regexp"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/cypher/parse"
)

const (
	patternStart = `\s*(?i:(?:repeatable|different)\s+\w+\s+)?(?:\S+\s*=\s*)?(?:[\w ]+\s*\(?\s*)??\(`
	// surePattern is a node that no sentence has: with a label, properties or an edge.
	surePattern = `\(\s*[\pL\d_]*\s*(?::\s*[\pL_$!(` + "`" + `]|\{|\)\s*<?-[-\[>])`
)

var (
	// clause finds what is likely Cypher, anywhere in a text.
	clause      = regexp.MustCompile(`\b(?:MATCH|MERGE|CREATE)\s*\(|(?i:\b(?:match|merge|create)\s*)\(\w*:\w`)
	startsMatch = regexp.MustCompile(`^(?i:(?:optional\s+)?match|merge|create|insert)\b` + patternStart)
	hasMatch    = regexp.MustCompile(`(?i:\b(?:match|merge|create|insert))\b` + patternStart)
	hasPattern  = regexp.MustCompile(surePattern)
	lonePattern = regexp.MustCompile(`(?:^|[^\w)\]]|MATCH|MERGE|CREATE)` + surePattern) // and no call
	// holePattern is a clause whose whole pattern is filled in. Only capitals and a second clause tell it from a sentence.
	holePattern = regexp.MustCompile(`^(?:UNWIND .* )?(?:(?:OPTIONAL )?MATCH|MERGE|CREATE) (?:\w+ ?= ?)?` + holeWord + `\S* (?:WHERE|WITH|RETURN|DETACH|DELETE|SET|REMOVE|OPTIONAL|MATCH|MERGE|CREATE|ON CREATE|ON MATCH)\b`)
	otherCode   = regexp.MustCompile(`==|&&|\) => `)
	ownCall     = regexp.MustCompile(`(?i)\bcall\s+(?:db|dbms|apoc|gds|genai|tx)\.[\w.]+|\bcall\s+[\w.]+\s*\((?s:.*)\byield\b`)
	schemaStart = regexp.MustCompile(`^(?is:create\s+(?:\w+\s+){0,3}(?:index|constraint)\b.*\b(?:for|on)\s*(?:\(\s*\w*\s*[:)]|:))`)
)

func mentionsNeo4j(text string) bool {
	return slices.ContainsFunc([]string{"neo4j", "Neo4j", "NEO4J", "cypher", "Cypher"}, func(word string) bool { return strings.Contains(text, word) })
}

// mayBeQuery is a quick test of a string's source, which nearly all other strings fail.
func mayBeQuery(source string) bool {
	if len(source) < len("CALL db.x") || !strings.ContainsAny(source, "(.") && !strings.Contains(source, "MATCH ") && !strings.Contains(source, "MERGE ") && !strings.Contains(source, "CREATE ") {
		return false
	}
	lower := strings.ToLower(source)
	return slices.ContainsFunc([]string{"match", "merge", "create", "call", "insert"}, func(word string) bool { return strings.Contains(lower, word) })
}

func code(text string) []parse.Token {
	return slices.DeleteFunc(parse.Tokens(text), func(t parse.Token) bool { return t.Kind == parse.Comment })
}

func is(tokens []parse.Token, i int, words ...string) bool {
	if i < 0 || i >= len(tokens) || tokens[i].Kind != parse.Word && tokens[i].Kind != parse.Symbol {
		return false
	}
	return slices.ContainsFunc(words, func(word string) bool { return strings.EqualFold(tokens[i].Text, word) })
}

// startsQuery reports whether a text starts as a query does, and not as a sentence or as SQL. Its holes are words.
func startsQuery(text string) bool {
	pieces := parse.Split(text)
	return slices.ContainsFunc(pieces, func(p parse.Piece) bool { return !p.Shell && isStatement(text[p.Start:p.End]) }) &&
		(pieces[0].Shell || !isProse(code(text[:pieces[0].End])) || isStatement(text[pieces[0].Start:pieces[0].End]) || is(code(text), 0, "DROP"))
}

func isStatement(text string) bool {
	tokens := code(text)
	for len(tokens) > 1 && (is(tokens, 0, "EXPLAIN", "PROFILE") || strings.HasPrefix(tokens[0].Text, holeWord)) {
		tokens = tokens[1:]
	}
	if len(tokens) == 0 {
		return false
	}
	text = bare(text, tokens)
	switch {
	case schemaStart.MatchString(text), holePattern.MatchString(text) && !isProse(tokens):
		return true
	case is(tokens, 0, "CREATE", "MERGE", "INSERT") && is(tokens, 1, "INTO", "TABLE", "INDEX", "UNIQUE", "OR", "VIEW"):
		return false
	case is(tokens, 0, "{") && is(tokens, 2, ":"): // JSON
		return false
	case startsMatch.MatchString(text):
	case !is(tokens, 0, "WITH", "UNWIND", "CALL", "OPTIONAL", "RETURN", "LOAD", "USE", "USING", "CYPHER", "FOREACH", "FOR", "LET", "WHEN", "{"):
		return false
	case ownCall.MatchString(text):
		return !isProse(tokens) || parses(text)
	case !hasMatch.MatchString(text) && !hasPattern.MatchString(text):
		return false
	}
	capitals, sure := tokens[0].Text == strings.ToUpper(tokens[0].Text) && !is(tokens, 0, "{"), hasPattern.MatchString(text)
	if parses(text) {
		return capitals || sure || slices.ContainsFunc(tokens[1:], func(t parse.Token) bool { return is([]parse.Token{t}, 0, "RETURN", "DELETE", "SET") })
	}
	// A mistake in it must not hide it.
	sentence := !capitals && tokens[0].Text != strings.ToLower(tokens[0].Text)
	return capitals && sure && clause.MatchString(text) || !isProse(tokens) && (capitals && clause.MatchString(text) || sure && hasMatch.MatchString(text) && !sentence)
}

// bare returns the stretch of a text that some tokens cover, with a plain blank for all that lies between two.
func bare(text string, tokens []parse.Token) string {
	var b strings.Builder
	for i, t := range tokens {
		if i > 0 && tokens[i-1].End < t.Start {
			b.WriteByte(' ')
		}
		b.WriteString(text[t.Start:t.End])
	}
	return b.String()
}

func parses(text string) bool {
	_, err := parse.Statement(text)
	return err == nil
}

const holeWord = "gofdhole"

var cypherWords = strings.Fields(`MATCH OPTIONAL WHERE RETURN WITH UNWIND AS ORDER BY ASC DESC ASCENDING DESCENDING SKIP OFFSET LIMIT SET REMOVE DELETE DETACH
	CREATE MERGE ON CALL YIELD UNION ALL DISTINCT AND OR XOR NOT IN IS NULL STARTS ENDS CONTAINS CASE WHEN THEN ELSE END EXISTS FOREACH
	LOAD CSV HEADERS USE USING INDEX TRANSACTIONS OF ROWS CYPHER EXPLAIN PROFILE`)

// isProse reports whether two words follow each other of which neither is a keyword or a hole.
func isProse(tokens []parse.Token) bool {
	plain := func(i int) bool {
		return tokens[i].Kind == parse.Word && !is(tokens, i, cypherWords...) && !strings.Contains(tokens[i].Text, holeWord)
	}
	for i := 1; i < len(tokens); i++ {
		if plain(i-1) && plain(i) {
			return true
		}
	}
	return false
}

// isWhole reports whether a statement could be sent as it is: it ends as a query must, and does not go on from another.
func isWhole(text string) bool {
	tokens := code(text)
	if is(tokens, 0, "WITH") && len(tokens) > 1 && (tokens[1].Kind == parse.Word && !is(tokens, 2, "(", ".") && !is(tokens, 1, "true", "false", "null", "CASE") || is(tokens, 1, "*")) {
		return false
	}
	whole, depth := true, 0
	for i := range tokens {
		switch {
		case is(tokens, i, "(", "[", "{"):
			depth++
		case is(tokens, i, ")", "]", "}"):
			depth--
		case depth > 0 || is(tokens, i-1, ".", ":", "AS", "ON", "STARTS", "ENDS"):
		case is(tokens, i, "MATCH", "WITH", "UNWIND", "UNION"):
			whole = false
		case is(tokens, i, "RETURN", "CREATE", "INSERT", "MERGE", "SET", "REMOVE", "DELETE", "FOREACH", "CALL", "FINISH"):
			whole = true
		}
	}
	return whole
}

var goesOn = regexp.MustCompile(`^\W*(?:\\n)?\s*(?:WHERE|AND|OR|RETURN|WITH|SET|REMOVE|DELETE|DETACH|ON|ORDER|SKIP|LIMIT|UNION|YIELD)\b`)

// movedIn returns the first name in a fragment of Cypher that moves. Where a fragment could be SQL as well, it counts only near Cypher.
func (j judge) movedIn(text string, nearCypher, added bool) (parse.Token, bool) {
	if otherCode.MatchString(text) {
		return parse.Token{}, false
	}
	tokens := code(text)
	sure, likely := lonePattern.MatchString(text) || strings.Contains(text, "-["), added
	for i, t := range tokens {
		switch {
		case is(tokens, i, "?", "SELECT", "FROM", "JOIN"), t.Kind == parse.Parameter && nameLength(t.Text) == 0 && !sure:
			return parse.Token{}, false
		case t.Kind == parse.Parameter, t.Kind == parse.Word && t.Text == "RETURN":
			sure = true
		case is(tokens, i, "=", "<", ">", "<=", ">=", "<>", "=~"), is(tokens, i, cypherWords...) && (i == 0 || t.Text == strings.ToUpper(t.Text)):
			likely = true
		}
	}
	if !sure && (!likely || !nearCypher) || isProse(tokens) {
		return parse.Token{}, false
	}
	for i, t := range tokens {
		named := is(tokens, i-1, ".") && tokens[i-1].End == t.Start || is(tokens, i-1, ":", "|") || is(tokens, i-1, "{", ",") && is(tokens, i+1, ":")
		if named && (t.Kind == parse.Word || t.Kind == parse.QuotedName) && j.moves(t.Text) {
			return t, true
		}
	}
	return parse.Token{}, false
}
