package appcode_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/internal/appcode"
	"github.com/gofd-lang/gofd/internal/textfile"
	"github.com/gofd-lang/gofd/normalize/rewrite"
)

// module has ten lines for each call. The queries differ, so that no verdict serves twice.
func module(id, calls int, withQueries bool) string {
	var b strings.Builder
	for i := range calls {
		text := fmt.Sprintf("Could not create order %d (see the log).", i)
		if withQueries {
			text = fmt.Sprintf("MATCH (o:Order {number: %d}) RETURN o.town AS town%d", id, i)
		}
		fmt.Fprintf(&b, `def find_%d(session, postcode, limit=10):
    """Return the orders of an area, with the newest first."""
    # The caller has checked the postcode.
    rows = session.run("%s", postcode=postcode)
    if not rows:
        raise LookupError(f"no orders in {postcode}: see {HELP.url}")
    found = [{"town": row["o.town"], "number": row["o.number"]} for row in rows]
    return sorted(found, key=lambda row: row["number"])[:limit]


`, i, text)
	}
	return b.String()
}

// A file of 2,000 lines has 200 queries, and one of them is being typed.
func BenchmarkKeystroke(b *testing.B) {
	r, text, n := rewriterOf(b, areas, rewrite.Options{}), module(0, 200, true), 0
	scan(b, "a.py", text, r)
	for b.Loop() {
		n++
		if got := scan(b, "a.py", strings.Replace(text, "town100", fmt.Sprint("t", n), 1), r); len(got) != 200 {
			b.Fatal(len(got))
		}
	}
}

// The same file is opened, so that no verdict is known.
func BenchmarkFirstScan(b *testing.B) {
	r, n := rewriterOf(b, areas, rewrite.Options{}), 0
	for b.Loop() {
		n++
		scan(b, "a.py", module(n, 200, true), r)
	}
}

// A repository has 10,000 files of 200 lines, and 2,000 queries.
func BenchmarkRepository(b *testing.B) {
	root := b.TempDir()
	for i := range 10_000 {
		write(b, filepath.Join(root, fmt.Sprint(i/50), fmt.Sprint(i, ".py")), module(i, 20, i%100 == 0))
	}
	for b.Loop() {
		r, found := rewriterOf(b, areas, rewrite.Options{}), 0
		paths, _ := appcode.Files(b.Context(), root)
		for _, path := range paths {
			text, _, err := textfile.Read(path, 1<<20)
			if err != nil {
				b.Fatal(err)
			}
			found += len(scan(b, path, text, r))
		}
		if found != 2000 {
			b.Fatal(found)
		}
	}
}
