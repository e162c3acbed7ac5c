// Package glossary links the terms of the theory to docs/glossary.md. A message
// says what happens to the data first, and then names the term.
package glossary

import (
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/reasoning"
)

// URL is the address of the glossary.
const URL = "https://github.com/gofd-lang/gofd/blob/main/docs/glossary.md"

// An Entry is the anchor of a heading in the glossary.
type Entry string

// The entries that messages link to.
const (
	Class         Entry = "class"
	Fact          Entry = "fact"
	Key           Entry = "key"
	Link          Entry = "link"
	Minimality    Entry = "minimality"
	NormalForm    Entry = "normal-form"
	Open          Entry = "open"
	Untransformed Entry = "untransformed"
)

// As returns a word that links to the entry.
func (e Entry) As(word string) present.Text { return present.Term(word, URL+"#"+string(e)) }

// OfClass returns the name of a class as a link.
func OfClass(c reasoning.Class) present.Text { return Class.As(string(c)) }

// OfForm returns the name of a normal form as a link.
func OfForm(f reasoning.Form) present.Text { return NormalForm.As(string(f)) }
