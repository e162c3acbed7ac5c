// Package shaping has what the checker, the editor and the plan share about
// statements that ask for a shape: which they are, and how a clause is added.
package shaping

import "github.com/gofd-lang/gofd/gofd"

// Kept returns the statements that count as they are written, whatever follows
// from the rest: those that shape, and those that a FROM names.
func Kept(file *gofd.File) map[*gofd.Statement]bool {
	kept, named := map[*gofd.Statement]bool{}, map[string]bool{}
	for _, s := range file.Statements {
		if s.From.Text != "" {
			named[s.From.Text] = true
		}
	}
	for _, s := range file.Statements {
		if s.Shapes() || named[s.As.Text] {
			kept[s] = true
		}
	}
	return kept
}
