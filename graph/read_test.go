package graph_test

import (
	"errors"
	"io"
	"io/fs"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding/unicode"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/datasets"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
)

var samples = files{
	"g.jsonl":   jsonAda + "\n" + jsonBare + "\n" + jsonEdge + "\n",
	"g.csv":     ":ID,:LABEL,name,n:int[]\n1,A,\"Jürgen, 😀\",1;2\n",
	"g.graphml": graphMLSample,
	"g.cypher":  cypherScripts[2].text,
}

func TestEveryFormatAsPeopleSaveIt(t *testing.T) {
	for name, text := range samples {
		want := mustRead(t, files{name: text}.write(t))
		utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
		if err != nil {
			t.Fatal(err)
		}
		for variant, text := range map[string]string{
			"BOM": "\uFEFF" + text, "UTF-16": utf16, "gzip": gzipped(t, text), "gzipped UTF-16": gzipped(t, utf16),
			"CRLF": strings.ReplaceAll(text, "\n", "\r\n"), "blank lines": "\n" + strings.ReplaceAll(text, "\n", "\n\n"),
		} {
			t.Run(name+"/"+variant, func(t *testing.T) {
				wantSame(t, want, mustRead(t, files{strings.ToUpper(name): text}.write(t)))
				got, err := graph.Read(iotest.OneByteReader(strings.NewReader(text)))
				if err != nil {
					t.Fatal(err)
				}
				wantSame(t, want, got)
			})
		}
	}
}

func TestAFailingStreamIsNeverASmallerGraph(t *testing.T) {
	broken := errors.New("the disk is gone")
	for _, text := range samples {
		packed := gzipped(t, text)
		for cut := range len(text) + 1 {
			if _, err := graph.Read(io.MultiReader(strings.NewReader(text[:cut]), iotest.ErrReader(broken))); !errors.Is(err, broken) {
				t.Fatalf("after %q: %v", text[:cut], err)
			}
		}
		for cut := 2; cut < len(packed); cut++ {
			_, err := graph.Read(strings.NewReader(packed[:cut]))
			wantError(t, err, "the gzip archive is damaged or cut off")
		}
	}
}

func TestContentOutranksTheName(t *testing.T) {
	wantSame(t, graphtest.Parse(t, jsonWant), mustRead(t, files{"g.csv": samples["g.jsonl"]}.write(t)))
	_, err := readText(t, "notes.md", "# Notes\n")
	wantError(t, err, "notes.md: this is not APOC's JSON")
}

func TestReadFiles(t *testing.T) {
	folder := files{"edges.jsonl": jsonEdge, "ada.json": jsonAda, "other.csv": ":ID,:LABEL\n1,\n"}.write(t)
	in := func(name string) string { return filepath.Join(folder, name) }
	wantSame(t, graphtest.Parse(t, jsonWant), mustRead(t, in("edges.jsonl"), in("ada.json"), in("other.csv")))
	wantSame(t, graphtest.Parse(t, jsonWant), mustRead(t, folder))

	_, err := graph.ReadFiles(in("edges.jsonl"), in("ada.json"))
	wantError(t, err, "edges.jsonl: line 1: the edge ends at")
	_, err = graph.ReadFiles(folder, in("edges.jsonl"))
	wantError(t, err, "edges.jsonl: the file is given twice")
	_, err = graph.ReadFiles(t.TempDir())
	wantError(t, err, "has no graph files")
	if _, err = graph.ReadFiles(in("missing.jsonl")); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing file: %v", err)
	}
}

func TestPublicFiles(t *testing.T) {
	dir := datasets.Dir(t)
	apoc := graph.Size{Nodes: 3, Edges: 1, NodeProperties: 9, EdgeProperties: 2}
	table := func(rows, columns int64) graph.Size { return graph.Size{Nodes: rows, NodeProperties: rows * columns} }
	for name, want := range map[string]graph.Size{
		"formats/apoc-all.json": apoc, "formats/apoc-all-array.json": apoc, "formats/apoc-all-fields.json": apoc, "formats/apoc-all-id-as-keys.json": apoc,
		"formats/northwind.graphml": mustRead(t, filepath.Join(dir, "scenarios/northwind.jsonl")).Size(),
		"tables/iris.csv":           table(150, 5), "tables/bridges.csv": table(108, 13), "tables/abalone.csv": table(4177, 9),
		"tables/nursery.csv": table(12960, 9), "tables/letter.csv": table(20000, 17),
	} {
		g, err := graph.ReadOptions{NoHeader: name != "tables/letter.csv"}.ReadFiles(filepath.Join(dir, name))
		if err != nil {
			t.Fatal(err)
		}
		if g.Size() != want {
			t.Errorf("%s: %+v, want %+v", name, g.Size(), want)
		}
	}
}

func TestNorthwindSurvivesEveryFormat(t *testing.T) {
	g := mustRead(t, filepath.Join(datasets.Dir(t), "scenarios/northwind.jsonl"))
	if len(g.Nodes) != 1035 || len(g.Edges) != 3139 {
		t.Fatalf("Northwind has %+v", g.Size())
	}
	for _, name := range outputs {
		wantSame(t, g, mustRead(t, mustWrite(t, name, g)))
	}
}
