package textfile

import (
	"io"
	"os"
	"strings"

	"golang.org/x/term"

	"github.com/gofd-lang/gofd/internal/present"
)

// WriteTo lets write write to w. A file or a pipe gets the exact bytes. If w is
// a terminal, it gets escapes in place of the characters that could steer it.
func WriteTo(w io.Writer, write func(io.Writer) error) error {
	if f, ok := w.(*os.File); !ok || !term.IsTerminal(int(f.Fd())) {
		return writeBuffered(w, write)
	}
	var text strings.Builder
	if err := write(&text); err != nil {
		return err
	}
	_, err := io.WriteString(w, present.Printable(text.String()))
	return err
}
