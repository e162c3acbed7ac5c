// Package words reads the names of properties as a person would, and makes names for labels and links.
package words

import (
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/normalize/internal/naming"
)

// A Kind is what a name says of its values.
type Kind int

// The kinds.
const (
	Plain     Kind = iota
	Surrogate      // customerID
	Code           // orderNo, sku
	Login          // email: it identifies, but can change
	Title          // productName
	Measure
	Period // a day, a year, a term
	Instant
	Prose
)

// A Name is a key or a label, taken apart.
type Name struct {
	Words []string // in lower case
	// Stem is the thing that it names: the words without the one that says "id" or "name".
	Stem []string
	Kind Kind
}

// Parse takes a name in any style.
func Parse(text string) Name {
	all := strings.FieldsFunc(strings.ToLower(naming.UpperSnake(strings.ReplaceAll(text, "IDs", "Ids"))), func(r rune) bool { return r == '_' })
	if len(all) == 0 {
		return Name{}
	}
	if strings.HasSuffix(text, "#") {
		all = append(all, "no")
	}
	if isPlaceCode(all) {
		return Name{all, all, Code}
	}
	all = append(all[:len(all)-1], unglue(all[len(all)-1])...)
	first, last := kinds[all[0]], kinds[all[len(all)-1]]
	switch {
	case last.names():
		return Name{all, all[:len(all)-1], last}
	case first == Code && len(all) > 1 && (all[1] == "of" || counters[all[0]] && Singular(all[len(all)-1]) != all[len(all)-1]):
		return Name{all, all, Measure}
	case first.names() && first != Login && last == Plain:
		return Name{all, all[1:], first}
	case last == Plain && len(all) > 1 && leading[all[0]]:
		return Name{all, all, first}
	}
	return Name{all, all, last}
}

// names reports whether a word of this kind says how a thing is named, and not which thing.
func (k Kind) names() bool { return k >= Surrogate && k <= Title }

// Identifies reports whether the name is that of an identifier.
func (n Name) Identifies() bool { return n.Kind >= Surrogate && n.Kind <= Login }

func isPlaceCode(all []string) bool {
	last := all[len(all)-1]
	return placeCodes[last] || len(all) > 1 && placeCodes[all[len(all)-2]+last]
}

// unglue splits customerid and Kundennummer.
func unglue(word string) []string {
	if _, known := kinds[word]; !known && !notGlued[word] && !strings.HasSuffix(word, "oid") {
		for _, suffix := range glued {
			if stem, ok := strings.CutSuffix(word, suffix); ok && len(stem) >= 3 {
				return []string{stem, suffix}
			}
		}
	}
	return []string{word}
}

// alike reports whether two words are one, or one is short for the other: cust, dept.
func alike(a, b string) bool {
	if len(a) > len(b) {
		a, b = b, a
	}
	switch {
	case a == b:
		return true
	case len(a) < 3 || a[0] != b[0]:
		return false
	case strings.ContainsAny(b, "0123456789"):
		return false // col1 is not short for col12
	}
	return strings.HasPrefix(b, a) && !notShort[a] || Singular(b) == a || abbreviations[a] == b
}

// An Affinity says how much one name is named after another. The zero value is not at all.
type Affinity struct{ Shared, Unshared int }

// Whole reports whether all of the stem is there.
func (a Affinity) Whole() bool { return a.Shared > 0 && a.Unshared == 0 }

// Closer reports whether a is the better match.
func (a Affinity) Closer(b Affinity) bool {
	return a.Shared > b.Shared || a.Shared == b.Shared && a.Unshared < b.Unshared
}

// In says how much of n's stem is in another name, as customerID is in customerCountry.
func (n Name) In(other Name) (a Affinity) {
	for _, word := range n.Stem {
		if slices.ContainsFunc(other.Words, func(w string) bool { return alike(word, w) }) {
			a.Shared++
		} else {
			a.Unshared++
		}
	}
	if a.Shared == 0 {
		return Affinity{}
	}
	return a
}

// Names reports whether n's stem ends as a label does, as that of billingCustomerID does for Customers.
func (n Name) Names(label Name) bool {
	if len(n.Stem) == 0 || len(label.Words) == 0 {
		return false
	}
	ours, theirs := Singular(n.Stem[len(n.Stem)-1]), Singular(label.Words[len(label.Words)-1])
	return alike(ours, theirs) || strings.Join(n.Stem, "") == Singular(strings.Join(label.Words, ""))
}

// Recursive reports whether n is a usual name for another thing of the kind that the names stand for, such as its parent.
func (n Name) Recursive(kind ...Name) bool {
	human := slices.ContainsFunc(kind, func(k Name) bool {
		return slices.ContainsFunc(k.Words, func(word string) bool { return people[Singular(word)] })
	})
	return slices.ContainsFunc(n.Stem, func(word string) bool { return relatives[word] || human && colleagues[word] })
}

// Contact reports whether n is a way to reach a thing, which it may happen to have to itself.
func (n Name) Contact() bool {
	return len(n.Words) > 0 && isPlaceCode(n.Words) || slices.ContainsFunc(n.Words, func(word string) bool { return contacts[word] })
}

// Personal reports whether n is a part of a person's name, which strangers share.
func (n Name) Personal() bool {
	last := strings.Join(n.Words[max(0, len(n.Words)-2):], "")
	return len(n.Words) > 0 && (personal[last] || personal[n.Words[len(n.Words)-1]])
}

// Plural reports whether n is named like a list.
func (n Name) Plural() bool {
	return len(n.Words) > 0 && (Singular(n.Words[len(n.Words)-1]) != n.Words[len(n.Words)-1] || n.Words[len(n.Words)-1] == "list")
}

// Singular knows the regular plurals of English.
func Singular(word string) string {
	ends := func(suffixes ...string) bool {
		return slices.ContainsFunc(suffixes, func(s string) bool { return strings.HasSuffix(word, s) })
	}
	switch one, ok := irregular[word]; {
	case ok:
		return one
	case len(word) < 3 || !ends("s") || ends("ss", "us", "is"):
		return word
	case ends("ies") && len(word) > 4:
		return word[:len(word)-3] + "y"
	case ends("sses", "xes", "ches", "shes"):
		return word[:len(word)-2]
	}
	return word[:len(word)-1]
}
