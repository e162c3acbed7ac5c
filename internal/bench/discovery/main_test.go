//go:build unix

package main

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/internal/testing/datasets"
)

func TestContendersMustAgree(t *testing.T) {
	finding := func(n int) miner {
		return func(string, bool) (int, cost, error) { return n, cost{}, nil }
	}
	if _, _, err := race([]miner{finding(1), finding(2)}, 1, "", false); err == nil || !strings.Contains(err.Error(), "1 dependencies and another 2") {
		t.Errorf("got %v", err)
	}
}

func BenchmarkTables(b *testing.B) {
	for _, name := range []string{"iris", "bridges", "abalone", "nursery", "letter"} {
		b.Run(name, func(b *testing.B) {
			path := filepath.Join(datasets.Dir(b), "tables", name+".csv")
			var total cost
			for b.Loop() {
				_, took, err := ours(path, name == "letter")
				if err != nil {
					b.Fatal(err)
				}
				total = cost{total.wall + took.wall, total.cpu + took.cpu}
			}
			b.ReportMetric(1e6*total.wall/float64(b.N), "ns/op")
			b.ReportMetric(1e6*total.cpu/float64(b.N), "cpu-ns/op")
		})
	}
}
