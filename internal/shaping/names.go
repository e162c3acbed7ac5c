package shaping

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/gofd-lang/gofd/internal/slice"
)

// commonKeys say nothing of what they identify.
var commonKeys = []string{"id", "name", "code", "key", "title", "number", "uuid"}

var separators = strings.NewReplacer("_", "", " ", "", "-", "")

func fold(name string) string { return separators.Replace(strings.ToLower(name)) }

// Identifies reports whether a key is named as those are that identify a node.
func Identifies(key string) bool {
	return slices.Contains(commonKeys, fold(key)) || keySuffix.MatchString(key)
}

// Refers reports whether a property is named as a reference to the key of a
// label would be: customerID or billedCustomer for Customer.id, and isbn for Book.isbn.
func Refers(property, label, key string) bool {
	property, label, folded := fold(property), fold(label), fold(key)
	if strings.HasSuffix(property, label) && Identifies(key) {
		return true
	}
	if slices.Contains(commonKeys, folded) {
		folded = label + folded
	}
	return property == folded || strings.HasPrefix(folded, label) && strings.HasSuffix(property, folded)
}

var keySuffix = regexp.MustCompile(`(?:([\p{Ll}\d])(?:ID|Id|Key|Code|No|Number|Name)|(.)[_ -](?i:id|key|code|no|number|name))$`)

// freeLabel takes a name for the nodes of m: Order for orderID.
func freeLabel(m *maker, taken map[string]int) string {
	keys := Keys(m.Determinant)
	short := strings.Join(slice.Map(keys, func(key string) string { return pascal(keySuffix.ReplaceAllString(key, "$1$2")) }), "")
	label := cmp.Or(short, "Fact")
	if taken[label] > 0 {
		label = cmp.Or(strings.Join(slice.Map(keys, pascal), ""), label)
	}
	for stem := label; taken[label] > 0; {
		taken[stem]++
		label = stem + strconv.Itoa(taken[stem])
	}
	taken[label] = 1
	return label
}

func pascal(name string) string {
	if name == strings.ToUpper(name) {
		name = strings.ToLower(name)
	}
	var b strings.Builder
	for word := range strings.FieldsFuncSeq(name, func(r rune) bool { return !unicode.In(r, unicode.L, unicode.N, unicode.M) }) {
		runes := []rune(word)
		runes[0] = unicode.ToUpper(runes[0])
		b.WriteString(string(runes))
	}
	return b.String()
}
