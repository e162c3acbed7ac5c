package words

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/gofd-lang/gofd/normalize/internal/naming"
)

// Thing returns the words for what a key stands for. Its aliases identify the same thing, and are among its attributes.
func Thing(key Name, aliases, attributes []Name) []string {
	family := slices.ContainsFunc(attributes, func(a Name) bool { return key.In(a).Shared > 0 })
	if len(key.Stem) > 0 && (family || key.Kind == Surrogate || isPlaceCode(key.Words)) {
		return spelledOut(key.Stem, attributes)
	}
	for _, alias := range aliases {
		namesake := slices.ContainsFunc(attributes, func(a Name) bool { return len(a.Words) > len(alias.Words) && alias.In(a).Whole() })
		if len(alias.Stem) > 0 && (alias.Kind.names() || namesake || len(key.Stem) == 0 && alias.Kind == Plain && !alias.Contact()) {
			return spelledOut(alias.Stem, attributes)
		}
	}
	if len(key.Stem) > 0 {
		return spelledOut(key.Stem, nil)
	}
	for _, a := range attributes {
		if len(a.Words) > 1 && len(a.Stem) > 0 && !slices.ContainsFunc(attributes, func(b Name) bool { return !slices.Contains(b.Words, a.Stem[0]) }) {
			return a.Stem[:1]
		}
	}
	return key.Words
}

// spelledOut drops a prefix of one letter, and writes customer for cust.
func spelledOut(stem []string, others []Name) (words []string) {
	if len(stem) > 1 && len(stem[0]) == 1 {
		stem = stem[1:]
	}
	for _, word := range stem {
		long := cmp.Or(abbreviations[word], word)
		for _, other := range others {
			// Kundenort is about Kunden, but custName and customerName are about one thing.
			if i := slices.IndexFunc(other.Stem, func(w string) bool { return len(w) > len(long) && alike(word, w) }); i >= 0 && other.Kind == Title {
				long = other.Stem[i]
			}
		}
		words = append(words, long)
	}
	return words
}

// Item returns the words for one item of a list.
func Item(list Name) []string {
	words := slices.Clone(list.Words)
	if n := len(words); n > 1 && (words[n-1] == "list" || kinds[Singular(words[n-1])].names() && kinds[Singular(words[n-1])] != Login) {
		words = words[:n-1]
	}
	if n := len(words); n > 0 {
		words[n-1] = Singular(words[n-1])
	}
	return words
}

// Shorten drops the words that a thing shares with its holder: the customer's city is a city.
func Shorten(thing []string, holder string) []string {
	own := Parse(holder).Words
	for len(thing) > 1 && slices.ContainsFunc(own, func(w string) bool { return alike(Singular(w), thing[0]) }) && kinds[thing[1]] == Plain {
		thing = thing[1:]
	}
	return thing
}

// Labels proposes labels for a thing that hangs off a holder, the best first.
func Labels(thing []string, holder string) []string {
	own := Parse(holder)
	label := cmp.Or(naming.Pascal(thing...), "Group")
	last := naming.Pascal(Item(own)...) + label
	if own.In(Name{Words: thing}).Whole() {
		last = label + "Group"
	}
	return []string{cmp.Or(naming.Pascal(Shorten(thing, holder)...), label), label, last}
}

// Links proposes types for the edge from a holder to a thing, the best first. A holder that is a row may be a part of it, as a line is of an order.
func Links(thing []string, holder string, row bool) []string {
	own, verb := Parse(holder), "has"
	switch n := len(thing); {
	case n == 0:
		thing = []string{"link"}
	case n > 1 && slices.Contains([]string{"by", "to", "in", "of", "at", "on", "for", "from"}, thing[n-1]):
		verb = ""
	case places[thing[n-1]] || isPlaceCode(thing):
		verb = "in"
	case row && len(own.Words) > n && slices.Equal(own.Words[:n], thing):
		verb = "of"
	}
	link := naming.UpperSnake(verb, strings.Join(thing, " "))
	return []string{link, naming.UpperSnake(strings.Join(Item(own), " "), link)}
}

// A Pool hands out names that differ in more than case from all that are taken.
type Pool map[string]bool

// Take marks names as used.
func (p Pool) Take(names ...string) {
	for _, name := range names {
		p[strings.ToLower(name)] = true
	}
}

// Pick takes the first proposal that is free, or else the last with a number.
func (p Pool) Pick(proposals []string, separator string) string {
	taken := func(name string) bool { return p[strings.ToLower(name)] }
	i := slices.IndexFunc(proposals, func(name string) bool { return !taken(name) })
	if i < 0 {
		i = len(proposals) - 1
	}
	name := naming.Numbered(proposals[i], separator, taken)
	p.Take(name)
	return name
}

// Combination returns the words for a thing with a key of several names. Those that are known stand for other things.
func Combination(key []Name, known []bool) (thing []string) {
	var own []Name
	for i, name := range key {
		if !known[i] && name.Identifies() && len(name.Stem) > 0 {
			own = append(own, name)
		}
	}
	// An invoice's number counts within its store, and still stands for an invoice.
	if len(own) == 1 && !slices.ContainsFunc(key, func(n Name) bool { return !n.Identifies() }) {
		return spelledOut(own[0].Stem, nil)
	}
	for _, identifier := range []bool{true, false} {
		for _, name := range key {
			for _, word := range Thing(name, nil, nil) {
				if name.Identifies() == identifier && !slices.Contains(thing, word) {
					thing = append(thing, word)
				}
			}
		}
	}
	return thing
}

// Under returns the words for a thing of the objects that have a value: UK postcode.
func Under(value any, key Name, thing []string) []string {
	prefix := key.Words
	switch value := value.(type) {
	case string:
		if own := Parse(value).Words; len(own) > 0 && len(own) <= 2 && len(own[0]) > 1 && unicode.IsLetter([]rune(value)[0]) {
			prefix = own
		}
	case bool:
		if !value {
			prefix = slices.Concat([]string{"not"}, prefix)
		}
	}
	return slices.Concat(prefix, thing)
}
