package gofd

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/gofd-lang/gofd/internal/codes"
)

// Parse reads a schema. It never fails: what is wrong with the text is in the
// file's Diagnostics, and a fault in one statement does not affect the others.
func Parse(text string) *File {
	return parseFile(text, parseStatement)
}

// parsed is what the text of one statement gives, without regard to the rest of the file.
type parsed struct {
	statement   *Statement // nil for a graph line or a declaration
	declaration *Declaration
	graph       *GraphLine
	diagnostics []Diagnostic
}

func failed(span Span, d Diagnostic) parsed {
	return parsed{statement: &Statement{Span: span}, diagnostics: []Diagnostic{d}}
}

func parseFile(text string, parseOne func(string, Span) parsed) *File {
	f := &File{Text: text}
	if len(text) > MaxFileSize {
		f.report(errorAt(codes.TooLarge, Span{}, "the file is larger than the limit of %d MiB", MaxFileSize>>20))
		return f
	}
	f.lineStarts = lineStarts(text)
	f.milestones = milestones(text, f.lineStarts)
	found := split(text)
	if len(found.statements) > maxStatements {
		start := found.statements[maxStatements].Start
		f.report(errorAt(codes.TooLarge, Span{start, start}, "the file has more than the limit of %d statements", maxStatements))
		return f
	}
	f.Comments, f.codeLines = found.comments, found.lines
	f.Statements = make([]*Statement, 0, len(found.statements))
	names := map[string]Span{}
	sound := map[*Declaration]bool{} // without a syntax error
	for _, span := range found.statements {
		one := parseOne(text, span)
		f.report(one.diagnostics...)
		if one.graph != nil {
			f.addGraph(one.graph)
		}
		if one.statement != nil {
			f.addStatement(one.statement, names)
		}
		if one.declaration != nil {
			f.Declarations = append(f.Declarations, one.declaration)
			sound[one.declaration] = len(one.diagnostics) == 0
		}
	}
	if len(f.Declarations) > 0 {
		f.declare(sound)
		f.checkTypes()
		f.reportUnknownNames(sound)
	}
	f.checkParents()
	if found.unclosed {
		f.report(unclosedComment(f.Comments[len(f.Comments)-1].Start))
	}
	f.Ignores = findIgnores(f, found.statements)
	slices.SortStableFunc(f.Diagnostics, func(a, b Diagnostic) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
	return f
}

func (f *File) report(diagnostics ...Diagnostic) {
	f.Diagnostics = append(f.Diagnostics, diagnostics...)
}

func (f *File) addGraph(line *GraphLine) {
	if f.Graph == nil {
		f.Graph = line
		return
	}
	d := errorAt(codes.Syntax, line.Span, "a schema names at most one sample graph")
	d.Related = []Related{{f.Graph.Span, "the first is named here"}}
	f.report(d)
}

func (f *File) addStatement(s *Statement, names map[string]Span) {
	if first, taken := names[s.Name.Text]; taken {
		d := errorAt(codes.DuplicateName, s.Name.Span, "another statement is already named %s", QuoteName(s.Name.Text))
		d.Related = []Related{{first, "the name is first used here"}}
		f.report(d)
		s = s.withoutMeaning()
	} else if s.Name.Text != "" {
		names[s.Name.Text] = s.Name.Span
	}
	f.Statements = append(f.Statements, s)
}

// withoutMeaning returns a copy that has no Dependency, since a cache may hold the original.
func (s *Statement) withoutMeaning() *Statement {
	s = new(*s)
	s.Dependency = nil
	return s
}

func parseStatement(text string, span Span) parsed {
	return recognize(text, span, func(r *recognizer) parsed {
		rule := r.parser.Statement()
		if sample := rule.GetSample(); sample != nil {
			if r.errors.rule != nil {
				return parsed{diagnostics: []Diagnostic{r.syntaxError(nil)}}
			}
			return parseGraphLine(text, span, spanOf(sample.GetLocation()))
		}
		if declared := rule.GetDeclared(); declared != nil {
			return r.declaration(declared, span)
		}
		b := r.builder()
		s := b.statement(rule.GetBody(), span)
		return r.resolve(s, b.fault)
	})
}

// ParseDependency reads one dependency or requirement, such as a command's argument.
// Indentation plays no part. The error gives the place and cause of the first fault.
func ParseDependency(text string) (Dependency, error) {
	one := parseStatement(text, Span{0, len(text)})
	if err := one.err(text); err != nil {
		return Dependency{}, err
	}
	if one.declaration != nil {
		return Dependency{}, errors.New("expected a dependency, found a declaration")
	}
	if one.statement == nil {
		return Dependency{}, errors.New("expected a dependency, found a graph line")
	}
	return *one.statement.Dependency, nil
}

// ParseScope reads a scope by itself: what stands before :: or REQUIRE.
func ParseScope(text string) (Scope, error) {
	span := Span{0, len(text)}
	one := recognize(text, span, func(r *recognizer) parsed {
		rule, s := r.parser.ScopeOnly(), &Statement{Span: span}
		s.Paths, s.Where = r.builder().scope(rule.GetPattern())
		return r.resolve(s, nil)
	})
	if err := one.err(text); err != nil {
		return Scope{}, err
	}
	return one.statement.Dependency.Scope, nil
}

func (p parsed) err(text string) error {
	for _, d := range p.diagnostics {
		if d.Severity == Error {
			if d.Help == indentHelp {
				d.Help = "" // the text stands alone
			}
			return (&File{Text: text}).asError(d)
		}
	}
	return nil
}

func (f *File) asError(d Diagnostic) error {
	message := d.Message
	if d.Help != "" {
		message += "; " + d.Help
	}
	line, column := f.Position(d.Span.Start)
	if lineLength(f.Text) == len(f.Text) {
		return fmt.Errorf("column %d: %s", column, message)
	}
	return fmt.Errorf("line %d, column %d: %s", line, column, message)
}
