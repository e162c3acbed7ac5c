// Code generated from Gofd.g4 by ANTLR 4.13.2. DO NOT EDIT.

package grammar // Gofd
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type GofdParser struct {
	*antlr.BaseParser
}

var GofdParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func gofdParserInit() {
	staticData := &GofdParserStaticData
	staticData.LiteralNames = []string{
		"", "", "", "", "", "'::'", "':'", "';'", "','", "'.'", "'&'", "'('",
		"')'", "'['", "']'", "'->'", "'<-'", "'-'", "", "", "", "", "", "",
		"", "'``'",
	}
	staticData.SymbolicNames = []string{
		"", "AS", "VIA", "GRAPH", "DETERMINES", "DOUBLE_COLON", "COLON", "SEMICOLON",
		"COMMA", "DOT", "AMPERSAND", "OPEN_PAREN", "CLOSE_PAREN", "OPEN_BRACKET",
		"CLOSE_BRACKET", "RIGHT_ARROW", "LEFT_ARROW", "DASH", "IDENTIFIER",
		"QUOTED_NAME", "STRING", "SPACE", "LINE_COMMENT", "BLOCK_COMMENT", "NUMBER",
		"EMPTY_NAME", "UNCLOSED_NAME", "UNCLOSED_STRING", "UNCLOSED_COMMENT",
		"OTHER",
	}
	staticData.RuleNames = []string{
		"statement", "scopeOnly", "graphLine", "dependency", "scope", "path",
		"node", "edge", "inside", "nameList", "reference", "name",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 29, 153, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 1, 0, 1, 0, 3, 0, 27, 8, 0, 1, 0, 3, 0, 30, 8, 0, 1,
		0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 2, 1, 2, 1, 2, 1, 3, 1, 3, 1, 3, 3, 3, 43,
		8, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 5, 3, 50, 8, 3, 10, 3, 12, 3, 53, 9,
		3, 3, 3, 55, 8, 3, 1, 3, 1, 3, 1, 3, 1, 3, 5, 3, 61, 8, 3, 10, 3, 12, 3,
		64, 9, 3, 1, 3, 1, 3, 1, 3, 1, 3, 3, 3, 70, 8, 3, 1, 3, 1, 3, 1, 3, 1,
		3, 3, 3, 76, 8, 3, 3, 3, 78, 8, 3, 1, 4, 1, 4, 1, 4, 5, 4, 83, 8, 4, 10,
		4, 12, 4, 86, 9, 4, 1, 5, 1, 5, 1, 5, 1, 5, 5, 5, 92, 8, 5, 10, 5, 12,
		5, 95, 9, 5, 1, 6, 1, 6, 1, 6, 1, 6, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 3, 7,
		106, 8, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 1, 7, 3, 7, 114, 8, 7, 1, 7, 3,
		7, 117, 8, 7, 1, 8, 3, 8, 120, 8, 8, 1, 8, 1, 8, 3, 8, 124, 8, 8, 1, 8,
		1, 8, 3, 8, 128, 8, 8, 3, 8, 130, 8, 8, 1, 8, 1, 8, 3, 8, 134, 8, 8, 3,
		8, 136, 8, 8, 1, 9, 1, 9, 1, 9, 5, 9, 141, 8, 9, 10, 9, 12, 9, 144, 9,
		9, 1, 10, 1, 10, 1, 10, 3, 10, 149, 8, 10, 1, 11, 1, 11, 1, 11, 0, 0, 12,
		0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 0, 1, 2, 0, 1, 3, 18, 19, 164,
		0, 26, 1, 0, 0, 0, 2, 33, 1, 0, 0, 0, 4, 36, 1, 0, 0, 0, 6, 42, 1, 0, 0,
		0, 8, 79, 1, 0, 0, 0, 10, 87, 1, 0, 0, 0, 12, 96, 1, 0, 0, 0, 14, 116,
		1, 0, 0, 0, 16, 119, 1, 0, 0, 0, 18, 137, 1, 0, 0, 0, 20, 145, 1, 0, 0,
		0, 22, 150, 1, 0, 0, 0, 24, 27, 3, 4, 2, 0, 25, 27, 3, 6, 3, 0, 26, 24,
		1, 0, 0, 0, 26, 25, 1, 0, 0, 0, 27, 29, 1, 0, 0, 0, 28, 30, 5, 7, 0, 0,
		29, 28, 1, 0, 0, 0, 29, 30, 1, 0, 0, 0, 30, 31, 1, 0, 0, 0, 31, 32, 5,
		0, 0, 1, 32, 1, 1, 0, 0, 0, 33, 34, 3, 8, 4, 0, 34, 35, 5, 0, 0, 1, 35,
		3, 1, 0, 0, 0, 36, 37, 5, 3, 0, 0, 37, 38, 5, 20, 0, 0, 38, 5, 1, 0, 0,
		0, 39, 40, 3, 22, 11, 0, 40, 41, 5, 6, 0, 0, 41, 43, 1, 0, 0, 0, 42, 39,
		1, 0, 0, 0, 42, 43, 1, 0, 0, 0, 43, 44, 1, 0, 0, 0, 44, 45, 3, 8, 4, 0,
		45, 54, 5, 5, 0, 0, 46, 51, 3, 20, 10, 0, 47, 48, 5, 8, 0, 0, 48, 50, 3,
		20, 10, 0, 49, 47, 1, 0, 0, 0, 50, 53, 1, 0, 0, 0, 51, 49, 1, 0, 0, 0,
		51, 52, 1, 0, 0, 0, 52, 55, 1, 0, 0, 0, 53, 51, 1, 0, 0, 0, 54, 46, 1,
		0, 0, 0, 54, 55, 1, 0, 0, 0, 55, 56, 1, 0, 0, 0, 56, 57, 5, 4, 0, 0, 57,
		62, 3, 20, 10, 0, 58, 59, 5, 8, 0, 0, 59, 61, 3, 20, 10, 0, 60, 58, 1,
		0, 0, 0, 61, 64, 1, 0, 0, 0, 62, 60, 1, 0, 0, 0, 62, 63, 1, 0, 0, 0, 63,
		77, 1, 0, 0, 0, 64, 62, 1, 0, 0, 0, 65, 66, 5, 1, 0, 0, 66, 69, 3, 22,
		11, 0, 67, 68, 5, 2, 0, 0, 68, 70, 3, 22, 11, 0, 69, 67, 1, 0, 0, 0, 69,
		70, 1, 0, 0, 0, 70, 78, 1, 0, 0, 0, 71, 72, 5, 2, 0, 0, 72, 75, 3, 22,
		11, 0, 73, 74, 5, 1, 0, 0, 74, 76, 3, 22, 11, 0, 75, 73, 1, 0, 0, 0, 75,
		76, 1, 0, 0, 0, 76, 78, 1, 0, 0, 0, 77, 65, 1, 0, 0, 0, 77, 71, 1, 0, 0,
		0, 77, 78, 1, 0, 0, 0, 78, 7, 1, 0, 0, 0, 79, 84, 3, 10, 5, 0, 80, 81,
		5, 8, 0, 0, 81, 83, 3, 10, 5, 0, 82, 80, 1, 0, 0, 0, 83, 86, 1, 0, 0, 0,
		84, 82, 1, 0, 0, 0, 84, 85, 1, 0, 0, 0, 85, 9, 1, 0, 0, 0, 86, 84, 1, 0,
		0, 0, 87, 93, 3, 12, 6, 0, 88, 89, 3, 14, 7, 0, 89, 90, 3, 12, 6, 0, 90,
		92, 1, 0, 0, 0, 91, 88, 1, 0, 0, 0, 92, 95, 1, 0, 0, 0, 93, 91, 1, 0, 0,
		0, 93, 94, 1, 0, 0, 0, 94, 11, 1, 0, 0, 0, 95, 93, 1, 0, 0, 0, 96, 97,
		5, 11, 0, 0, 97, 98, 3, 16, 8, 0, 98, 99, 5, 12, 0, 0, 99, 13, 1, 0, 0,
		0, 100, 105, 5, 17, 0, 0, 101, 102, 5, 13, 0, 0, 102, 103, 3, 16, 8, 0,
		103, 104, 5, 14, 0, 0, 104, 106, 1, 0, 0, 0, 105, 101, 1, 0, 0, 0, 105,
		106, 1, 0, 0, 0, 106, 107, 1, 0, 0, 0, 107, 117, 5, 15, 0, 0, 108, 113,
		5, 16, 0, 0, 109, 110, 5, 13, 0, 0, 110, 111, 3, 16, 8, 0, 111, 112, 5,
		14, 0, 0, 112, 114, 1, 0, 0, 0, 113, 109, 1, 0, 0, 0, 113, 114, 1, 0, 0,
		0, 114, 115, 1, 0, 0, 0, 115, 117, 5, 17, 0, 0, 116, 100, 1, 0, 0, 0, 116,
		108, 1, 0, 0, 0, 117, 15, 1, 0, 0, 0, 118, 120, 3, 22, 11, 0, 119, 118,
		1, 0, 0, 0, 119, 120, 1, 0, 0, 0, 120, 135, 1, 0, 0, 0, 121, 123, 5, 6,
		0, 0, 122, 124, 3, 18, 9, 0, 123, 122, 1, 0, 0, 0, 123, 124, 1, 0, 0, 0,
		124, 129, 1, 0, 0, 0, 125, 127, 5, 6, 0, 0, 126, 128, 3, 18, 9, 0, 127,
		126, 1, 0, 0, 0, 127, 128, 1, 0, 0, 0, 128, 130, 1, 0, 0, 0, 129, 125,
		1, 0, 0, 0, 129, 130, 1, 0, 0, 0, 130, 136, 1, 0, 0, 0, 131, 133, 5, 5,
		0, 0, 132, 134, 3, 18, 9, 0, 133, 132, 1, 0, 0, 0, 133, 134, 1, 0, 0, 0,
		134, 136, 1, 0, 0, 0, 135, 121, 1, 0, 0, 0, 135, 131, 1, 0, 0, 0, 135,
		136, 1, 0, 0, 0, 136, 17, 1, 0, 0, 0, 137, 142, 3, 22, 11, 0, 138, 139,
		5, 10, 0, 0, 139, 141, 3, 22, 11, 0, 140, 138, 1, 0, 0, 0, 141, 144, 1,
		0, 0, 0, 142, 140, 1, 0, 0, 0, 142, 143, 1, 0, 0, 0, 143, 19, 1, 0, 0,
		0, 144, 142, 1, 0, 0, 0, 145, 148, 3, 22, 11, 0, 146, 147, 5, 9, 0, 0,
		147, 149, 3, 22, 11, 0, 148, 146, 1, 0, 0, 0, 148, 149, 1, 0, 0, 0, 149,
		21, 1, 0, 0, 0, 150, 151, 7, 0, 0, 0, 151, 23, 1, 0, 0, 0, 22, 26, 29,
		42, 51, 54, 62, 69, 75, 77, 84, 93, 105, 113, 116, 119, 123, 127, 129,
		133, 135, 142, 148,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// GofdParserInit initializes any static state used to implement GofdParser. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewGofdParser(). You can call this function if you wish to initialize the static state ahead
// of time.
func GofdParserInit() {
	staticData := &GofdParserStaticData
	staticData.once.Do(gofdParserInit)
}

// NewGofdParser produces a new parser instance for the optional input antlr.TokenStream.
func NewGofdParser(input antlr.TokenStream) *GofdParser {
	GofdParserInit()
	this := new(GofdParser)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &GofdParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Gofd.g4"

	return this
}

// GofdParser tokens.
const (
	GofdParserEOF              = antlr.TokenEOF
	GofdParserAS               = 1
	GofdParserVIA              = 2
	GofdParserGRAPH            = 3
	GofdParserDETERMINES       = 4
	GofdParserDOUBLE_COLON     = 5
	GofdParserCOLON            = 6
	GofdParserSEMICOLON        = 7
	GofdParserCOMMA            = 8
	GofdParserDOT              = 9
	GofdParserAMPERSAND        = 10
	GofdParserOPEN_PAREN       = 11
	GofdParserCLOSE_PAREN      = 12
	GofdParserOPEN_BRACKET     = 13
	GofdParserCLOSE_BRACKET    = 14
	GofdParserRIGHT_ARROW      = 15
	GofdParserLEFT_ARROW       = 16
	GofdParserDASH             = 17
	GofdParserIDENTIFIER       = 18
	GofdParserQUOTED_NAME      = 19
	GofdParserSTRING           = 20
	GofdParserSPACE            = 21
	GofdParserLINE_COMMENT     = 22
	GofdParserBLOCK_COMMENT    = 23
	GofdParserNUMBER           = 24
	GofdParserEMPTY_NAME       = 25
	GofdParserUNCLOSED_NAME    = 26
	GofdParserUNCLOSED_STRING  = 27
	GofdParserUNCLOSED_COMMENT = 28
	GofdParserOTHER            = 29
)

// GofdParser rules.
const (
	GofdParserRULE_statement  = 0
	GofdParserRULE_scopeOnly  = 1
	GofdParserRULE_graphLine  = 2
	GofdParserRULE_dependency = 3
	GofdParserRULE_scope      = 4
	GofdParserRULE_path       = 5
	GofdParserRULE_node       = 6
	GofdParserRULE_edge       = 7
	GofdParserRULE_inside     = 8
	GofdParserRULE_nameList   = 9
	GofdParserRULE_reference  = 10
	GofdParserRULE_name       = 11
)

// IStatementContext is an interface to support dynamic dispatch.
type IStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetSample returns the sample rule contexts.
	GetSample() IGraphLineContext

	// GetBody returns the body rule contexts.
	GetBody() IDependencyContext

	// SetSample sets the sample rule contexts.
	SetSample(IGraphLineContext)

	// SetBody sets the body rule contexts.
	SetBody(IDependencyContext)

	// Getter signatures
	EOF() antlr.TerminalNode
	GraphLine() IGraphLineContext
	Dependency() IDependencyContext
	SEMICOLON() antlr.TerminalNode

	// IsStatementContext differentiates from other interfaces.
	IsStatementContext()
}

type StatementContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	sample IGraphLineContext
	body   IDependencyContext
}

func NewEmptyStatementContext() *StatementContext {
	var p = new(StatementContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_statement
	return p
}

func InitEmptyStatementContext(p *StatementContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_statement
}

func (*StatementContext) IsStatementContext() {}

func NewStatementContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StatementContext {
	var p = new(StatementContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_statement

	return p
}

func (s *StatementContext) GetParser() antlr.Parser { return s.parser }

func (s *StatementContext) GetSample() IGraphLineContext { return s.sample }

func (s *StatementContext) GetBody() IDependencyContext { return s.body }

func (s *StatementContext) SetSample(v IGraphLineContext) { s.sample = v }

func (s *StatementContext) SetBody(v IDependencyContext) { s.body = v }

func (s *StatementContext) EOF() antlr.TerminalNode {
	return s.GetToken(GofdParserEOF, 0)
}

func (s *StatementContext) GraphLine() IGraphLineContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGraphLineContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGraphLineContext)
}

func (s *StatementContext) Dependency() IDependencyContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDependencyContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDependencyContext)
}

func (s *StatementContext) SEMICOLON() antlr.TerminalNode {
	return s.GetToken(GofdParserSEMICOLON, 0)
}

func (s *StatementContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StatementContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) Statement() (localctx IStatementContext) {
	localctx = NewStatementContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, GofdParserRULE_statement)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(26)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 0, p.GetParserRuleContext()) {
	case 1:
		{
			p.SetState(24)

			var _x = p.GraphLine()

			localctx.(*StatementContext).sample = _x
		}

	case 2:
		{
			p.SetState(25)

			var _x = p.Dependency()

			localctx.(*StatementContext).body = _x
		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}
	p.SetState(29)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == GofdParserSEMICOLON {
		{
			p.SetState(28)
			p.Match(GofdParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(31)
		p.Match(GofdParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IScopeOnlyContext is an interface to support dynamic dispatch.
type IScopeOnlyContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetPattern returns the pattern rule contexts.
	GetPattern() IScopeContext

	// SetPattern sets the pattern rule contexts.
	SetPattern(IScopeContext)

	// Getter signatures
	EOF() antlr.TerminalNode
	Scope() IScopeContext

	// IsScopeOnlyContext differentiates from other interfaces.
	IsScopeOnlyContext()
}

type ScopeOnlyContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	pattern IScopeContext
}

func NewEmptyScopeOnlyContext() *ScopeOnlyContext {
	var p = new(ScopeOnlyContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_scopeOnly
	return p
}

func InitEmptyScopeOnlyContext(p *ScopeOnlyContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_scopeOnly
}

func (*ScopeOnlyContext) IsScopeOnlyContext() {}

func NewScopeOnlyContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ScopeOnlyContext {
	var p = new(ScopeOnlyContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_scopeOnly

	return p
}

func (s *ScopeOnlyContext) GetParser() antlr.Parser { return s.parser }

func (s *ScopeOnlyContext) GetPattern() IScopeContext { return s.pattern }

func (s *ScopeOnlyContext) SetPattern(v IScopeContext) { s.pattern = v }

func (s *ScopeOnlyContext) EOF() antlr.TerminalNode {
	return s.GetToken(GofdParserEOF, 0)
}

func (s *ScopeOnlyContext) Scope() IScopeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IScopeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IScopeContext)
}

func (s *ScopeOnlyContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ScopeOnlyContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) ScopeOnly() (localctx IScopeOnlyContext) {
	localctx = NewScopeOnlyContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, GofdParserRULE_scopeOnly)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(33)

		var _x = p.Scope()

		localctx.(*ScopeOnlyContext).pattern = _x
	}
	{
		p.SetState(34)
		p.Match(GofdParserEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IGraphLineContext is an interface to support dynamic dispatch.
type IGraphLineContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetLocation returns the location token.
	GetLocation() antlr.Token

	// SetLocation sets the location token.
	SetLocation(antlr.Token)

	// Getter signatures
	GRAPH() antlr.TerminalNode
	STRING() antlr.TerminalNode

	// IsGraphLineContext differentiates from other interfaces.
	IsGraphLineContext()
}

type GraphLineContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	location antlr.Token
}

func NewEmptyGraphLineContext() *GraphLineContext {
	var p = new(GraphLineContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_graphLine
	return p
}

func InitEmptyGraphLineContext(p *GraphLineContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_graphLine
}

func (*GraphLineContext) IsGraphLineContext() {}

func NewGraphLineContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *GraphLineContext {
	var p = new(GraphLineContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_graphLine

	return p
}

func (s *GraphLineContext) GetParser() antlr.Parser { return s.parser }

func (s *GraphLineContext) GetLocation() antlr.Token { return s.location }

func (s *GraphLineContext) SetLocation(v antlr.Token) { s.location = v }

func (s *GraphLineContext) GRAPH() antlr.TerminalNode {
	return s.GetToken(GofdParserGRAPH, 0)
}

func (s *GraphLineContext) STRING() antlr.TerminalNode {
	return s.GetToken(GofdParserSTRING, 0)
}

func (s *GraphLineContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GraphLineContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) GraphLine() (localctx IGraphLineContext) {
	localctx = NewGraphLineContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, GofdParserRULE_graphLine)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(36)
		p.Match(GofdParserGRAPH)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(37)

		var _m = p.Match(GofdParserSTRING)

		localctx.(*GraphLineContext).location = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IDependencyContext is an interface to support dynamic dispatch.
type IDependencyContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetTitle returns the title rule contexts.
	GetTitle() INameContext

	// GetPattern returns the pattern rule contexts.
	GetPattern() IScopeContext

	// Get_reference returns the _reference rule contexts.
	Get_reference() IReferenceContext

	// GetLabel returns the label rule contexts.
	GetLabel() INameContext

	// GetLink returns the link rule contexts.
	GetLink() INameContext

	// SetTitle sets the title rule contexts.
	SetTitle(INameContext)

	// SetPattern sets the pattern rule contexts.
	SetPattern(IScopeContext)

	// Set_reference sets the _reference rule contexts.
	Set_reference(IReferenceContext)

	// SetLabel sets the label rule contexts.
	SetLabel(INameContext)

	// SetLink sets the link rule contexts.
	SetLink(INameContext)

	// GetDeterminant returns the determinant rule context list.
	GetDeterminant() []IReferenceContext

	// GetDependents returns the dependents rule context list.
	GetDependents() []IReferenceContext

	// SetDeterminant sets the determinant rule context list.
	SetDeterminant([]IReferenceContext)

	// SetDependents sets the dependents rule context list.
	SetDependents([]IReferenceContext)

	// Getter signatures
	DOUBLE_COLON() antlr.TerminalNode
	DETERMINES() antlr.TerminalNode
	Scope() IScopeContext
	AllReference() []IReferenceContext
	Reference(i int) IReferenceContext
	COLON() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	AS() antlr.TerminalNode
	VIA() antlr.TerminalNode
	AllName() []INameContext
	Name(i int) INameContext

	// IsDependencyContext differentiates from other interfaces.
	IsDependencyContext()
}

type DependencyContext struct {
	antlr.BaseParserRuleContext
	parser      antlr.Parser
	title       INameContext
	pattern     IScopeContext
	_reference  IReferenceContext
	determinant []IReferenceContext
	dependents  []IReferenceContext
	label       INameContext
	link        INameContext
}

func NewEmptyDependencyContext() *DependencyContext {
	var p = new(DependencyContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_dependency
	return p
}

func InitEmptyDependencyContext(p *DependencyContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_dependency
}

func (*DependencyContext) IsDependencyContext() {}

func NewDependencyContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DependencyContext {
	var p = new(DependencyContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_dependency

	return p
}

func (s *DependencyContext) GetParser() antlr.Parser { return s.parser }

func (s *DependencyContext) GetTitle() INameContext { return s.title }

func (s *DependencyContext) GetPattern() IScopeContext { return s.pattern }

func (s *DependencyContext) Get_reference() IReferenceContext { return s._reference }

func (s *DependencyContext) GetLabel() INameContext { return s.label }

func (s *DependencyContext) GetLink() INameContext { return s.link }

func (s *DependencyContext) SetTitle(v INameContext) { s.title = v }

func (s *DependencyContext) SetPattern(v IScopeContext) { s.pattern = v }

func (s *DependencyContext) Set_reference(v IReferenceContext) { s._reference = v }

func (s *DependencyContext) SetLabel(v INameContext) { s.label = v }

func (s *DependencyContext) SetLink(v INameContext) { s.link = v }

func (s *DependencyContext) GetDeterminant() []IReferenceContext { return s.determinant }

func (s *DependencyContext) GetDependents() []IReferenceContext { return s.dependents }

func (s *DependencyContext) SetDeterminant(v []IReferenceContext) { s.determinant = v }

func (s *DependencyContext) SetDependents(v []IReferenceContext) { s.dependents = v }

func (s *DependencyContext) DOUBLE_COLON() antlr.TerminalNode {
	return s.GetToken(GofdParserDOUBLE_COLON, 0)
}

func (s *DependencyContext) DETERMINES() antlr.TerminalNode {
	return s.GetToken(GofdParserDETERMINES, 0)
}

func (s *DependencyContext) Scope() IScopeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IScopeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IScopeContext)
}

func (s *DependencyContext) AllReference() []IReferenceContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IReferenceContext); ok {
			len++
		}
	}

	tst := make([]IReferenceContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IReferenceContext); ok {
			tst[i] = t.(IReferenceContext)
			i++
		}
	}

	return tst
}

func (s *DependencyContext) Reference(i int) IReferenceContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IReferenceContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IReferenceContext)
}

func (s *DependencyContext) COLON() antlr.TerminalNode {
	return s.GetToken(GofdParserCOLON, 0)
}

func (s *DependencyContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(GofdParserCOMMA)
}

func (s *DependencyContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(GofdParserCOMMA, i)
}

func (s *DependencyContext) AS() antlr.TerminalNode {
	return s.GetToken(GofdParserAS, 0)
}

func (s *DependencyContext) VIA() antlr.TerminalNode {
	return s.GetToken(GofdParserVIA, 0)
}

func (s *DependencyContext) AllName() []INameContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INameContext); ok {
			len++
		}
	}

	tst := make([]INameContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INameContext); ok {
			tst[i] = t.(INameContext)
			i++
		}
	}

	return tst
}

func (s *DependencyContext) Name(i int) INameContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *DependencyContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DependencyContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) Dependency() (localctx IDependencyContext) {
	localctx = NewDependencyContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, GofdParserRULE_dependency)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(42)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&786446) != 0 {
		{
			p.SetState(39)

			var _x = p.Name()

			localctx.(*DependencyContext).title = _x
		}
		{
			p.SetState(40)
			p.Match(GofdParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(44)

		var _x = p.Scope()

		localctx.(*DependencyContext).pattern = _x
	}
	{
		p.SetState(45)
		p.Match(GofdParserDOUBLE_COLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(54)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&786446) != 0 {
		{
			p.SetState(46)

			var _x = p.Reference()

			localctx.(*DependencyContext)._reference = _x
		}
		localctx.(*DependencyContext).determinant = append(localctx.(*DependencyContext).determinant, localctx.(*DependencyContext)._reference)
		p.SetState(51)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == GofdParserCOMMA {
			{
				p.SetState(47)
				p.Match(GofdParserCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(48)

				var _x = p.Reference()

				localctx.(*DependencyContext)._reference = _x
			}
			localctx.(*DependencyContext).determinant = append(localctx.(*DependencyContext).determinant, localctx.(*DependencyContext)._reference)

			p.SetState(53)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	{
		p.SetState(56)
		p.Match(GofdParserDETERMINES)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(57)

		var _x = p.Reference()

		localctx.(*DependencyContext)._reference = _x
	}
	localctx.(*DependencyContext).dependents = append(localctx.(*DependencyContext).dependents, localctx.(*DependencyContext)._reference)
	p.SetState(62)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == GofdParserCOMMA {
		{
			p.SetState(58)
			p.Match(GofdParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(59)

			var _x = p.Reference()

			localctx.(*DependencyContext)._reference = _x
		}
		localctx.(*DependencyContext).dependents = append(localctx.(*DependencyContext).dependents, localctx.(*DependencyContext)._reference)

		p.SetState(64)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(77)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case GofdParserAS:
		{
			p.SetState(65)
			p.Match(GofdParserAS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(66)

			var _x = p.Name()

			localctx.(*DependencyContext).label = _x
		}
		p.SetState(69)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == GofdParserVIA {
			{
				p.SetState(67)
				p.Match(GofdParserVIA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(68)

				var _x = p.Name()

				localctx.(*DependencyContext).link = _x
			}

		}

	case GofdParserVIA:
		{
			p.SetState(71)
			p.Match(GofdParserVIA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(72)

			var _x = p.Name()

			localctx.(*DependencyContext).link = _x
		}
		p.SetState(75)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == GofdParserAS {
			{
				p.SetState(73)
				p.Match(GofdParserAS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(74)

				var _x = p.Name()

				localctx.(*DependencyContext).label = _x
			}

		}

	case GofdParserEOF, GofdParserSEMICOLON:

	default:
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IScopeContext is an interface to support dynamic dispatch.
type IScopeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_path returns the _path rule contexts.
	Get_path() IPathContext

	// Set_path sets the _path rule contexts.
	Set_path(IPathContext)

	// GetPaths returns the paths rule context list.
	GetPaths() []IPathContext

	// SetPaths sets the paths rule context list.
	SetPaths([]IPathContext)

	// Getter signatures
	AllPath() []IPathContext
	Path(i int) IPathContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsScopeContext differentiates from other interfaces.
	IsScopeContext()
}

type ScopeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	_path  IPathContext
	paths  []IPathContext
}

func NewEmptyScopeContext() *ScopeContext {
	var p = new(ScopeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_scope
	return p
}

func InitEmptyScopeContext(p *ScopeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_scope
}

func (*ScopeContext) IsScopeContext() {}

func NewScopeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ScopeContext {
	var p = new(ScopeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_scope

	return p
}

func (s *ScopeContext) GetParser() antlr.Parser { return s.parser }

func (s *ScopeContext) Get_path() IPathContext { return s._path }

func (s *ScopeContext) Set_path(v IPathContext) { s._path = v }

func (s *ScopeContext) GetPaths() []IPathContext { return s.paths }

func (s *ScopeContext) SetPaths(v []IPathContext) { s.paths = v }

func (s *ScopeContext) AllPath() []IPathContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IPathContext); ok {
			len++
		}
	}

	tst := make([]IPathContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IPathContext); ok {
			tst[i] = t.(IPathContext)
			i++
		}
	}

	return tst
}

func (s *ScopeContext) Path(i int) IPathContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPathContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPathContext)
}

func (s *ScopeContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(GofdParserCOMMA)
}

func (s *ScopeContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(GofdParserCOMMA, i)
}

func (s *ScopeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ScopeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) Scope() (localctx IScopeContext) {
	localctx = NewScopeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, GofdParserRULE_scope)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(79)

		var _x = p.Path()

		localctx.(*ScopeContext)._path = _x
	}
	localctx.(*ScopeContext).paths = append(localctx.(*ScopeContext).paths, localctx.(*ScopeContext)._path)
	p.SetState(84)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == GofdParserCOMMA {
		{
			p.SetState(80)
			p.Match(GofdParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(81)

			var _x = p.Path()

			localctx.(*ScopeContext)._path = _x
		}
		localctx.(*ScopeContext).paths = append(localctx.(*ScopeContext).paths, localctx.(*ScopeContext)._path)

		p.SetState(86)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IPathContext is an interface to support dynamic dispatch.
type IPathContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_node returns the _node rule contexts.
	Get_node() INodeContext

	// Get_edge returns the _edge rule contexts.
	Get_edge() IEdgeContext

	// Set_node sets the _node rule contexts.
	Set_node(INodeContext)

	// Set_edge sets the _edge rule contexts.
	Set_edge(IEdgeContext)

	// GetNodes returns the nodes rule context list.
	GetNodes() []INodeContext

	// GetEdges returns the edges rule context list.
	GetEdges() []IEdgeContext

	// SetNodes sets the nodes rule context list.
	SetNodes([]INodeContext)

	// SetEdges sets the edges rule context list.
	SetEdges([]IEdgeContext)

	// Getter signatures
	AllNode() []INodeContext
	Node(i int) INodeContext
	AllEdge() []IEdgeContext
	Edge(i int) IEdgeContext

	// IsPathContext differentiates from other interfaces.
	IsPathContext()
}

type PathContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	_node  INodeContext
	nodes  []INodeContext
	_edge  IEdgeContext
	edges  []IEdgeContext
}

func NewEmptyPathContext() *PathContext {
	var p = new(PathContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_path
	return p
}

func InitEmptyPathContext(p *PathContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_path
}

func (*PathContext) IsPathContext() {}

func NewPathContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PathContext {
	var p = new(PathContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_path

	return p
}

func (s *PathContext) GetParser() antlr.Parser { return s.parser }

func (s *PathContext) Get_node() INodeContext { return s._node }

func (s *PathContext) Get_edge() IEdgeContext { return s._edge }

func (s *PathContext) Set_node(v INodeContext) { s._node = v }

func (s *PathContext) Set_edge(v IEdgeContext) { s._edge = v }

func (s *PathContext) GetNodes() []INodeContext { return s.nodes }

func (s *PathContext) GetEdges() []IEdgeContext { return s.edges }

func (s *PathContext) SetNodes(v []INodeContext) { s.nodes = v }

func (s *PathContext) SetEdges(v []IEdgeContext) { s.edges = v }

func (s *PathContext) AllNode() []INodeContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INodeContext); ok {
			len++
		}
	}

	tst := make([]INodeContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INodeContext); ok {
			tst[i] = t.(INodeContext)
			i++
		}
	}

	return tst
}

func (s *PathContext) Node(i int) INodeContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INodeContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(INodeContext)
}

func (s *PathContext) AllEdge() []IEdgeContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IEdgeContext); ok {
			len++
		}
	}

	tst := make([]IEdgeContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IEdgeContext); ok {
			tst[i] = t.(IEdgeContext)
			i++
		}
	}

	return tst
}

func (s *PathContext) Edge(i int) IEdgeContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEdgeContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IEdgeContext)
}

func (s *PathContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PathContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) Path() (localctx IPathContext) {
	localctx = NewPathContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, GofdParserRULE_path)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(87)

		var _x = p.Node()

		localctx.(*PathContext)._node = _x
	}
	localctx.(*PathContext).nodes = append(localctx.(*PathContext).nodes, localctx.(*PathContext)._node)
	p.SetState(93)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == GofdParserLEFT_ARROW || _la == GofdParserDASH {
		{
			p.SetState(88)

			var _x = p.Edge()

			localctx.(*PathContext)._edge = _x
		}
		localctx.(*PathContext).edges = append(localctx.(*PathContext).edges, localctx.(*PathContext)._edge)
		{
			p.SetState(89)

			var _x = p.Node()

			localctx.(*PathContext)._node = _x
		}
		localctx.(*PathContext).nodes = append(localctx.(*PathContext).nodes, localctx.(*PathContext)._node)

		p.SetState(95)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// INodeContext is an interface to support dynamic dispatch.
type INodeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetContent returns the content rule contexts.
	GetContent() IInsideContext

	// SetContent sets the content rule contexts.
	SetContent(IInsideContext)

	// Getter signatures
	OPEN_PAREN() antlr.TerminalNode
	CLOSE_PAREN() antlr.TerminalNode
	Inside() IInsideContext

	// IsNodeContext differentiates from other interfaces.
	IsNodeContext()
}

type NodeContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	content IInsideContext
}

func NewEmptyNodeContext() *NodeContext {
	var p = new(NodeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_node
	return p
}

func InitEmptyNodeContext(p *NodeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_node
}

func (*NodeContext) IsNodeContext() {}

func NewNodeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NodeContext {
	var p = new(NodeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_node

	return p
}

func (s *NodeContext) GetParser() antlr.Parser { return s.parser }

func (s *NodeContext) GetContent() IInsideContext { return s.content }

func (s *NodeContext) SetContent(v IInsideContext) { s.content = v }

func (s *NodeContext) OPEN_PAREN() antlr.TerminalNode {
	return s.GetToken(GofdParserOPEN_PAREN, 0)
}

func (s *NodeContext) CLOSE_PAREN() antlr.TerminalNode {
	return s.GetToken(GofdParserCLOSE_PAREN, 0)
}

func (s *NodeContext) Inside() IInsideContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IInsideContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IInsideContext)
}

func (s *NodeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NodeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) Node() (localctx INodeContext) {
	localctx = NewNodeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, GofdParserRULE_node)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(96)
		p.Match(GofdParserOPEN_PAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(97)

		var _x = p.Inside()

		localctx.(*NodeContext).content = _x
	}
	{
		p.SetState(98)
		p.Match(GofdParserCLOSE_PAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IEdgeContext is an interface to support dynamic dispatch.
type IEdgeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetContent returns the content rule contexts.
	GetContent() IInsideContext

	// SetContent sets the content rule contexts.
	SetContent(IInsideContext)

	// Getter signatures
	DASH() antlr.TerminalNode
	RIGHT_ARROW() antlr.TerminalNode
	OPEN_BRACKET() antlr.TerminalNode
	CLOSE_BRACKET() antlr.TerminalNode
	Inside() IInsideContext
	LEFT_ARROW() antlr.TerminalNode

	// IsEdgeContext differentiates from other interfaces.
	IsEdgeContext()
}

type EdgeContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	content IInsideContext
}

func NewEmptyEdgeContext() *EdgeContext {
	var p = new(EdgeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_edge
	return p
}

func InitEmptyEdgeContext(p *EdgeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_edge
}

func (*EdgeContext) IsEdgeContext() {}

func NewEdgeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *EdgeContext {
	var p = new(EdgeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_edge

	return p
}

func (s *EdgeContext) GetParser() antlr.Parser { return s.parser }

func (s *EdgeContext) GetContent() IInsideContext { return s.content }

func (s *EdgeContext) SetContent(v IInsideContext) { s.content = v }

func (s *EdgeContext) DASH() antlr.TerminalNode {
	return s.GetToken(GofdParserDASH, 0)
}

func (s *EdgeContext) RIGHT_ARROW() antlr.TerminalNode {
	return s.GetToken(GofdParserRIGHT_ARROW, 0)
}

func (s *EdgeContext) OPEN_BRACKET() antlr.TerminalNode {
	return s.GetToken(GofdParserOPEN_BRACKET, 0)
}

func (s *EdgeContext) CLOSE_BRACKET() antlr.TerminalNode {
	return s.GetToken(GofdParserCLOSE_BRACKET, 0)
}

func (s *EdgeContext) Inside() IInsideContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IInsideContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IInsideContext)
}

func (s *EdgeContext) LEFT_ARROW() antlr.TerminalNode {
	return s.GetToken(GofdParserLEFT_ARROW, 0)
}

func (s *EdgeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EdgeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) Edge() (localctx IEdgeContext) {
	localctx = NewEdgeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, GofdParserRULE_edge)
	var _la int

	p.SetState(116)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case GofdParserDASH:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(100)
			p.Match(GofdParserDASH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(105)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == GofdParserOPEN_BRACKET {
			{
				p.SetState(101)
				p.Match(GofdParserOPEN_BRACKET)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(102)

				var _x = p.Inside()

				localctx.(*EdgeContext).content = _x
			}
			{
				p.SetState(103)
				p.Match(GofdParserCLOSE_BRACKET)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(107)
			p.Match(GofdParserRIGHT_ARROW)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case GofdParserLEFT_ARROW:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(108)
			p.Match(GofdParserLEFT_ARROW)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(113)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == GofdParserOPEN_BRACKET {
			{
				p.SetState(109)
				p.Match(GofdParserOPEN_BRACKET)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(110)

				var _x = p.Inside()

				localctx.(*EdgeContext).content = _x
			}
			{
				p.SetState(111)
				p.Match(GofdParserCLOSE_BRACKET)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(115)
			p.Match(GofdParserDASH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IInsideContext is an interface to support dynamic dispatch.
type IInsideContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetVariable returns the variable rule contexts.
	GetVariable() INameContext

	// GetLabels returns the labels rule contexts.
	GetLabels() INameListContext

	// GetKeys returns the keys rule contexts.
	GetKeys() INameListContext

	// SetVariable sets the variable rule contexts.
	SetVariable(INameContext)

	// SetLabels sets the labels rule contexts.
	SetLabels(INameListContext)

	// SetKeys sets the keys rule contexts.
	SetKeys(INameListContext)

	// Getter signatures
	AllCOLON() []antlr.TerminalNode
	COLON(i int) antlr.TerminalNode
	DOUBLE_COLON() antlr.TerminalNode
	Name() INameContext
	AllNameList() []INameListContext
	NameList(i int) INameListContext

	// IsInsideContext differentiates from other interfaces.
	IsInsideContext()
}

type InsideContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	variable INameContext
	labels   INameListContext
	keys     INameListContext
}

func NewEmptyInsideContext() *InsideContext {
	var p = new(InsideContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_inside
	return p
}

func InitEmptyInsideContext(p *InsideContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_inside
}

func (*InsideContext) IsInsideContext() {}

func NewInsideContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *InsideContext {
	var p = new(InsideContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_inside

	return p
}

func (s *InsideContext) GetParser() antlr.Parser { return s.parser }

func (s *InsideContext) GetVariable() INameContext { return s.variable }

func (s *InsideContext) GetLabels() INameListContext { return s.labels }

func (s *InsideContext) GetKeys() INameListContext { return s.keys }

func (s *InsideContext) SetVariable(v INameContext) { s.variable = v }

func (s *InsideContext) SetLabels(v INameListContext) { s.labels = v }

func (s *InsideContext) SetKeys(v INameListContext) { s.keys = v }

func (s *InsideContext) AllCOLON() []antlr.TerminalNode {
	return s.GetTokens(GofdParserCOLON)
}

func (s *InsideContext) COLON(i int) antlr.TerminalNode {
	return s.GetToken(GofdParserCOLON, i)
}

func (s *InsideContext) DOUBLE_COLON() antlr.TerminalNode {
	return s.GetToken(GofdParserDOUBLE_COLON, 0)
}

func (s *InsideContext) Name() INameContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *InsideContext) AllNameList() []INameListContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INameListContext); ok {
			len++
		}
	}

	tst := make([]INameListContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INameListContext); ok {
			tst[i] = t.(INameListContext)
			i++
		}
	}

	return tst
}

func (s *InsideContext) NameList(i int) INameListContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameListContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameListContext)
}

func (s *InsideContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *InsideContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) Inside() (localctx IInsideContext) {
	localctx = NewInsideContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, GofdParserRULE_inside)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(119)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&786446) != 0 {
		{
			p.SetState(118)

			var _x = p.Name()

			localctx.(*InsideContext).variable = _x
		}

	}
	p.SetState(135)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case GofdParserCOLON:
		{
			p.SetState(121)
			p.Match(GofdParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(123)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&786446) != 0 {
			{
				p.SetState(122)

				var _x = p.NameList()

				localctx.(*InsideContext).labels = _x
			}

		}
		p.SetState(129)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == GofdParserCOLON {
			{
				p.SetState(125)
				p.Match(GofdParserCOLON)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(127)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&786446) != 0 {
				{
					p.SetState(126)

					var _x = p.NameList()

					localctx.(*InsideContext).keys = _x
				}

			}

		}

	case GofdParserDOUBLE_COLON:
		{
			p.SetState(131)
			p.Match(GofdParserDOUBLE_COLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(133)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&786446) != 0 {
			{
				p.SetState(132)

				var _x = p.NameList()

				localctx.(*InsideContext).keys = _x
			}

		}

	case GofdParserCLOSE_PAREN, GofdParserCLOSE_BRACKET:

	default:
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// INameListContext is an interface to support dynamic dispatch.
type INameListContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_name returns the _name rule contexts.
	Get_name() INameContext

	// Set_name sets the _name rule contexts.
	Set_name(INameContext)

	// GetItems returns the items rule context list.
	GetItems() []INameContext

	// SetItems sets the items rule context list.
	SetItems([]INameContext)

	// Getter signatures
	AllName() []INameContext
	Name(i int) INameContext
	AllAMPERSAND() []antlr.TerminalNode
	AMPERSAND(i int) antlr.TerminalNode

	// IsNameListContext differentiates from other interfaces.
	IsNameListContext()
}

type NameListContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	_name  INameContext
	items  []INameContext
}

func NewEmptyNameListContext() *NameListContext {
	var p = new(NameListContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_nameList
	return p
}

func InitEmptyNameListContext(p *NameListContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_nameList
}

func (*NameListContext) IsNameListContext() {}

func NewNameListContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NameListContext {
	var p = new(NameListContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_nameList

	return p
}

func (s *NameListContext) GetParser() antlr.Parser { return s.parser }

func (s *NameListContext) Get_name() INameContext { return s._name }

func (s *NameListContext) Set_name(v INameContext) { s._name = v }

func (s *NameListContext) GetItems() []INameContext { return s.items }

func (s *NameListContext) SetItems(v []INameContext) { s.items = v }

func (s *NameListContext) AllName() []INameContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INameContext); ok {
			len++
		}
	}

	tst := make([]INameContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INameContext); ok {
			tst[i] = t.(INameContext)
			i++
		}
	}

	return tst
}

func (s *NameListContext) Name(i int) INameContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *NameListContext) AllAMPERSAND() []antlr.TerminalNode {
	return s.GetTokens(GofdParserAMPERSAND)
}

func (s *NameListContext) AMPERSAND(i int) antlr.TerminalNode {
	return s.GetToken(GofdParserAMPERSAND, i)
}

func (s *NameListContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NameListContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) NameList() (localctx INameListContext) {
	localctx = NewNameListContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, GofdParserRULE_nameList)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(137)

		var _x = p.Name()

		localctx.(*NameListContext)._name = _x
	}
	localctx.(*NameListContext).items = append(localctx.(*NameListContext).items, localctx.(*NameListContext)._name)
	p.SetState(142)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == GofdParserAMPERSAND {
		{
			p.SetState(138)
			p.Match(GofdParserAMPERSAND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(139)

			var _x = p.Name()

			localctx.(*NameListContext)._name = _x
		}
		localctx.(*NameListContext).items = append(localctx.(*NameListContext).items, localctx.(*NameListContext)._name)

		p.SetState(144)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// IReferenceContext is an interface to support dynamic dispatch.
type IReferenceContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetVariable returns the variable rule contexts.
	GetVariable() INameContext

	// GetKey returns the key rule contexts.
	GetKey() INameContext

	// SetVariable sets the variable rule contexts.
	SetVariable(INameContext)

	// SetKey sets the key rule contexts.
	SetKey(INameContext)

	// Getter signatures
	AllName() []INameContext
	Name(i int) INameContext
	DOT() antlr.TerminalNode

	// IsReferenceContext differentiates from other interfaces.
	IsReferenceContext()
}

type ReferenceContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	variable INameContext
	key      INameContext
}

func NewEmptyReferenceContext() *ReferenceContext {
	var p = new(ReferenceContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_reference
	return p
}

func InitEmptyReferenceContext(p *ReferenceContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_reference
}

func (*ReferenceContext) IsReferenceContext() {}

func NewReferenceContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ReferenceContext {
	var p = new(ReferenceContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_reference

	return p
}

func (s *ReferenceContext) GetParser() antlr.Parser { return s.parser }

func (s *ReferenceContext) GetVariable() INameContext { return s.variable }

func (s *ReferenceContext) GetKey() INameContext { return s.key }

func (s *ReferenceContext) SetVariable(v INameContext) { s.variable = v }

func (s *ReferenceContext) SetKey(v INameContext) { s.key = v }

func (s *ReferenceContext) AllName() []INameContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(INameContext); ok {
			len++
		}
	}

	tst := make([]INameContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(INameContext); ok {
			tst[i] = t.(INameContext)
			i++
		}
	}

	return tst
}

func (s *ReferenceContext) Name(i int) INameContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INameContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(INameContext)
}

func (s *ReferenceContext) DOT() antlr.TerminalNode {
	return s.GetToken(GofdParserDOT, 0)
}

func (s *ReferenceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ReferenceContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) Reference() (localctx IReferenceContext) {
	localctx = NewReferenceContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, GofdParserRULE_reference)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(145)

		var _x = p.Name()

		localctx.(*ReferenceContext).variable = _x
	}
	p.SetState(148)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == GofdParserDOT {
		{
			p.SetState(146)
			p.Match(GofdParserDOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(147)

			var _x = p.Name()

			localctx.(*ReferenceContext).key = _x
		}

	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}

// INameContext is an interface to support dynamic dispatch.
type INameContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	IDENTIFIER() antlr.TerminalNode
	QUOTED_NAME() antlr.TerminalNode
	AS() antlr.TerminalNode
	VIA() antlr.TerminalNode
	GRAPH() antlr.TerminalNode

	// IsNameContext differentiates from other interfaces.
	IsNameContext()
}

type NameContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyNameContext() *NameContext {
	var p = new(NameContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_name
	return p
}

func InitEmptyNameContext(p *NameContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_name
}

func (*NameContext) IsNameContext() {}

func NewNameContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *NameContext {
	var p = new(NameContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_name

	return p
}

func (s *NameContext) GetParser() antlr.Parser { return s.parser }

func (s *NameContext) IDENTIFIER() antlr.TerminalNode {
	return s.GetToken(GofdParserIDENTIFIER, 0)
}

func (s *NameContext) QUOTED_NAME() antlr.TerminalNode {
	return s.GetToken(GofdParserQUOTED_NAME, 0)
}

func (s *NameContext) AS() antlr.TerminalNode {
	return s.GetToken(GofdParserAS, 0)
}

func (s *NameContext) VIA() antlr.TerminalNode {
	return s.GetToken(GofdParserVIA, 0)
}

func (s *NameContext) GRAPH() antlr.TerminalNode {
	return s.GetToken(GofdParserGRAPH, 0)
}

func (s *NameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NameContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) Name() (localctx INameContext) {
	localctx = NewNameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, GofdParserRULE_name)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(150)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&786446) != 0) {
			p.GetErrorHandler().RecoverInline(p)
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}

errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	if false {
		goto errorExit
	}
	return localctx
}
