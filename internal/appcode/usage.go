package appcode

// A usage is what a program does with a string before it sends it.
type usage struct {
	open   bool // it adds to it, or changes it
	format byte // starts a placeholder, if it formats it
	unsure bool // of the format, which only a variable of the same name has
	margin bool
}

func (u *usage) add(other usage) {
	*u = usage{u.open || other.open, max(u.format, other.format), u.unsure || other.unsure, u.margin || other.margin}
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
