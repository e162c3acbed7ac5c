package parse

import (
	"math"
	"strings"
	"sync"

	"github.com/antlr4-go/antlr/v4"

	grammar "github.com/gofd-lang/gofd/grammar/cypher"
)

// doubted is how many tokens before a failure may hold the wrong guess that caused it.
const doubted = 64

// recognize returns ANTLR's tree of a query. It runs the parser with hints and SLL prediction, which are fast
// but may guess wrong. If that fails, a second run does without them from shortly before the failure.
func recognize(l lexemes, version string) (grammar.IStatementContext, *Error) {
	quick := newDriver(l, version, math.MaxInt)
	tree, first := quick.run(nil)
	if first == nil || first.Limit {
		return tree, first
	}
	cache, _ := caches.Get().(*cache)
	tree, second := newDriver(l, version, quick.stream.furthest-doubted).run(cache)
	if cache.uses < usesPerCache && (second == nil || !second.Limit) {
		caches.Put(cache)
	}
	if second != nil && (second.Limit || second.Offset <= first.Offset) {
		return nil, first
	}
	return tree, second
}

// A cache has what ANTLR remembers of its lookahead. Without hints that grows with
// each new text, and ANTLR never clears its own, so second runs use these, for a while.
type cache struct {
	decisions []*antlr.DFA
	contexts  *antlr.PredictionContextCache
	uses      int
}

const usesPerCache = 500

var caches = sync.Pool{New: func() any { return new(cache) }}

func (c *cache) simulator(p *grammar.CypherParser) *antlr.ParserATNSimulator {
	if c.uses == 0 {
		c.contexts = antlr.NewPredictionContextCache()
		for i, state := range p.GetATN().DecisionToState {
			c.decisions = append(c.decisions, antlr.NewDFA(state, i))
		}
	}
	c.uses++
	return antlr.NewParserATNSimulator(p, p.GetATN(), c.decisions, c.contexts)
}

// A driver follows one run of the parser. It offers hints, and stops the run at the first error or at too great a depth.
type driver struct {
	*antlr.DefaultErrorStrategy
	antlr.BaseParseTreeListener

	stream  *stream
	version string
	careful int // the index from which it does not guess
	rules   int // how many the parser is inside
}

func newDriver(l lexemes, version string, careful int) *driver {
	return &driver{DefaultErrorStrategy: antlr.NewDefaultErrorStrategy(), stream: newStream(l), version: version, careful: careful}
}

// run uses ANTLR's own cache if c is nil.
func (d *driver) run(c *cache) (tree grammar.IStatementContext, err *Error) {
	err = guard(func() {
		p := grammar.NewCypherParser(d.stream)
		if c != nil {
			p.Interpreter = c.simulator(p)
		}
		p.Interpreter.SetPredictionMode(antlr.PredictionModeSLL)
		p.RemoveErrorListeners()
		p.SetErrorHandler(d)
		p.AddParseListener(d)
		tree = p.Statement()
	})
	return tree, err
}

// Sync is what the parser calls before each choice.
func (d *driver) Sync(p antlr.Parser) {
	s := d.stream
	if s.hinted == s.index() {
		return
	}
	rule := p.GetParserRuleContext().GetRuleIndex()
	if s.index() < d.careful {
		if hint := s.lexemes.hint(rule, s.index(), d.version); hint != noHint {
			s.offer(hint)
		}
		return
	}
	// Only the rules around it show whether a keyword is a variable, as in CASE case WHEN. LL looks at them, and is slow.
	mode := antlr.PredictionModeSLL
	if s.lexemes.is(s.index(), "CASE", "NOT", "DISTINCT", "ALL", "WHEN", "WHERE", "IN", "CONTAINS") {
		mode = antlr.PredictionModeLL
	}
	p.GetInterpreter().SetPredictionMode(mode)
}

func (d *driver) ReportMatch(antlr.Parser) {}

func (d *driver) ReportError(p antlr.Parser, _ antlr.RecognitionException) { panic(d.failure(p)) }

func (d *driver) RecoverInline(p antlr.Parser) antlr.Token { panic(d.failure(p)) }

// failure blames the furthest token, since all before it had some reading.
func (d *driver) failure(p antlr.Parser) *Error {
	err := unexpected(d.stream.lexemes.at(d.stream.furthest))
	if d.stream.furthest == d.stream.index() {
		err.Message += expected(p)
	}
	return err
}

// expected names what the parser needs, if that is one of a few keywords or symbols.
func expected(p antlr.Parser) string {
	const most = 4
	var keys []string
	literals := p.GetLiteralNames()
	for _, kinds := range p.GetExpectedTokens().GetIntervals() {
		for kind := kinds.Start; kind < kinds.Stop; kind++ {
			if kind < 0 || kind >= len(literals) || len(keys) == most {
				return ""
			}
			keys = append(keys, strings.ReplaceAll(literals[kind], "'", `"`))
		}
	}
	return "; expected " + strings.Join(keys, " or ")
}

// rulesPerLevel is more than the rules that one level of the final tree can take.
const rulesPerLevel = 16

func (d *driver) EnterEveryRule(antlr.ParserRuleContext) {
	d.rules++
	if d.rules > rulesPerLevel*MaxDepth {
		panic(tooDeep(d.stream.current().Start))
	}
}

func (d *driver) ExitEveryRule(antlr.ParserRuleContext) { d.rules-- }
