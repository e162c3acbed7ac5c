package main

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
)

func TestRewritingKeepsEncodingAndLineEnds(t *testing.T) {
	for name, e := range map[string]encoding.Encoding{
		"UTF-8 with a mark": unicode.UTF8BOM,
		"UTF-16LE":          unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE, no mark": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		encode := func(text string) []byte {
			data, err := e.NewEncoder().Bytes([]byte(text))
			if err != nil {
				t.Fatal(err)
			}
			return data
		}
		path := filepath.Join(t.TempDir(), "schema.gofd")
		if err := os.WriteFile(path, encode("(a)::a=>a\r\n// 😀\r\n(a::é)::a.é->a\r\n"), 0o600); err != nil {
			t.Fatal(err)
		}
		for _, step := range []struct {
			args []string
			want string
		}{
			{[]string{"check", "--fix", path}, "// 😀\r\n(a::é)::a.é=>a\r\n"},
			{[]string{"fmt", path}, "// 😀\r\n(a::é) :: a.é => a\r\n"},
		} {
			root := newRoot()
			root.SetArgs(step.args)
			root.SetOut(io.Discard)
			root.SetErr(io.Discard)
			if err := root.ExecuteContext(t.Context()); err != nil {
				t.Fatalf("%s, %s: %v", name, step.args[0], err)
			}
			if got, err := os.ReadFile(path); err != nil || !bytes.Equal(got, encode(step.want)) {
				t.Errorf("%s, %s: got %q, %v", name, step.args[0], got, err)
			}
		}
	}
}
