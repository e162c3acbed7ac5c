package appcode

import (
	"slices"
	"strings"
)

// A usage is what a program does with a string before it sends it.
type usage struct {
	open   bool // it adds to it, or changes it
	format byte // starts a placeholder, if it formats it
	margin bool
}

func (u *usage) add(other usage) {
	u.open, u.format, u.margin = u.open || other.open, max(u.format, other.format), u.margin || other.margin
}

var (
	formatters = []string{"Sprintf", "format", "Format"}
	builders   = []string{"append", "Append", "AppendLine", "appendLine", "AppendFormat", "WriteString", "Fprintf", "StringBuilder", "StringBuffer", "concat", "Concat", "push", "Replace", "ReplaceAll", "NewBufferString"}
	keywords   = []string{"return", "yield", "else", "in", "or", "and"}
)

// around returns what the code right around some tokens does with their string, and the first token of that code.
func (s *source) around(first, next int) (u usage, start int) {
	for {
		called, end := s.calls(next)
		u.add(called)
		next = end
		callee := first - 2
		isCall := s.isName(callee) && !s.is(callee, keywords...)
		switch {
		case s.is(first-1, "+", "+=") || s.is(next, "+", "+="):
			u.open = true
			return u, first
		case s.is(first-1, ",") && s.isName(first-2) || s.is(first-1, ",") && s.is(first-2, ")"):
			u.add(s.asSecondArgument(first))
			return u, first
		case !s.is(first-1, "("):
			return u, first
		case isCall && s.is(callee, formatters...) && s.formats != "" && s.language != python:
			u.format = s.formats[0]
		case isCall && s.is(callee, builders...):
			u.open = true
			return u, first
		case isCall && !s.is(callee, harmless...), !isCall && !s.is(next, ")"):
			return u, first
		}
		first, next = first-1, s.past(first-1)
		if isCall {
			for first--; s.is(first-1, ".") && s.isName(first-2); {
				first -= 2
			}
		}
	}
}

// asSecondArgument knows the calls that take a builder or a locale first.
func (s *source) asSecondArgument(first int) usage {
	const longest = 8
	for i := first - 2; i > max(0, first-longest); i-- {
		switch {
		case !s.is(i, "(") || s.past(i) <= first:
		case s.is(i-1, "Fprintf", "Fprint", "Fprintln"):
			return usage{open: true}
		case s.is(i-1, formatters...) && (s.is(i+1, "Locale", "CultureInfo") && s.formats != ""):
			return usage{format: s.formats[0]}
		}
	}
	return usage{}
}

// assignee returns the index of the name that the expression at a token is given to, or -1.
func (s *source) assignee(first int) int {
	switch name := first - 2; {
	case !s.is(first-1, "=", ":=") || !s.isName(name):
		return -1
	case s.is(name-1, ":") && s.isName(name-2) && !s.tokens[name].first, s.language == golang && s.is(name, "string"):
		return name - map[bool]int{false: 2, true: 1}[s.language == golang] // that was its type
	default:
		return name
	}
}

// names follows strings through the variables of one file.
type names struct {
	*source
	places map[string][]int
	leads  map[string][]int // where a name fills a hole at the start of a longer literal
}

func (n *names) index() {
	n.places, n.leads = map[string][]int{}, map[string][]int{}
	for i, t := range n.tokens {
		if l := t.literal; l != nil && len(l.gaps) > 0 {
			if gap := l.gaps[0]; strings.TrimSpace(n.text[l.body.start:gap.start]) == "" && strings.TrimSpace(n.text[gap.end:l.body.end]) != "" {
				name := strings.Trim(n.text[gap.start:gap.end], "${} ")
				name = name[strings.LastIndexByte(name, '.')+1:]
				n.leads[name] = append(n.leads[name], i)
			}
		} else if n.isName(i) {
			n.places[n.at(i)] = append(n.places[n.at(i)], i)
		}
	}
}

// usageOf returns all that is seen to be done with a chain's string.
func (n *names) usageOf(c chain) usage {
	u, first := n.around(c.first, c.next)
	u.add(c.usage)
	name := n.assignee(first)
	if name < 0 {
		return u
	}
	if n.places == nil {
		n.index()
	}
	places := n.places[n.at(name)]
	own, _ := slices.BinarySearch(places, name)
	// A constant may be used above its declaration.
	from, to := name, len(n.tokens)
	if !slices.ContainsFunc(places[:own], n.isAssigned) {
		from, own = -1, 0
	}
	for _, i := range places[own:] {
		if i > name && n.isAssigned(i) && n.replaces(i) {
			to = i
			break
		}
		if i != name {
			start := i
			for n.is(start-1, ".") && n.isName(start-2) {
				start -= 2
			}
			u.add(n.use(start, i+1))
		}
	}
	u.open = u.open || slices.ContainsFunc(n.leads[n.at(name)], func(i int) bool { return from < i && i <= to+2 })
	return u
}

// use is around for a variable. What is put before one is a message, or is seen as a query with a hole.
func (n *names) use(first, next int) usage {
	if n.is(first-1, "+") && n.isLiteral(first-2) {
		return usage{}
	}
	u, _ := n.around(first, next)
	u.margin = false
	return u
}

func (n *names) isAssigned(i int) bool { return n.is(i+1, "=", ":=") }

// replaces reports whether an assignment ends the life of the old value: it starts with a literal, and is in no other call.
func (n *names) replaces(i int) bool {
	value := i + 2
	for n.is(value, "(") {
		value++
	}
	return n.isLiteral(value) && !n.is(i-1, "(", ",") && !n.is(value+1, "+") && !n.isBranch(i)
}

// isBranch reports whether an assignment is an alternative to an earlier one, so that what follows applies to both.
func (n *names) isBranch(i int) bool {
	if n.is(i-1, "else") || n.is(i-1, ":", "{") && n.is(i-2, "else") {
		return true
	}
	start := i - 1
	for start > 0 && !n.tokens[start].first {
		start--
	}
	return n.is(i-1, ":", "{", ")") && (n.is(start, "if", "elif", "else", "case", "default") || n.is(start+1, "else"))
}
