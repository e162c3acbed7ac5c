package normalize_test

import (
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/normalize"
)

func (s *subject) normalizeKeeping(schema string) *normalize.Plan {
	s.Helper()
	plan := must(normalize.Prepare(s.Context(), s.store, gofd.Parse(schema), normalize.Options{KeepSource: true}))(s)
	s.apply(plan)
	return plan
}

func TestEachRunKeepsItsOwnSource(t *testing.T) {
	const first, second = "// 'ü' \\u0060 \"😀\"\r\n(n:N:a&b) :: n.a => n.b\n", "(m:M:a&b) :: m.a => m.b"
	onBothStores(t, func(s *subject) {
		s.load(`(:N {a: 1, b: 2}), (:M {a: 1, b: 2}), (:O {a: 1, b: 2})`)
		s.normalizeKeeping(first)
		s.put(join(s.get(), graphtest.Parse(t, `(:N {a: 3, b: 4})`)))
		extended := s.normalizeKeeping(first + "// edited before the extension\n")
		later := s.normalizeKeeping(second)
		s.normalize("(o:O:a&b) :: o.a => o.b")
		for _, want := range [][2]string{{"", ""}, {second, later.Schema}, {first, extended.Schema}} {
			if plan := s.prepareUndo(); [2]string{plan.Source, plan.Result} != want {
				s.Errorf("run %d has %q and %q, want %q", plan.Run, plan.Source, plan.Result, want)
			}
			s.undo()
		}
	})
}

func TestALargeSourceIsNotKept(t *testing.T) {
	s := inMemory(t)
	s.load(`(:N {a: 1, b: 2})`)
	plan := s.normalizeKeeping(nodeSchema + strings.Repeat("\n// a comment", 25_000))
	mention(t, plan.Warnings, "not this file", "256 KiB")
	if kept := s.prepareUndo().Source; kept != "" {
		t.Errorf("%d bytes were kept", len(kept))
	}
}
