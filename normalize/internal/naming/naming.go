// Package naming makes names in the style of Neo4j, and keeps them from clashing.
package naming

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/gofd-lang/gofd/gofd"
)

// A Namespace is the labels, the types or the constraint names that are taken.
type Namespace struct {
	separator string // before the number of a name that had to give way
	Taken     map[string]bool
	reserved  map[string]bool // taken, except to claim
}

func New(separator string, lists ...[]string) Namespace {
	n := Namespace{separator, map[string]bool{}, map[string]bool{}}
	n.Take(slices.Concat(lists...)...)
	return n
}

func (n Namespace) Take(names ...string) {
	for _, name := range names {
		n.Taken[name] = true
	}
}

func (n Namespace) Reserve(names ...string) {
	for _, name := range names {
		if !n.Taken[name] {
			n.Taken[name], n.reserved[name] = true, true
		}
	}
}

// Claim is like free, but may return a name that is reserved.
func (n Namespace) Claim(stem string) string {
	if !n.reserved[stem] {
		return n.Free(stem)
	}
	delete(n.reserved, stem)
	return stem
}

// Free takes and returns the first free name that starts with stem.
func (n Namespace) Free(stem string) string {
	name := Numbered(stem, n.separator, func(name string) bool { return n.Taken[name] })
	n.Take(name)
	return name
}

func Numbered(stem, separator string, taken func(string) bool) string {
	name := stem
	for i := 2; taken(name); i++ {
		name = stem + separator + strconv.Itoa(i)
	}
	return name
}

// words splits names at all but letters and digits, and where a capital starts a word.
func words(names ...string) []string {
	var all []string
	inWord := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r) }
	for _, chunk := range strings.FieldsFunc(strings.Join(names, " "), func(r rune) bool { return !inWord(r) }) {
		runes, start := []rune(chunk), 0
		for i := 1; i < len(runes); i++ {
			endsAcronym := i+1 < len(runes) && unicode.IsLower(runes[i+1])
			if unicode.IsUpper(runes[i]) && (!unicode.IsUpper(runes[i-1]) || endsAcronym) {
				all, start = append(all, string(runes[start:i])), i
			}
		}
		all = append(all, string(runes[start:]))
	}
	return all
}

// Pascal joins names as in OrderCustomerID. A name in capitals alone, as edge
// types are, is taken as ordinary words.
func Pascal(names ...string) string {
	var b strings.Builder
	for _, name := range names {
		if name == strings.ToUpper(name) {
			name = strings.ToLower(name)
		}
		for _, word := range words(name) {
			b.WriteString(mapFirst(word, unicode.ToUpper))
		}
	}
	return b.String()
}

func Camel(names ...string) string { return mapFirst(Pascal(names...), unicode.ToLower) }

func UpperSnake(names ...string) string { return strings.ToUpper(strings.Join(words(names...), "_")) }

func mapFirst(word string, f func(rune) rune) string {
	runes := []rune(word)
	if len(runes) > 0 {
		runes[0] = f(runes[0])
	}
	return string(runes)
}

func KeysOf(refs []gofd.Ref) []string {
	keys := make([]string, len(refs))
	for i, ref := range refs {
		keys[i] = ref.Key
	}
	return keys
}
