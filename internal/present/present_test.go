package present_test

import (
	"fmt"
	"html"
	"regexp"
	"strings"
	"testing"
	"unicode"

	"github.com/google/go-cmp/cmp"
	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
	"pgregory.net/rapid"

	"github.com/gofd-lang/gofd/internal/present"
)

func sample() present.Document {
	var doc, item present.Document
	doc.Heading(1, "Plan")
	doc.Paragraph("%s It moves %s out of %s.", present.Good("Ready."), present.Code("a.zip => a.city"), present.Count(1200, "address"))
	doc.Add(present.Table{
		Columns: []present.Column{{Title: "Label"}, {Title: "Nodes", Number: true}},
		Rows:    [][]present.Text{{present.Plain("都市"), present.Plain("7")}, {present.Code("a|b"), present.Plain("1,200")}},
	})
	item.Paragraph("First.")
	item.Code("gofd", "(a)\r\n\t(b)\n")
	doc.Add(present.List{Numbered: true, Items: []present.Document{item, item[:1]}})
	return doc
}

func ExampleMarkdown() {
	fmt.Print(present.Markdown(sample()))
	// Output:
	// # Plan
	//
	// **Ready.** It moves `a.zip => a.city` out of 1,200 addresses.
	//
	// | Label  | Nodes |
	// | ------ | ----: |
	// | 都市   |     7 |
	// | `a\|b` | 1,200 |
	//
	// 1. First.
	//
	//    ```gofd
	//    (a)
	//        (b)
	//    ```
	//
	// 2. First.
}

func ExampleTerminal() {
	fmt.Print(present.Terminal{Width: 24}.Render(sample()))
	// Output:
	// Plan
	// ====
	//
	// Ready. It moves
	// a.zip => a.city out of
	// 1,200 addresses.
	//
	//   Label  Nodes
	//   都市       7
	//   a|b    1,200
	//
	// 1. First.
	//
	//        (a)
	//            (b)
	//
	// 2. First.
}

func TestColorChangesNoLayout(t *testing.T) {
	colored := present.Terminal{Color: true, Width: 24}.Render(sample())
	if !strings.Contains(colored, "\x1b[1;32mReady.\x1b[0m") {
		t.Errorf("good news is not green: %q", colored)
	}
	stripped := regexp.MustCompile("\x1b\\[[0-9;]*m").ReplaceAllString(colored, "")
	if diff := cmp.Diff(present.Terminal{Width: 24}.Render(sample()), stripped); diff != "" {
		t.Error(diff)
	}
}

func TestWords(t *testing.T) {
	for _, c := range [][2]string{
		{present.Number(-123456), "-123,456"},
		{present.Number(999), "999"},
		{present.Count(1, "match"), "1 match"},
		{present.Count(0, "match"), "0 matches"},
		{present.Count(2, "key"), "2 keys"},
		{present.Count(1000000, "dependency"), "1,000,000 dependencies"},
		{present.And([]string{"a", "b", "c"}), "a, b and c"},
		{present.Format("%s and %s", "%s", 2).String(), "%s and 2"},
		{present.Visible("a\x1b[2J\n\u202e\xff\uFFFDé"), `a\u001b[2J\n\u202e\xff` + "\uFFFDé"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

var markup = rapid.Custom(func(t *rapid.T) string {
	pieces := []string{
		"a", "1", " ", "*", "_", "`", "```", "[", "](", ")", "<b>", "&amp;", "&", "#", "-", "+", ">", ".", "|", "~", "!", "=",
		`\`, "\n", "\r", "\t", "\x1b", "\u009b", "\u202e", "http://a.example", "www.a.example", "a@a.example", "é",
	}
	return strings.TrimSpace(strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 1, 6).Draw(t, "pieces"), ""))
}).Filter(func(s string) bool { return s != "" })

func TestTerminalPrintsNoControlCharacter(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := markup.Draw(t, "text")
		var doc present.Document
		doc.Heading(1, "%s", s)
		doc.Bullets(present.Code(s), present.Plain(s))
		doc.Code("text", s)
		doc.Add(present.Table{Columns: []present.Column{{Title: s}}, Rows: [][]present.Text{{present.Bad(s)}}})
		out := present.Terminal{Width: 10}.Render(doc)
		if strings.ContainsFunc(out, func(r rune) bool { return r != '\n' && unicode.In(r, unicode.Cc, unicode.Cf) }) {
			t.Fatalf("printed %q", out)
		}
	})
}

// A real Markdown reader must find the text again, inside no other element
// than the ones that were asked for.
func TestMarkdownKeepsTextAsText(t *testing.T) {
	reader := goldmark.New(goldmark.WithExtensions(extension.GFM))
	cell := func(text present.Text) present.Block {
		return present.Table{Columns: []present.Column{{Title: "T"}}, Rows: [][]present.Text{{text}}}
	}
	const table = "<table><thead><tr><th>T</th></tr></thead><tbody><tr><td>%s</td></tr></tbody></table>"
	escape := strings.NewReplacer("&#34;", "&quot;", "&#39;", "'")
	rapid.Check(t, func(t *rapid.T) {
		s := markup.Draw(t, "text")
		blocks := map[string]present.Block{
			"<p>%s</p>":                      present.Paragraph(present.Plain(s)),
			"<p><code>%s</code></p>":         present.Paragraph(present.Code(s)),
			"<p>a <strong>%s</strong> b</p>": present.Paragraph(present.Format("a %s b", present.Strong(s))),
			"<h2>%s</h2>":                    present.Heading{Level: 2, Text: present.Plain(s)},
			"<ul><li>%s</li></ul>":           present.List{Items: []present.Document{{present.Paragraph(present.Plain(s))}}},
			`<pre><code class="language-text">%s</code></pre>`: present.CodeBlock{Language: "text", Text: present.Visible(s)},
			table:                                 cell(present.Plain(s)),
			fmt.Sprintf(table, "<code>%s</code>"): cell(present.Code(s)),
		}
		for format, block := range blocks {
			source := present.Markdown(present.Document{block})
			var out strings.Builder
			if err := reader.Convert([]byte(source), &out); err != nil {
				t.Fatal(err)
			}
			want := fmt.Sprintf(format, escape.Replace(html.EscapeString(present.Visible(s))))
			if got := strings.ReplaceAll(out.String(), "\n", ""); got != want {
				t.Fatalf("%q\nreads as %s\nwant     %s", source, got, want)
			}
		}
	})
}
