package appcode

import (
	"slices"
	"strings"
)

// assignee returns the index of the name that the expression at a token is given to, or -1.
func (s *source) assignee(first int) int {
	switch name := first - 2; {
	case !s.is(first-1, "=", ":=") || !s.isName(name) || s.language == python && s.tokens[name].inside:
		return -1
	case s.language == golang && s.is(name, "string"):
		return name - 1
	case s.is(name-1, ":") && s.isName(name-2) && (s.is(name, "str", "string") || strings.HasSuffix(s.at(name), "String")):
		return name - 2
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
	from, to := n.scope(name)
	places, formatted := n.places[n.at(name)], u.format != 0
	start, _ := slices.BinarySearch(places, from)
	own, _ := slices.BinarySearch(places, name)
	// A constant may be used above its declaration.
	if slices.ContainsFunc(places[start:own], n.isAssigned) {
		from, start = name, own
	}
	for _, i := range places[start:] {
		if i >= to {
			break
		}
		if i > name && n.isAssigned(i) && n.replaces(i) {
			to = i + 3 // its literal may start with the old value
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
	u.unsure = u.format != 0 && !formatted && !slices.ContainsFunc(c.parts, func(p part) bool {
		return p.literal != nil && p.literal.holes != braces && strings.IndexByte(n.text[p.start:p.end], u.format) >= 0
	})
	u.open = u.open || slices.ContainsFunc(n.leads[n.at(name)], func(i int) bool { return from < i && i < to })
	return u
}

// scope returns the tokens among which a variable is known: those of its function or block if it is surely local, or else all.
func (s *source) scope(name int) (from, to int) {
	if s.language == python {
		return s.function(name)
	}
	declared := s.is(name+1, ":=") || s.isName(name-1) && !s.tokens[name].first && !s.is(name-1, "else") && (s.language != javaScript || !s.is(name-1, "var"))
	for i := name; declared && i > 0; i-- {
		if partner := int(s.tokens[i].partner); partner >= 0 && partner < i {
			i = partner
		} else if s.is(i, "{") {
			// A member of a class or of an object is known outside it.
			if isMember := s.language == kotlin || !s.is(i-1, ")", ">") && s.language != golang && !s.is(name-1, "const", "let", "var"); isMember {
				break
			}
			return i, s.past(i)
		}
	}
	return 0, len(s.tokens)
}

// function is scope for Python.
func (s *source) function(name int) (from, to int) {
	depth := func(i int) int { return len(indentAt(s.text, s.tokens[i].start)) }
	startsLine := func(i int) bool { return i == 0 || s.tokens[i].first && !s.tokens[i].inside }
	for least, i := depth(name), name; i >= 0 && least > 0 && !s.is(name-1, ".") && !s.is(i, "global", "nonlocal"); i-- {
		if !startsLine(i) || depth(i) >= least {
			continue
		}
		if least = depth(i); s.is(i, "def") || s.is(i+1, "def") {
			for to = name; to < len(s.tokens) && (!startsLine(to) || depth(to) > least); {
				to++
			}
			return i, to
		}
	}
	return 0, len(s.tokens)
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
