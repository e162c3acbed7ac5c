package lsp_test

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/internal/testing/lsptest"
)

// largeSchema has ten statements for each label: a key, what follows from it
// (a warning), an open pattern (a note), and seven without a finding.
func largeSchema(statements int) string {
	var b strings.Builder
	for i := range statements / 10 {
		fmt.Fprintf(&b, "(n:Label%d:id) :: n.id => n\n", i)
		fmt.Fprintf(&b, "(n:Label%d:id&name) :: n.id => n.name\n", i)
		fmt.Fprintf(&b, "(n:Label%d:zip&town) :: n.zip => n.town\n", i)
		for j := range 4 {
			fmt.Fprintf(&b, "(n:Label%d:code%d&year) :: n.code%[2]d, n.year => n\n", i, j)
		}
		for j := range 3 {
			fmt.Fprintf(&b, "(n:Label%d)-[e:TYPE%[1]d_%d]->(m) :: n => e\n", i, j)
		}
	}
	return b.String()
}

// A typist types and deletes a letter in the middle of a large file, over
// JSON-RPC. Its client asks for the status, as both plugins do.
type typist struct {
	*lsptest.Client
	at, strokes int
}

func newTypist(b *testing.B, statements int) *typist {
	c := serve(b, lsptest.Config{Options: object{"statusNotification": true}}, nil)
	text := largeSchema(statements)
	c.Open(untitled, text)
	c.Published(untitled, "redundant")
	before := fmt.Sprintf("(n:Label%d:zip", statements/20)
	return &typist{Client: c, at: strings.Index(text, before) + len(before) - len(":zip")}
}

// stroke returns when the diagnostics for the new text have come. Each second
// one gives a statement that the server has not seen.
func (t *typist) stroke() {
	t.Forget()
	if t.strokes++; t.strokes%2 == 1 {
		t.Edit(untitled, t.at, t.at, string(rune(0x4E00+t.strokes/2%20000)))
	} else {
		t.Edit(untitled, t.at, t.at+3, "")
	}
	t.Published(untitled)
}

// latencies reports the median and the 95th percentile of measured, which
// runs after each prepare.
func latencies(b *testing.B, prepare, measured func()) {
	var times []time.Duration
	for b.Loop() {
		prepare()
		start := time.Now()
		measured()
		times = append(times, time.Since(start))
	}
	slices.Sort(times)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(times[len(times)/2].Seconds()*1e3, "p50-ms")
	b.ReportMetric(times[len(times)*95/100].Seconds()*1e3, "p95-ms")
}

func forEachSize(b *testing.B, run func(*testing.B, *typist)) {
	for _, statements := range []int{1000, 10000} {
		b.Run(fmt.Sprint(statements), func(b *testing.B) { run(b, newTypist(b, statements)) })
	}
}

func BenchmarkKeystroke(b *testing.B) {
	forEachSize(b, func(b *testing.B, t *typist) { latencies(b, func() {}, t.stroke) })
}

// benchmarkRequest measures the first request after a keystroke's diagnostics,
// so nothing that it needs is left over from the one before.
func benchmarkRequest(b *testing.B, method, before, want string) {
	forEachSize(b, func(b *testing.B, t *typist) {
		params := lsptest.Document(untitled, "position", t.Position(untitled, strings.Index(t.Text(untitled), before)+len(before)))
		var answer protocol.LSPAny
		latencies(b, t.stroke, func() { t.Call(method, params, &answer) })
		wantText(b, string(answer), want)
	})
}

func BenchmarkHover(b *testing.B) {
	benchmarkRequest(b, protocol.MethodTextDocumentHover, "(n:Label7:zip&town) :: n.z", "within-n")
}

func BenchmarkCompletion(b *testing.B) {
	benchmarkRequest(b, protocol.MethodTextDocumentCompletion, "(n:Label7:zip&town) :: n.", "code3")
}

// BenchmarkMemory reports the live heap after 10,000 edits as a ratio to that after 200.
func BenchmarkMemory(b *testing.B) {
	t := newTypist(b, 1000)
	heapAfter := func(edits int) float64 {
		for range edits {
			t.stroke()
		}
		t.Call(protocol.MethodTextDocumentCodeLens, lsptest.Document(untitled), nil) // waits for the work in progress
		runtime.GC()
		runtime.GC() // the second empties the pools
		var stats runtime.MemStats
		runtime.ReadMemStats(&stats)
		return float64(stats.HeapAlloc)
	}
	first, last := heapAfter(200), 0.0
	for b.Loop() {
		last = heapAfter(10000)
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(last/(1<<20), "heap-MB")
	b.ReportMetric(last/first, "heap-ratio")
}
