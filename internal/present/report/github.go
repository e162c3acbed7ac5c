package report

import (
	"bufio"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/gofd-lang/gofd/docs/findings"
	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
)

var (
	githubLevels   = map[gofd.Severity]string{gofd.Error: "error", gofd.Warning: "warning", gofd.Info: "notice"}
	githubProperty = strings.NewReplacer("%", "%25", ":", "%3A", ",", "%2C")
)

// GitHub writes a workflow command for each finding, which GitHub Actions shows as an annotation.
func GitHub(w io.Writer, files []File) error {
	out := bufio.NewWriter(w)
	for _, f := range files {
		path := githubProperty.Replace(present.Visible(filepath.ToSlash(filepath.Clean(f.Path))))
		for _, d := range f.Findings {
			r := f.region(d.Span)
			fmt.Fprintf(out, "::%s file=%s,line=%d,endLine=%d", githubLevels[d.Severity], path, r.Line, r.EndLine)
			if r.Line == r.EndLine { // GitHub takes columns only then
				fmt.Fprintf(out, ",col=%d,endColumn=%d", r.Column, r.EndColumn)
			}
			fmt.Fprintf(out, ",title=%s::", d.Code)
			for _, line := range fullMessage(d) {
				fmt.Fprint(out, strings.ReplaceAll(present.Visible(line), "%", "%25"), "%0A")
			}
			fmt.Fprintln(out, findings.URL(d.Code))
		}
	}
	return out.Flush()
}
