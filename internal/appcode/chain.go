package appcode

import "slices"

// A chain is the literals and the expressions that make one string.
type chain struct {
	span
	parts       []part
	first, next int // its first token, and the one after its last
	usage
}

type part struct {
	span
	literal *literal // nil for an expression
	format  byte     // starts a placeholder, if a method or an operator formats the literal
	margin  bool     // Kotlin's trimMargin takes that off
	bound   bool     // a method or an operator takes this literal alone
}

// chains returns those among the tokens, in the order of their starts.
func (s *source) chains() (chains []chain) {
	taken := map[*literal]bool{}
	for i, t := range s.tokens {
		if t.literal == nil || taken[t.literal] {
			continue
		}
		c := s.chain(i)
		for _, p := range c.parts[1:] {
			taken[p.literal] = true
		}
		chains = append(chains, c)
	}
	return chains
}

func (s *source) chain(i int) chain {
	c := chain{first: i}
	for {
		if s.isLiteral(i) {
			i = s.literals(&c, i)
		} else if end := s.operand(i); end > i {
			c.parts, i = append(c.parts, part{span: span{s.tokens[i].start, s.tokens[end-1].end}}), end
		} else {
			c.open, i = true, i-1
			break
		}
		if !s.is(i, "+") {
			break
		}
		i++
	}
	c.next, c.span = i, span{s.tokens[c.first].start, s.tokens[i-1].end}
	return c
}

// literals takes one, those that Python joins to it, and what is called on them.
func (s *source) literals(c *chain, i int) int {
	from := len(c.parts)
	for ok := true; ok; ok = s.language == python && s.isLiteral(i) && (s.tokens[i].inside || !s.tokens[i].first) {
		c.parts = append(c.parts, part{span: s.tokens[i].span, literal: s.tokens[i].literal})
		i++
	}
	u, end := s.calls(i)
	for k := from; k < len(c.parts); k++ {
		c.parts[k].format, c.parts[k].margin, c.parts[k].bound = u.format, u.margin, end > i
	}
	c.open = c.open || u.open
	return end
}

// harmless are the methods and functions that change at most the blanks of a string.
var harmless = []string{"strip", "lstrip", "rstrip", "trim", "Trim", "trimStart", "trimEnd", "TrimSpace", "trimIndent", "stripIndent", "dedent", "Dedent", "cleandoc", "toString", "ToString"}

// calls reads the methods and the operator % after a string.
func (s *source) calls(i int) (u usage, end int) {
	for {
		switch {
		case s.is(i, "%") && s.language == python:
			u.format = '%'
			return u, max(i+1, s.operand(i+1))
		case !s.is(i, ".") || !s.is(i+2, "("):
			return u, i
		case s.is(i+1, "format", "format_map", "formatted"):
			u.format = map[bool]byte{false: '%', true: '{'}[s.language == python]
		case s.is(i+1, "trimMargin") && s.is(i+3, ")"):
			u.margin = true
		case !slices.Contains(harmless, s.at(i+1)):
			u.open = true
		}
		i = s.past(i + 2)
	}
}

// operand returns the index after an expression that binds more tightly than a plus.
func (s *source) operand(i int) int {
	for needsValue := true; i < len(s.tokens); i = s.past(i) {
		switch {
		case s.is(i, "(", "[") && (needsValue || !s.tokens[i].first), s.is(i, "{") && needsValue:
			needsValue = false
		case s.is(i, ".", "*", "/", "%", "-", "$"), s.is(i, "?", "!") && s.is(i+1, "."):
			needsValue = true
		case needsValue && (s.isLiteral(i) || wordLength(s.at(i)) > 0):
			needsValue = s.is(i, "await", "new")
		default:
			return i
		}
	}
	return i
}
