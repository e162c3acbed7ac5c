package parse

import (
	"fmt"

	"github.com/antlr4-go/antlr/v4"
)

// An Error says why a text is no statement.
type Error struct {
	Offset  int // in bytes
	Message string
	Limit   bool // the text may be good Cypher, but is too large or too deep
}

func (e *Error) Error() string { return e.Message }

func unexpected(l *lexeme) *Error {
	switch {
	case l.kind == antlr.TokenEOF:
		return &Error{Offset: l.Start, Message: "the query ends too early"}
	case l.isSymbol(";"):
		return &Error{Offset: l.Start, Message: "a semicolon ends the statement here, but more follows"}
	}
	return &Error{Offset: l.Start, Message: l.describe() + " does not fit here"}
}

// describe does not repeat a string, since that could be an address with a password.
func (l *lexeme) describe() string {
	if l.Kind == String {
		return "a string"
	}
	return fmt.Sprintf("%.40q", l.Text)
}

// refuse ends the work on a statement. It is for use inside [guard].
func refuse(offset int, message string) { panic(&Error{Offset: offset, Message: message}) }

// guard returns the error with which work panics. ANTLR has no other way to stop a parser at once.
func guard(work func()) (err *Error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case *Error:
			err = cause
		default:
			err = &Error{Message: fmt.Sprintf("%s: %v", internalFailure, cause)}
		}
	}()
	work()
	return nil
}

const internalFailure = "the parser failed on this statement, which is a bug in gofd"
