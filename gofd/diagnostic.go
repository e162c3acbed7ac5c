package gofd

// A Diagnostic is one finding about a file.
type Diagnostic struct {
	Code     string // stable, such as "redundant"
	Severity Severity
	Span     Span
	Message  string
	Related  []Related
	Notes    []string // facts
	Help     string   // advice
	Fixes    []Fix
}

// A Severity says how much a finding matters.
type Severity string

// Errors and warnings fail a check; information does not.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
	Info    Severity = "info"
)

// Related points at another place that takes part in a finding.
type Related struct {
	Span    Span
	Message string
}

// A Fix is a set of edits that resolves a finding.
type Fix struct {
	Title string
	Edits []Edit
	// Guess marks a fix that may not be what the author meant, such as the
	// nearest name. It is offered, but never applied unasked.
	Guess bool
}

// An Edit replaces a span of the text.
type Edit struct {
	Span Span
	Text string
}
