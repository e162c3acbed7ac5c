package normalize_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/gofd-lang/gofd/graph"
)

// The files of each format version are frozen: never write them again.
func TestRecordsOfEveryFormatStillOpen(t *testing.T) {
	dir := filepath.Join("testdata", "format-1")
	read := func(name string) *graph.Graph { return must(graph.ReadFiles(filepath.Join(dir, name)))(t) }
	schema := string(must(os.ReadFile(filepath.Join(dir, "schema.gofd")))(t))
	onBothStores(t, func(s *subject) {
		s.put(read("stopped.jsonl"))
		s.normalize(schema)
		s.shows(read("done.jsonl"))

		s.put(read("done.jsonl"))
		if plan := s.prepare(schema); !plan.Extends || plan.Changes {
			s.Errorf("the finished run is not recognized: %+v", plan)
		}
		s.undo()
		s.is(read("before.jsonl"))
	})
}
