package parse

import (
	"github.com/antlr4-go/antlr/v4"

	grammar "github.com/gofd-lang/gofd/grammar/cypher"
)

// recognize returns ANTLR's tree of a query.
func recognize(l lexemes, version string) (grammar.IStatementContext, *Error) {
	tree, first := run(l, version, true)
	if first == nil || first.Limit {
		return tree, first
	}
	tree, second := run(l, version, false)
	if second != nil && (second.Limit || second.Offset <= first.Offset) {
		return nil, first
	}
	return tree, second
}

func run(l lexemes, version string, hints bool) (tree grammar.IStatementContext, err *Error) {
	d := &driver{DefaultErrorStrategy: antlr.NewDefaultErrorStrategy(), stream: newStream(l), version: version, hints: hints}
	err = guard(func() {
		p := grammar.NewCypherParser(d.stream)
		p.RemoveErrorListeners()
		p.SetErrorHandler(d)
		p.AddParseListener(d)
		if hints {
			p.GetInterpreter().SetPredictionMode(antlr.PredictionModeSLL)
		}
		tree = p.Statement()
	})
	return tree, err
}

// A driver follows one run of the parser. It offers hints, and stops the run at the first error or at too great a depth.
type driver struct {
	*antlr.DefaultErrorStrategy
	antlr.BaseParseTreeListener

	stream  *stream
	version string
	hints   bool
	rules   int // how many the parser is inside
}

// Sync is what the parser calls before each choice.
func (d *driver) Sync(p antlr.Parser) {
	s := d.stream
	if !d.hints || s.hinted == s.index() {
		return
	}
	hint := s.lexemes.hint(p.GetParserRuleContext().GetRuleIndex(), s.index(), d.version)
	if hint != noHint {
		s.offer(hint)
	}
}

func (d *driver) ReportMatch(antlr.Parser) {}

func (d *driver) ReportError(antlr.Parser, antlr.RecognitionException) { panic(d.failure()) }

func (d *driver) RecoverInline(antlr.Parser) antlr.Token { panic(d.failure()) }

// failure blames the furthest token, since all before it had some reading.
func (d *driver) failure() *Error { return unexpected(d.stream.lexemes.at(d.stream.furthest)) }

// rulesPerLevel is more than the rules that one level of the final tree can take.
const rulesPerLevel = 16

func (d *driver) EnterEveryRule(antlr.ParserRuleContext) {
	d.rules++
	if d.rules > rulesPerLevel*MaxDepth {
		panic(tooDeep(d.stream.current().Start))
	}
}

func (d *driver) ExitEveryRule(antlr.ParserRuleContext) { d.rules-- }
