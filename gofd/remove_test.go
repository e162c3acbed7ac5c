package gofd_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"pgregory.net/rapid"

	"github.com/gofd-lang/gofd/gofd"
)

func TestRemoveKeepsLayout(t *testing.T) {
	// What starts at « is removed. S stands for a statement.
	for marked, want := range map[string]string{
		"S\n«S\nS\n":              "S\nS\n",
		"// above\r\n  «S  \r\nS": "S",
		"«S // after\n":           "",
		"// file\n\n// one\n/* two\n */\n«S // three\n// next\nS": "// file\n\n// next\nS",
		"S // first\n«S\nS":                                   "S // first\nS",
		"S\n  // first\n«S\nS":                                "S\n  // first\nS",
		"// both\n«S; S // second":                            "// both\nS // second",
		"// both\nS; «S // second":                            "// both\nS;",
		"// gofd:ignore x\n\n// why\n«S\nS":                   "\nS",
		"S; «S\nS":                                            "S;\nS",
		"«S; S":                                               "S",
		"S\n«S;\n  S":                                         "S\n;\n  S",
		"«(a) // one\n  :: /* two */ a => a\nS":               "S",
		"// gofd:ignore x\n«S // gofd:ignore y\nS":            "S",
		"S «// gofd:ignore x\nS":                              "S\nS",
		"S\n  «// gofd:ignore x\nS":                           "S\nS",
		"(a::x&y) :: «a.x, a.y => a":                          "(a::x&y) :: a.y => a",
		"(a::x&y)::a=>a.x,«a.y,a":                             "(a::x&y)::a=>a.x,a",
		"(a::x) WHERE «a.x = 1 :: a => a":                     "(a::x) :: a => a",
		"(a::x)\n  WHERE «a.x = 1\n  :: a => a":               "(a::x)\n  :: a => a",
		"(a::x) WHERE«'a'=a.x AND a=a REQUIRE a=a":            "(a::x) WHERE a=a REQUIRE a=a",
		"(a) REQUIRE a.x = 1 AND «a.y = 2 // why":             "(a) REQUIRE a.x = 1 // why",
		"(a) REQUIRE «a.x = 1":                                "(a) REQUIRE a.x = 1",
		"(a::x) :: «a.x => a":                                 "(a::x) :: => a",
		"(a::x) :: a => a,«a.`x`AS L":                         "(a::x) :: a => a AS L",
		"(a::x) :: a\n  => a,\n     «a.x\nS":                  "(a::x) :: a\n  => a\nS",
		"(a::x) :: a\n  => a, // why\n     «a.x\nS":           "(a::x) :: a\n  => a // why\nS",
		"(a::x) :: a\n  => «a, // why\n     a.x\nS":           "(a::x) :: a\n  => // why\n     a.x\nS",
		"(a::x) :: a, // why\n   «a.x => a // last\n":         "(a::x) :: a // why\n    => a // last\n",
		"(a::x) :: a => a, // why\n «a.x // gofd:ignore x\nS": "(a::x) :: a => a // why\n ; // gofd:ignore x\nS",
		"(a) :: a => a,\n  «a; S\n  S":                        "(a) :: a => a;\n  S\n  S",
		" «(a) :: a\n=> a; (b)\n :: b => b":                   " ;\n(b)\n :: b => b",
	} {
		expand := strings.NewReplacer("AS", "AS", "S", "(s) :: s => s").Replace
		at := strings.Index(expand(marked), "«")
		f := parseClean(t, unmark.Replace(expand(marked)))
		var edits []gofd.Edit
		for _, comment := range f.Comments {
			if comment.Start == at {
				edits = f.RemoveComment(comment)
			}
		}
		for _, s := range f.Statements {
			if s.Span.Start == at {
				edits = f.RemoveStatement(s)
			}
			for _, literal := range slices.Concat(s.Where, s.Require) {
				if literal.Span.Start == at {
					edits = f.RemoveLiteral(s, literal)
				}
			}
			for _, reference := range slices.Concat(s.Determinant, s.Dependents) {
				if reference.Span.Start == at {
					edits = f.RemoveReference(s, reference)
				}
			}
		}
		if got := apply(t, f.Text, edits); got != expand(want) {
			t.Errorf("%q: got %q, want %q", marked, got, expand(want))
		}
	}
}

// Any removals whose edits do not overlap take out what they should, and nothing else.
func TestRemovalsCombine(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := parseClean(t, anySchema(t))
		var edits []gofd.Edit
		maybe := func(more []gofd.Edit) bool {
			if _, err := gofd.ApplyEdits(f.Text, slices.Concat(edits, more)); err != nil || oneOf(t, true, false) {
				return false
			}
			edits = append(edits, more...)
			return true
		}
		want := contentOf(f)
		for i, s := range slices.Backward(f.Statements) {
			if maybe(f.RemoveStatement(s)) {
				want.Statements = slices.Delete(want.Statements, i, i+1)
				for _, comment := range commentsRemovedWith(t, f, i) {
					want.Comments = slices.DeleteFunc(want.Comments, func(c string) bool { return slices.Contains(contentOf(gofd.Parse(comment)).Comments, c) })
				}
				continue
			}
			shrink := func(refs []gofd.Ref, written []gofd.Reference, least int) []gofd.Ref {
				refs = slices.Clone(refs)
				for j, reference := range slices.Backward(written) {
					if len(refs) > least && maybe(f.RemoveReference(s, reference)) {
						refs = slices.Delete(refs, j, j+1)
					}
				}
				return refs
			}
			thin := func(literals []gofd.Literal, written []gofd.Equality, least int) []gofd.Literal {
				literals = slices.Clone(literals)
				for j, literal := range slices.Backward(written) {
					if len(literals) > least && maybe(f.RemoveLiteral(s, literal)) {
						literals = slices.Delete(literals, j, j+1)
					}
				}
				return literals
			}
			want.Statements[i].Dependency = &gofd.Dependency{
				Scope:       gofd.Scope{Objects: s.Dependency.Scope.Objects, Where: thin(s.Dependency.Scope.Where, s.Where, 0)},
				Require:     thin(s.Dependency.Require, s.Require, 1),
				Determinant: shrink(s.Dependency.Determinant, s.Determinant, 0),
				Dependents:  shrink(s.Dependency.Dependents, s.Dependents, 1),
			}
		}
		edited := apply(t, f.Text, edits)
		if diff := cmp.Diff(want, contentOf(gofd.Parse(edited)), cmpopts.EquateEmpty()); diff != "" {
			t.Fatalf("%q\nbecame\n%q: %s", f.Text, edited, diff)
		}
	})
}

// commentsRemovedWith fails if a statement takes along a comment from beyond its neighbours.
func commentsRemovedWith(t *rapid.T, f *gofd.File, i int) (texts []string) {
	edits := f.RemoveStatement(f.Statements[i])
	for _, comment := range f.Comments {
		if !slices.ContainsFunc(edits, func(e gofd.Edit) bool { return e.Span.Start <= comment.Start && comment.End <= e.Span.End }) {
			continue
		}
		if i > 0 && comment.Start < f.Statements[i-1].Span.End || i+1 < len(f.Statements) && comment.Start > f.Statements[i+1].Span.Start {
			t.Fatalf("statement %d of %q takes the comment at %d", i, f.Text, comment.Start)
		}
		texts = append(texts, f.Text[comment.Start:comment.End])
	}
	return texts
}

func TestApplyEdits(t *testing.T) {
	edit := func(start, end int, text string) gofd.Edit {
		return gofd.Edit{Span: gofd.Span{Start: start, End: end}, Text: text}
	}
	if got := apply(t, "abcd", []gofd.Edit{edit(1, 3, "X"), edit(1, 1, "2"), edit(1, 1, "1"), edit(1, 1, "2"), edit(3, 4, "")}); got != "a21X" {
		t.Errorf("got %q", got)
	}
	for _, edits := range [][]gofd.Edit{
		{edit(0, 2, ""), edit(1, 3, "")}, {edit(0, 2, ""), edit(1, 1, "x")}, {edit(0, 1, "x"), edit(0, 1, "y")},
		{edit(3, 5, "")}, {edit(-1, 0, "")}, {edit(2, 1, "")},
	} {
		if got, err := gofd.ApplyEdits("abcd", edits); err == nil {
			t.Errorf("%v gave %q, want an error", edits, got)
		}
	}
}
