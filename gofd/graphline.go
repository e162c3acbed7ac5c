package gofd

import (
	"regexp"
	"strings"
	"unicode"

	"github.com/gofd-lang/gofd/internal/codes"
)

// server matches a URI, a network share or a path in Windows' device namespace. A drive letter is not a scheme.
var server = regexp.MustCompile(`^\s*([A-Za-z][A-Za-z0-9+.-]+://|[/\\]([/\\]|\?\?([/\\]|$)))`)

func parseGraphLine(text string, span, literal Span) parsed {
	refuse := func(message, help string) parsed {
		d := errorAt(codes.Syntax, literal, "%s", message)
		d.Help = help
		return parsed{diagnostics: []Diagnostic{d}}
	}
	path, bad := unquoteString(text[literal.Start:literal.End])
	switch {
	case server.MatchString(path):
		return refuse("the sample graph must be a local file or folder, not an address",
			"a server is chosen on the command line or by connecting the editor, never in a schema")
	case bad > 0 || strings.ContainsFunc(path, unicode.IsControl):
		return refuse("the path has a control character or a stray backslash",
			"separate folders with /, which works on every system")
	case path == "":
		return refuse("the path of the sample graph is empty", `name a file or folder, as in graph "data.jsonl"`)
	}
	return parsed{graph: &GraphLine{span, Name{path, literal}}}
}
