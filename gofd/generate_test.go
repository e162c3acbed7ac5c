package gofd_test

import (
	"fmt"
	"strings"

	"pgregory.net/rapid"

	"github.com/gofd-lang/gofd/gofd"
)

var anyName = rapid.SampledFrom([]string{
	"a", "b", "n", "e", "as", "VIA", "graph", "where", "größe", "Key", "a b", "`", "//", ";", ":&", "1st", strings.Repeat("long", 9),
})

func someNames(t *rapid.T, most int) []string {
	return rapid.SliceOfNDistinct(anyName, 0, most, rapid.ID).Draw(t, "names")
}

func oneOf[T any](t *rapid.T, choices ...T) T { return rapid.SampledFrom(choices).Draw(t, "choice") }

// anyScope draws objects in any order, so an edge may come before its ends.
func anyScope(t *rapid.T, names func() []string) gofd.Scope {
	nodes, edges := rapid.IntRange(1, 3).Draw(t, "nodes"), rapid.IntRange(0, 3).Draw(t, "edges")
	places := rapid.Permutation([]int{0, 1, 2, 3, 4, 5}[:nodes+edges]).Draw(t, "places")
	variables := append(someNames(t, 6), "", "", "", "", "", "")
	objects := make([]gofd.Object, len(places))
	for i, place := range places {
		objects[place] = gofd.Object{Variable: variables[place], Labels: names(), Keys: names()}
		if o := &objects[place]; i >= nodes {
			o.Edge, o.Source, o.Target = true, oneOf(t, places[:nodes]...), oneOf(t, places[:nodes]...)
		}
	}
	return gofd.Scope{Objects: objects}
}

func anyDependency(t *rapid.T) gofd.Dependency {
	scope := anyScope(t, func() []string { return someNames(t, 3) })
	var refs []gofd.Ref
	for i, object := range scope.Objects {
		for _, key := range append([]string{""}, object.Keys...) {
			refs = append(refs, gofd.Ref{Object: i, Key: key})
		}
	}
	return gofd.Dependency{
		Scope:       scope,
		Determinant: rapid.SliceOfN(rapid.SampledFrom(refs), 0, 4).Draw(t, "determinant"),
		Dependents:  rapid.SliceOfN(rapid.SampledFrom(refs), 1, 4).Draw(t, "dependents"),
	}
}

// anySchema draws a file without errors, in a careless layout and full of comments.
func anySchema(t *rapid.T) string {
	var b strings.Builder
	count := 0
	comment := func(indent string) string {
		count++
		text := oneOf(t, "/* %d */", "/* %d\nmore */", "// %d `\n"+indent, "// gofd:ignore code%d \n"+indent)
		return fmt.Sprintf(text, count)
	}
	indent, closed := "", true
	for i := range rapid.IntRange(0, 4).Draw(t, "statements") {
		if closed {
			indent = oneOf(t, "", "", "  ", "\t")
		}
		if !closed || i == 0 || oneOf(t, true, false) {
			b.WriteString(oneOf(t, "\n", "\n\n\n") + indent)
			if oneOf(t, false, true) {
				b.WriteString(comment(indent))
			}
		}
		text := oneOf(t, "", fmt.Sprintf("name%d: ", i)) + anyDependency(t).String() + oneOf(t, "", " as `L`", " via V AS L")
		if i == 1 && oneOf(t, false, true) {
			text = "Graph 'g'"
		}
		closed = oneOf(t, false, true)
		if closed {
			text += " ;"
		}
		// Deeper than any line before, since a statement may start in the middle of one.
		deeper := strings.Repeat(" ", 5+2*i)
		quoted := false
		for j, r := range text {
			if !quoted && j > 0 && strings.ContainsRune(" ,.&)]", r) {
				switch rapid.IntRange(0, 15).Draw(t, "gap") {
				case 5:
					b.WriteString("\n" + deeper)
				case 6:
					b.WriteString(comment(deeper))
				case 7:
					b.WriteString("\n" + comment(deeper) + "\n" + deeper)
				}
			}
			quoted = quoted != (r == '`')
			b.WriteRune(r)
		}
		if oneOf(t, false, true) {
			b.WriteString(" " + comment(""))
		}
		if !closed {
			indent = ""
		}
	}
	return strings.ReplaceAll(b.String(), "\n", oneOf(t, "\n", "\r\n", "\r"))
}
