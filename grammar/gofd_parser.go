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
		"", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "'::'",
		"':'", "';'", "','", "'.'", "'&'", "'('", "')'", "'['", "']'", "'->'",
		"'<-'", "'-'", "'='", "'{'", "'}'", "'<'", "'>'", "'|'", "'?'", "'..'",
		"'*'", "", "", "", "", "", "", "", "'``'",
	}
	staticData.SymbolicNames = []string{
		"", "AS", "VIA", "FROM", "INTO", "EACH", "GRAPH", "WHERE", "REQUIRE",
		"AND", "TYPE", "NODE", "EDGE", "GROUP", "FUNCTION", "DETERMINES", "DOUBLE_COLON",
		"COLON", "SEMICOLON", "COMMA", "DOT", "AMPERSAND", "OPEN_PAREN", "CLOSE_PAREN",
		"OPEN_BRACKET", "CLOSE_BRACKET", "RIGHT_ARROW", "LEFT_ARROW", "DASH",
		"EQUALS", "OPEN_BRACE", "CLOSE_BRACE", "LESS", "GREATER", "BAR", "QUESTION",
		"RANGE", "STAR", "IDENTIFIER", "QUOTED_NAME", "STRING", "NUMBER", "SPACE",
		"LINE_COMMENT", "BLOCK_COMMENT", "EMPTY_NAME", "UNCLOSED_NAME", "UNCLOSED_STRING",
		"UNCLOSED_COMMENT", "OTHER",
	}
	staticData.RuleNames = []string{
		"statement", "scopeOnly", "graphLine", "dependency", "dependents", "eachItem",
		"clause", "scope", "path", "node", "edge", "inside", "reified", "nameList",
		"reference", "literals", "literal", "operand", "declaration", "end",
		"multiplicity", "properties", "fieldList", "field", "memberList", "valueType",
		"typeTerm", "name",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 49, 396, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 1, 0, 1, 0, 1, 0, 3, 0, 60, 8, 0, 1, 0, 3, 0, 63,
		8, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 2, 1, 2, 1, 2, 1, 3, 1, 3, 1, 3,
		3, 3, 76, 8, 3, 1, 3, 1, 3, 1, 3, 1, 3, 3, 3, 82, 8, 3, 1, 3, 5, 3, 85,
		8, 3, 10, 3, 12, 3, 88, 9, 3, 1, 3, 1, 3, 5, 3, 92, 8, 3, 10, 3, 12, 3,
		95, 9, 3, 1, 3, 1, 3, 1, 3, 5, 3, 100, 8, 3, 10, 3, 12, 3, 103, 9, 3, 1,
		3, 1, 3, 5, 3, 107, 8, 3, 10, 3, 12, 3, 110, 9, 3, 1, 3, 4, 3, 113, 8,
		3, 11, 3, 12, 3, 114, 3, 3, 117, 8, 3, 3, 3, 119, 8, 3, 1, 3, 1, 3, 3,
		3, 123, 8, 3, 1, 4, 1, 4, 1, 4, 1, 4, 5, 4, 129, 8, 4, 10, 4, 12, 4, 132,
		9, 4, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 3, 5, 142, 8, 5,
		1, 6, 1, 6, 1, 6, 1, 6, 3, 6, 148, 8, 6, 1, 6, 1, 6, 1, 6, 1, 6, 1, 6,
		3, 6, 155, 8, 6, 1, 7, 1, 7, 1, 7, 5, 7, 160, 8, 7, 10, 7, 12, 7, 163,
		9, 7, 1, 7, 1, 7, 3, 7, 167, 8, 7, 1, 8, 1, 8, 1, 8, 1, 8, 5, 8, 173, 8,
		8, 10, 8, 12, 8, 176, 9, 8, 1, 9, 1, 9, 1, 9, 1, 9, 1, 10, 1, 10, 1, 10,
		1, 10, 1, 10, 3, 10, 187, 8, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1, 10, 1,
		10, 3, 10, 195, 8, 10, 1, 10, 3, 10, 198, 8, 10, 1, 11, 3, 11, 201, 8,
		11, 1, 11, 1, 11, 1, 11, 1, 11, 3, 11, 207, 8, 11, 3, 11, 209, 8, 11, 1,
		11, 1, 11, 1, 11, 3, 11, 214, 8, 11, 3, 11, 216, 8, 11, 1, 11, 1, 11, 1,
		11, 3, 11, 221, 8, 11, 3, 11, 223, 8, 11, 1, 12, 1, 12, 1, 12, 1, 12, 1,
		13, 1, 13, 1, 13, 5, 13, 232, 8, 13, 10, 13, 12, 13, 235, 9, 13, 1, 14,
		1, 14, 1, 14, 3, 14, 240, 8, 14, 1, 14, 1, 14, 1, 14, 1, 14, 3, 14, 246,
		8, 14, 1, 15, 1, 15, 1, 15, 5, 15, 251, 8, 15, 10, 15, 12, 15, 254, 9,
		15, 1, 16, 1, 16, 1, 16, 1, 16, 1, 17, 1, 17, 1, 17, 3, 17, 263, 8, 17,
		1, 17, 3, 17, 266, 8, 17, 1, 17, 3, 17, 269, 8, 17, 1, 18, 1, 18, 1, 18,
		1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 3, 18, 279, 8, 18, 1, 18, 1, 18, 1,
		18, 1, 18, 1, 18, 3, 18, 286, 8, 18, 1, 18, 1, 18, 1, 18, 4, 18, 291, 8,
		18, 11, 18, 12, 18, 292, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18, 1, 18,
		1, 18, 3, 18, 303, 8, 18, 3, 18, 305, 8, 18, 1, 18, 3, 18, 308, 8, 18,
		1, 18, 1, 18, 1, 18, 1, 18, 3, 18, 314, 8, 18, 1, 18, 1, 18, 3, 18, 318,
		8, 18, 1, 19, 1, 19, 1, 19, 3, 19, 323, 8, 19, 3, 19, 325, 8, 19, 3, 19,
		327, 8, 19, 1, 19, 3, 19, 330, 8, 19, 1, 20, 1, 20, 1, 20, 1, 20, 3, 20,
		336, 8, 20, 3, 20, 338, 8, 20, 1, 20, 3, 20, 341, 8, 20, 1, 21, 1, 21,
		3, 21, 345, 8, 21, 1, 21, 1, 21, 1, 22, 1, 22, 1, 22, 3, 22, 352, 8, 22,
		3, 22, 354, 8, 22, 1, 23, 1, 23, 3, 23, 358, 8, 23, 1, 23, 1, 23, 1, 23,
		1, 24, 1, 24, 1, 24, 3, 24, 366, 8, 24, 3, 24, 368, 8, 24, 1, 25, 1, 25,
		1, 25, 5, 25, 373, 8, 25, 10, 25, 12, 25, 376, 9, 25, 1, 26, 4, 26, 379,
		8, 26, 11, 26, 12, 26, 380, 1, 26, 1, 26, 1, 26, 1, 26, 5, 26, 387, 8,
		26, 10, 26, 12, 26, 390, 9, 26, 3, 26, 392, 8, 26, 1, 27, 1, 27, 1, 27,
		0, 0, 28, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32,
		34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 0, 1, 2, 0, 1, 13, 38, 39,
		439, 0, 59, 1, 0, 0, 0, 2, 66, 1, 0, 0, 0, 4, 69, 1, 0, 0, 0, 6, 75, 1,
		0, 0, 0, 8, 124, 1, 0, 0, 0, 10, 133, 1, 0, 0, 0, 12, 154, 1, 0, 0, 0,
		14, 156, 1, 0, 0, 0, 16, 168, 1, 0, 0, 0, 18, 177, 1, 0, 0, 0, 20, 197,
		1, 0, 0, 0, 22, 200, 1, 0, 0, 0, 24, 224, 1, 0, 0, 0, 26, 228, 1, 0, 0,
		0, 28, 245, 1, 0, 0, 0, 30, 247, 1, 0, 0, 0, 32, 255, 1, 0, 0, 0, 34, 268,
		1, 0, 0, 0, 36, 317, 1, 0, 0, 0, 38, 326, 1, 0, 0, 0, 40, 340, 1, 0, 0,
		0, 42, 342, 1, 0, 0, 0, 44, 348, 1, 0, 0, 0, 46, 355, 1, 0, 0, 0, 48, 362,
		1, 0, 0, 0, 50, 369, 1, 0, 0, 0, 52, 378, 1, 0, 0, 0, 54, 393, 1, 0, 0,
		0, 56, 60, 3, 4, 2, 0, 57, 60, 3, 36, 18, 0, 58, 60, 3, 6, 3, 0, 59, 56,
		1, 0, 0, 0, 59, 57, 1, 0, 0, 0, 59, 58, 1, 0, 0, 0, 60, 62, 1, 0, 0, 0,
		61, 63, 5, 18, 0, 0, 62, 61, 1, 0, 0, 0, 62, 63, 1, 0, 0, 0, 63, 64, 1,
		0, 0, 0, 64, 65, 5, 0, 0, 1, 65, 1, 1, 0, 0, 0, 66, 67, 3, 14, 7, 0, 67,
		68, 5, 0, 0, 1, 68, 3, 1, 0, 0, 0, 69, 70, 5, 6, 0, 0, 70, 71, 5, 40, 0,
		0, 71, 5, 1, 0, 0, 0, 72, 73, 3, 54, 27, 0, 73, 74, 5, 17, 0, 0, 74, 76,
		1, 0, 0, 0, 75, 72, 1, 0, 0, 0, 75, 76, 1, 0, 0, 0, 76, 77, 1, 0, 0, 0,
		77, 122, 3, 14, 7, 0, 78, 118, 5, 16, 0, 0, 79, 81, 3, 10, 5, 0, 80, 82,
		3, 8, 4, 0, 81, 80, 1, 0, 0, 0, 81, 82, 1, 0, 0, 0, 82, 86, 1, 0, 0, 0,
		83, 85, 3, 12, 6, 0, 84, 83, 1, 0, 0, 0, 85, 88, 1, 0, 0, 0, 86, 84, 1,
		0, 0, 0, 86, 87, 1, 0, 0, 0, 87, 119, 1, 0, 0, 0, 88, 86, 1, 0, 0, 0, 89,
		93, 3, 8, 4, 0, 90, 92, 3, 12, 6, 0, 91, 90, 1, 0, 0, 0, 92, 95, 1, 0,
		0, 0, 93, 91, 1, 0, 0, 0, 93, 94, 1, 0, 0, 0, 94, 119, 1, 0, 0, 0, 95,
		93, 1, 0, 0, 0, 96, 101, 3, 28, 14, 0, 97, 98, 5, 19, 0, 0, 98, 100, 3,
		28, 14, 0, 99, 97, 1, 0, 0, 0, 100, 103, 1, 0, 0, 0, 101, 99, 1, 0, 0,
		0, 101, 102, 1, 0, 0, 0, 102, 116, 1, 0, 0, 0, 103, 101, 1, 0, 0, 0, 104,
		108, 3, 8, 4, 0, 105, 107, 3, 12, 6, 0, 106, 105, 1, 0, 0, 0, 107, 110,
		1, 0, 0, 0, 108, 106, 1, 0, 0, 0, 108, 109, 1, 0, 0, 0, 109, 117, 1, 0,
		0, 0, 110, 108, 1, 0, 0, 0, 111, 113, 3, 12, 6, 0, 112, 111, 1, 0, 0, 0,
		113, 114, 1, 0, 0, 0, 114, 112, 1, 0, 0, 0, 114, 115, 1, 0, 0, 0, 115,
		117, 1, 0, 0, 0, 116, 104, 1, 0, 0, 0, 116, 112, 1, 0, 0, 0, 117, 119,
		1, 0, 0, 0, 118, 79, 1, 0, 0, 0, 118, 89, 1, 0, 0, 0, 118, 96, 1, 0, 0,
		0, 119, 123, 1, 0, 0, 0, 120, 121, 5, 8, 0, 0, 121, 123, 3, 30, 15, 0,
		122, 78, 1, 0, 0, 0, 122, 120, 1, 0, 0, 0, 123, 7, 1, 0, 0, 0, 124, 125,
		5, 15, 0, 0, 125, 130, 3, 28, 14, 0, 126, 127, 5, 19, 0, 0, 127, 129, 3,
		28, 14, 0, 128, 126, 1, 0, 0, 0, 129, 132, 1, 0, 0, 0, 130, 128, 1, 0,
		0, 0, 130, 131, 1, 0, 0, 0, 131, 9, 1, 0, 0, 0, 132, 130, 1, 0, 0, 0, 133,
		134, 5, 5, 0, 0, 134, 141, 3, 28, 14, 0, 135, 136, 5, 22, 0, 0, 136, 137,
		3, 28, 14, 0, 137, 138, 5, 19, 0, 0, 138, 139, 5, 40, 0, 0, 139, 140, 5,
		23, 0, 0, 140, 142, 1, 0, 0, 0, 141, 135, 1, 0, 0, 0, 141, 142, 1, 0, 0,
		0, 142, 11, 1, 0, 0, 0, 143, 144, 5, 1, 0, 0, 144, 155, 3, 54, 27, 0, 145,
		147, 5, 2, 0, 0, 146, 148, 5, 27, 0, 0, 147, 146, 1, 0, 0, 0, 147, 148,
		1, 0, 0, 0, 148, 149, 1, 0, 0, 0, 149, 155, 3, 54, 27, 0, 150, 151, 5,
		3, 0, 0, 151, 155, 3, 54, 27, 0, 152, 153, 5, 4, 0, 0, 153, 155, 3, 18,
		9, 0, 154, 143, 1, 0, 0, 0, 154, 145, 1, 0, 0, 0, 154, 150, 1, 0, 0, 0,
		154, 152, 1, 0, 0, 0, 155, 13, 1, 0, 0, 0, 156, 161, 3, 16, 8, 0, 157,
		158, 5, 19, 0, 0, 158, 160, 3, 16, 8, 0, 159, 157, 1, 0, 0, 0, 160, 163,
		1, 0, 0, 0, 161, 159, 1, 0, 0, 0, 161, 162, 1, 0, 0, 0, 162, 166, 1, 0,
		0, 0, 163, 161, 1, 0, 0, 0, 164, 165, 5, 7, 0, 0, 165, 167, 3, 30, 15,
		0, 166, 164, 1, 0, 0, 0, 166, 167, 1, 0, 0, 0, 167, 15, 1, 0, 0, 0, 168,
		174, 3, 18, 9, 0, 169, 170, 3, 20, 10, 0, 170, 171, 3, 18, 9, 0, 171, 173,
		1, 0, 0, 0, 172, 169, 1, 0, 0, 0, 173, 176, 1, 0, 0, 0, 174, 172, 1, 0,
		0, 0, 174, 175, 1, 0, 0, 0, 175, 17, 1, 0, 0, 0, 176, 174, 1, 0, 0, 0,
		177, 178, 5, 22, 0, 0, 178, 179, 3, 22, 11, 0, 179, 180, 5, 23, 0, 0, 180,
		19, 1, 0, 0, 0, 181, 186, 5, 28, 0, 0, 182, 183, 5, 24, 0, 0, 183, 184,
		3, 22, 11, 0, 184, 185, 5, 25, 0, 0, 185, 187, 1, 0, 0, 0, 186, 182, 1,
		0, 0, 0, 186, 187, 1, 0, 0, 0, 187, 188, 1, 0, 0, 0, 188, 198, 5, 26, 0,
		0, 189, 194, 5, 27, 0, 0, 190, 191, 5, 24, 0, 0, 191, 192, 3, 22, 11, 0,
		192, 193, 5, 25, 0, 0, 193, 195, 1, 0, 0, 0, 194, 190, 1, 0, 0, 0, 194,
		195, 1, 0, 0, 0, 195, 196, 1, 0, 0, 0, 196, 198, 5, 28, 0, 0, 197, 181,
		1, 0, 0, 0, 197, 189, 1, 0, 0, 0, 198, 21, 1, 0, 0, 0, 199, 201, 3, 54,
		27, 0, 200, 199, 1, 0, 0, 0, 200, 201, 1, 0, 0, 0, 201, 222, 1, 0, 0, 0,
		202, 215, 5, 17, 0, 0, 203, 208, 3, 26, 13, 0, 204, 206, 5, 17, 0, 0, 205,
		207, 3, 26, 13, 0, 206, 205, 1, 0, 0, 0, 206, 207, 1, 0, 0, 0, 207, 209,
		1, 0, 0, 0, 208, 204, 1, 0, 0, 0, 208, 209, 1, 0, 0, 0, 209, 216, 1, 0,
		0, 0, 210, 213, 5, 17, 0, 0, 211, 214, 3, 26, 13, 0, 212, 214, 3, 24, 12,
		0, 213, 211, 1, 0, 0, 0, 213, 212, 1, 0, 0, 0, 213, 214, 1, 0, 0, 0, 214,
		216, 1, 0, 0, 0, 215, 203, 1, 0, 0, 0, 215, 210, 1, 0, 0, 0, 215, 216,
		1, 0, 0, 0, 216, 223, 1, 0, 0, 0, 217, 220, 5, 16, 0, 0, 218, 221, 3, 26,
		13, 0, 219, 221, 3, 24, 12, 0, 220, 218, 1, 0, 0, 0, 220, 219, 1, 0, 0,
		0, 220, 221, 1, 0, 0, 0, 221, 223, 1, 0, 0, 0, 222, 202, 1, 0, 0, 0, 222,
		217, 1, 0, 0, 0, 222, 223, 1, 0, 0, 0, 223, 23, 1, 0, 0, 0, 224, 225, 3,
		18, 9, 0, 225, 226, 3, 20, 10, 0, 226, 227, 3, 18, 9, 0, 227, 25, 1, 0,
		0, 0, 228, 233, 3, 54, 27, 0, 229, 230, 5, 21, 0, 0, 230, 232, 3, 54, 27,
		0, 231, 229, 1, 0, 0, 0, 232, 235, 1, 0, 0, 0, 233, 231, 1, 0, 0, 0, 233,
		234, 1, 0, 0, 0, 234, 27, 1, 0, 0, 0, 235, 233, 1, 0, 0, 0, 236, 239, 3,
		54, 27, 0, 237, 238, 5, 20, 0, 0, 238, 240, 3, 54, 27, 0, 239, 237, 1,
		0, 0, 0, 239, 240, 1, 0, 0, 0, 240, 246, 1, 0, 0, 0, 241, 242, 5, 14, 0,
		0, 242, 243, 3, 54, 27, 0, 243, 244, 5, 23, 0, 0, 244, 246, 1, 0, 0, 0,
		245, 236, 1, 0, 0, 0, 245, 241, 1, 0, 0, 0, 246, 29, 1, 0, 0, 0, 247, 252,
		3, 32, 16, 0, 248, 249, 5, 9, 0, 0, 249, 251, 3, 32, 16, 0, 250, 248, 1,
		0, 0, 0, 251, 254, 1, 0, 0, 0, 252, 250, 1, 0, 0, 0, 252, 253, 1, 0, 0,
		0, 253, 31, 1, 0, 0, 0, 254, 252, 1, 0, 0, 0, 255, 256, 3, 34, 17, 0, 256,
		257, 5, 29, 0, 0, 257, 258, 3, 34, 17, 0, 258, 33, 1, 0, 0, 0, 259, 269,
		3, 28, 14, 0, 260, 269, 5, 40, 0, 0, 261, 263, 5, 28, 0, 0, 262, 261, 1,
		0, 0, 0, 262, 263, 1, 0, 0, 0, 263, 265, 1, 0, 0, 0, 264, 266, 5, 20, 0,
		0, 265, 264, 1, 0, 0, 0, 265, 266, 1, 0, 0, 0, 266, 267, 1, 0, 0, 0, 267,
		269, 5, 41, 0, 0, 268, 259, 1, 0, 0, 0, 268, 260, 1, 0, 0, 0, 268, 262,
		1, 0, 0, 0, 269, 35, 1, 0, 0, 0, 270, 271, 5, 10, 0, 0, 271, 272, 3, 54,
		27, 0, 272, 273, 5, 29, 0, 0, 273, 274, 3, 50, 25, 0, 274, 318, 1, 0, 0,
		0, 275, 276, 5, 11, 0, 0, 276, 278, 3, 54, 27, 0, 277, 279, 3, 42, 21,
		0, 278, 277, 1, 0, 0, 0, 278, 279, 1, 0, 0, 0, 279, 318, 1, 0, 0, 0, 280,
		285, 5, 12, 0, 0, 281, 282, 3, 54, 27, 0, 282, 283, 5, 22, 0, 0, 283, 286,
		1, 0, 0, 0, 284, 286, 5, 14, 0, 0, 285, 281, 1, 0, 0, 0, 285, 284, 1, 0,
		0, 0, 286, 287, 1, 0, 0, 0, 287, 304, 3, 38, 19, 0, 288, 289, 5, 19, 0,
		0, 289, 291, 3, 38, 19, 0, 290, 288, 1, 0, 0, 0, 291, 292, 1, 0, 0, 0,
		292, 290, 1, 0, 0, 0, 292, 293, 1, 0, 0, 0, 293, 294, 1, 0, 0, 0, 294,
		295, 5, 23, 0, 0, 295, 305, 1, 0, 0, 0, 296, 302, 5, 23, 0, 0, 297, 298,
		5, 26, 0, 0, 298, 299, 5, 22, 0, 0, 299, 300, 3, 38, 19, 0, 300, 301, 5,
		23, 0, 0, 301, 303, 1, 0, 0, 0, 302, 297, 1, 0, 0, 0, 302, 303, 1, 0, 0,
		0, 303, 305, 1, 0, 0, 0, 304, 290, 1, 0, 0, 0, 304, 296, 1, 0, 0, 0, 305,
		307, 1, 0, 0, 0, 306, 308, 3, 42, 21, 0, 307, 306, 1, 0, 0, 0, 307, 308,
		1, 0, 0, 0, 308, 318, 1, 0, 0, 0, 309, 310, 5, 13, 0, 0, 310, 311, 3, 54,
		27, 0, 311, 313, 5, 30, 0, 0, 312, 314, 3, 48, 24, 0, 313, 312, 1, 0, 0,
		0, 313, 314, 1, 0, 0, 0, 314, 315, 1, 0, 0, 0, 315, 316, 5, 31, 0, 0, 316,
		318, 1, 0, 0, 0, 317, 270, 1, 0, 0, 0, 317, 275, 1, 0, 0, 0, 317, 280,
		1, 0, 0, 0, 317, 309, 1, 0, 0, 0, 318, 37, 1, 0, 0, 0, 319, 324, 3, 54,
		27, 0, 320, 322, 5, 17, 0, 0, 321, 323, 3, 54, 27, 0, 322, 321, 1, 0, 0,
		0, 322, 323, 1, 0, 0, 0, 323, 325, 1, 0, 0, 0, 324, 320, 1, 0, 0, 0, 324,
		325, 1, 0, 0, 0, 325, 327, 1, 0, 0, 0, 326, 319, 1, 0, 0, 0, 326, 327,
		1, 0, 0, 0, 327, 329, 1, 0, 0, 0, 328, 330, 3, 40, 20, 0, 329, 328, 1,
		0, 0, 0, 329, 330, 1, 0, 0, 0, 330, 39, 1, 0, 0, 0, 331, 337, 5, 41, 0,
		0, 332, 335, 5, 36, 0, 0, 333, 336, 5, 41, 0, 0, 334, 336, 5, 37, 0, 0,
		335, 333, 1, 0, 0, 0, 335, 334, 1, 0, 0, 0, 336, 338, 1, 0, 0, 0, 337,
		332, 1, 0, 0, 0, 337, 338, 1, 0, 0, 0, 338, 341, 1, 0, 0, 0, 339, 341,
		5, 37, 0, 0, 340, 331, 1, 0, 0, 0, 340, 339, 1, 0, 0, 0, 341, 41, 1, 0,
		0, 0, 342, 344, 5, 30, 0, 0, 343, 345, 3, 44, 22, 0, 344, 343, 1, 0, 0,
		0, 344, 345, 1, 0, 0, 0, 345, 346, 1, 0, 0, 0, 346, 347, 5, 31, 0, 0, 347,
		43, 1, 0, 0, 0, 348, 353, 3, 46, 23, 0, 349, 351, 5, 19, 0, 0, 350, 352,
		3, 44, 22, 0, 351, 350, 1, 0, 0, 0, 351, 352, 1, 0, 0, 0, 352, 354, 1,
		0, 0, 0, 353, 349, 1, 0, 0, 0, 353, 354, 1, 0, 0, 0, 354, 45, 1, 0, 0,
		0, 355, 357, 3, 54, 27, 0, 356, 358, 5, 35, 0, 0, 357, 356, 1, 0, 0, 0,
		357, 358, 1, 0, 0, 0, 358, 359, 1, 0, 0, 0, 359, 360, 5, 17, 0, 0, 360,
		361, 3, 50, 25, 0, 361, 47, 1, 0, 0, 0, 362, 367, 3, 54, 27, 0, 363, 365,
		5, 19, 0, 0, 364, 366, 3, 48, 24, 0, 365, 364, 1, 0, 0, 0, 365, 366, 1,
		0, 0, 0, 366, 368, 1, 0, 0, 0, 367, 363, 1, 0, 0, 0, 367, 368, 1, 0, 0,
		0, 368, 49, 1, 0, 0, 0, 369, 374, 3, 52, 26, 0, 370, 371, 5, 34, 0, 0,
		371, 373, 3, 52, 26, 0, 372, 370, 1, 0, 0, 0, 373, 376, 1, 0, 0, 0, 374,
		372, 1, 0, 0, 0, 374, 375, 1, 0, 0, 0, 375, 51, 1, 0, 0, 0, 376, 374, 1,
		0, 0, 0, 377, 379, 3, 54, 27, 0, 378, 377, 1, 0, 0, 0, 379, 380, 1, 0,
		0, 0, 380, 378, 1, 0, 0, 0, 380, 381, 1, 0, 0, 0, 381, 391, 1, 0, 0, 0,
		382, 383, 5, 32, 0, 0, 383, 384, 3, 50, 25, 0, 384, 388, 5, 33, 0, 0, 385,
		387, 3, 54, 27, 0, 386, 385, 1, 0, 0, 0, 387, 390, 1, 0, 0, 0, 388, 386,
		1, 0, 0, 0, 388, 389, 1, 0, 0, 0, 389, 392, 1, 0, 0, 0, 390, 388, 1, 0,
		0, 0, 391, 382, 1, 0, 0, 0, 391, 392, 1, 0, 0, 0, 392, 53, 1, 0, 0, 0,
		393, 394, 7, 0, 0, 0, 394, 55, 1, 0, 0, 0, 61, 59, 62, 75, 81, 86, 93,
		101, 108, 114, 116, 118, 122, 130, 141, 147, 154, 161, 166, 174, 186, 194,
		197, 200, 206, 208, 213, 215, 220, 222, 233, 239, 245, 252, 262, 265, 268,
		278, 285, 292, 302, 304, 307, 313, 317, 322, 324, 326, 329, 335, 337, 340,
		344, 351, 353, 357, 365, 367, 374, 380, 388, 391,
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
	GofdParserFROM             = 3
	GofdParserINTO             = 4
	GofdParserEACH             = 5
	GofdParserGRAPH            = 6
	GofdParserWHERE            = 7
	GofdParserREQUIRE          = 8
	GofdParserAND              = 9
	GofdParserTYPE             = 10
	GofdParserNODE             = 11
	GofdParserEDGE             = 12
	GofdParserGROUP            = 13
	GofdParserFUNCTION         = 14
	GofdParserDETERMINES       = 15
	GofdParserDOUBLE_COLON     = 16
	GofdParserCOLON            = 17
	GofdParserSEMICOLON        = 18
	GofdParserCOMMA            = 19
	GofdParserDOT              = 20
	GofdParserAMPERSAND        = 21
	GofdParserOPEN_PAREN       = 22
	GofdParserCLOSE_PAREN      = 23
	GofdParserOPEN_BRACKET     = 24
	GofdParserCLOSE_BRACKET    = 25
	GofdParserRIGHT_ARROW      = 26
	GofdParserLEFT_ARROW       = 27
	GofdParserDASH             = 28
	GofdParserEQUALS           = 29
	GofdParserOPEN_BRACE       = 30
	GofdParserCLOSE_BRACE      = 31
	GofdParserLESS             = 32
	GofdParserGREATER          = 33
	GofdParserBAR              = 34
	GofdParserQUESTION         = 35
	GofdParserRANGE            = 36
	GofdParserSTAR             = 37
	GofdParserIDENTIFIER       = 38
	GofdParserQUOTED_NAME      = 39
	GofdParserSTRING           = 40
	GofdParserNUMBER           = 41
	GofdParserSPACE            = 42
	GofdParserLINE_COMMENT     = 43
	GofdParserBLOCK_COMMENT    = 44
	GofdParserEMPTY_NAME       = 45
	GofdParserUNCLOSED_NAME    = 46
	GofdParserUNCLOSED_STRING  = 47
	GofdParserUNCLOSED_COMMENT = 48
	GofdParserOTHER            = 49
)

// GofdParser rules.
const (
	GofdParserRULE_statement    = 0
	GofdParserRULE_scopeOnly    = 1
	GofdParserRULE_graphLine    = 2
	GofdParserRULE_dependency   = 3
	GofdParserRULE_dependents   = 4
	GofdParserRULE_eachItem     = 5
	GofdParserRULE_clause       = 6
	GofdParserRULE_scope        = 7
	GofdParserRULE_path         = 8
	GofdParserRULE_node         = 9
	GofdParserRULE_edge         = 10
	GofdParserRULE_inside       = 11
	GofdParserRULE_reified      = 12
	GofdParserRULE_nameList     = 13
	GofdParserRULE_reference    = 14
	GofdParserRULE_literals     = 15
	GofdParserRULE_literal      = 16
	GofdParserRULE_operand      = 17
	GofdParserRULE_declaration  = 18
	GofdParserRULE_end          = 19
	GofdParserRULE_multiplicity = 20
	GofdParserRULE_properties   = 21
	GofdParserRULE_fieldList    = 22
	GofdParserRULE_field        = 23
	GofdParserRULE_memberList   = 24
	GofdParserRULE_valueType    = 25
	GofdParserRULE_typeTerm     = 26
	GofdParserRULE_name         = 27
)

// IStatementContext is an interface to support dynamic dispatch.
type IStatementContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetSample returns the sample rule contexts.
	GetSample() IGraphLineContext

	// GetDeclared returns the declared rule contexts.
	GetDeclared() IDeclarationContext

	// GetBody returns the body rule contexts.
	GetBody() IDependencyContext

	// SetSample sets the sample rule contexts.
	SetSample(IGraphLineContext)

	// SetDeclared sets the declared rule contexts.
	SetDeclared(IDeclarationContext)

	// SetBody sets the body rule contexts.
	SetBody(IDependencyContext)

	// Getter signatures
	EOF() antlr.TerminalNode
	GraphLine() IGraphLineContext
	Declaration() IDeclarationContext
	Dependency() IDependencyContext
	SEMICOLON() antlr.TerminalNode

	// IsStatementContext differentiates from other interfaces.
	IsStatementContext()
}

type StatementContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	sample   IGraphLineContext
	declared IDeclarationContext
	body     IDependencyContext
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

func (s *StatementContext) GetDeclared() IDeclarationContext { return s.declared }

func (s *StatementContext) GetBody() IDependencyContext { return s.body }

func (s *StatementContext) SetSample(v IGraphLineContext) { s.sample = v }

func (s *StatementContext) SetDeclared(v IDeclarationContext) { s.declared = v }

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

func (s *StatementContext) Declaration() IDeclarationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclarationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclarationContext)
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
	p.SetState(59)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 0, p.GetParserRuleContext()) {
	case 1:
		{
			p.SetState(56)

			var _x = p.GraphLine()

			localctx.(*StatementContext).sample = _x
		}

	case 2:
		{
			p.SetState(57)

			var _x = p.Declaration()

			localctx.(*StatementContext).declared = _x
		}

	case 3:
		{
			p.SetState(58)

			var _x = p.Dependency()

			localctx.(*StatementContext).body = _x
		}

	case antlr.ATNInvalidAltNumber:
		goto errorExit
	}
	p.SetState(62)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == GofdParserSEMICOLON {
		{
			p.SetState(61)
			p.Match(GofdParserSEMICOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(64)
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
		p.SetState(66)

		var _x = p.Scope()

		localctx.(*ScopeOnlyContext).pattern = _x
	}
	{
		p.SetState(67)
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
		p.SetState(69)
		p.Match(GofdParserGRAPH)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(70)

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

	// GetEach returns the each rule contexts.
	GetEach() IEachItemContext

	// GetRight returns the right rule contexts.
	GetRight() IDependentsContext

	// Get_clause returns the _clause rule contexts.
	Get_clause() IClauseContext

	// Get_reference returns the _reference rule contexts.
	Get_reference() IReferenceContext

	// GetRequired returns the required rule contexts.
	GetRequired() ILiteralsContext

	// SetTitle sets the title rule contexts.
	SetTitle(INameContext)

	// SetPattern sets the pattern rule contexts.
	SetPattern(IScopeContext)

	// SetEach sets the each rule contexts.
	SetEach(IEachItemContext)

	// SetRight sets the right rule contexts.
	SetRight(IDependentsContext)

	// Set_clause sets the _clause rule contexts.
	Set_clause(IClauseContext)

	// Set_reference sets the _reference rule contexts.
	Set_reference(IReferenceContext)

	// SetRequired sets the required rule contexts.
	SetRequired(ILiteralsContext)

	// GetClauses returns the clauses rule context list.
	GetClauses() []IClauseContext

	// GetDeterminant returns the determinant rule context list.
	GetDeterminant() []IReferenceContext

	// SetClauses sets the clauses rule context list.
	SetClauses([]IClauseContext)

	// SetDeterminant sets the determinant rule context list.
	SetDeterminant([]IReferenceContext)

	// Getter signatures
	Scope() IScopeContext
	DOUBLE_COLON() antlr.TerminalNode
	REQUIRE() antlr.TerminalNode
	COLON() antlr.TerminalNode
	Literals() ILiteralsContext
	Name() INameContext
	EachItem() IEachItemContext
	Dependents() IDependentsContext
	AllReference() []IReferenceContext
	Reference(i int) IReferenceContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	AllClause() []IClauseContext
	Clause(i int) IClauseContext

	// IsDependencyContext differentiates from other interfaces.
	IsDependencyContext()
}

type DependencyContext struct {
	antlr.BaseParserRuleContext
	parser      antlr.Parser
	title       INameContext
	pattern     IScopeContext
	each        IEachItemContext
	right       IDependentsContext
	_clause     IClauseContext
	clauses     []IClauseContext
	_reference  IReferenceContext
	determinant []IReferenceContext
	required    ILiteralsContext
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

func (s *DependencyContext) GetEach() IEachItemContext { return s.each }

func (s *DependencyContext) GetRight() IDependentsContext { return s.right }

func (s *DependencyContext) Get_clause() IClauseContext { return s._clause }

func (s *DependencyContext) Get_reference() IReferenceContext { return s._reference }

func (s *DependencyContext) GetRequired() ILiteralsContext { return s.required }

func (s *DependencyContext) SetTitle(v INameContext) { s.title = v }

func (s *DependencyContext) SetPattern(v IScopeContext) { s.pattern = v }

func (s *DependencyContext) SetEach(v IEachItemContext) { s.each = v }

func (s *DependencyContext) SetRight(v IDependentsContext) { s.right = v }

func (s *DependencyContext) Set_clause(v IClauseContext) { s._clause = v }

func (s *DependencyContext) Set_reference(v IReferenceContext) { s._reference = v }

func (s *DependencyContext) SetRequired(v ILiteralsContext) { s.required = v }

func (s *DependencyContext) GetClauses() []IClauseContext { return s.clauses }

func (s *DependencyContext) GetDeterminant() []IReferenceContext { return s.determinant }

func (s *DependencyContext) SetClauses(v []IClauseContext) { s.clauses = v }

func (s *DependencyContext) SetDeterminant(v []IReferenceContext) { s.determinant = v }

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

func (s *DependencyContext) DOUBLE_COLON() antlr.TerminalNode {
	return s.GetToken(GofdParserDOUBLE_COLON, 0)
}

func (s *DependencyContext) REQUIRE() antlr.TerminalNode {
	return s.GetToken(GofdParserREQUIRE, 0)
}

func (s *DependencyContext) COLON() antlr.TerminalNode {
	return s.GetToken(GofdParserCOLON, 0)
}

func (s *DependencyContext) Literals() ILiteralsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILiteralsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILiteralsContext)
}

func (s *DependencyContext) Name() INameContext {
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

func (s *DependencyContext) EachItem() IEachItemContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEachItemContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IEachItemContext)
}

func (s *DependencyContext) Dependents() IDependentsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDependentsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDependentsContext)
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

func (s *DependencyContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(GofdParserCOMMA)
}

func (s *DependencyContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(GofdParserCOMMA, i)
}

func (s *DependencyContext) AllClause() []IClauseContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IClauseContext); ok {
			len++
		}
	}

	tst := make([]IClauseContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IClauseContext); ok {
			tst[i] = t.(IClauseContext)
			i++
		}
	}

	return tst
}

func (s *DependencyContext) Clause(i int) IClauseContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IClauseContext); ok {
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

	return t.(IClauseContext)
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
	p.SetState(75)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&824633737214) != 0 {
		{
			p.SetState(72)

			var _x = p.Name()

			localctx.(*DependencyContext).title = _x
		}
		{
			p.SetState(73)
			p.Match(GofdParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(77)

		var _x = p.Scope()

		localctx.(*DependencyContext).pattern = _x
	}
	p.SetState(122)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case GofdParserDOUBLE_COLON:
		{
			p.SetState(78)
			p.Match(GofdParserDOUBLE_COLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(118)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetInterpreter().AdaptivePredict(p.BaseParser, p.GetTokenStream(), 10, p.GetParserRuleContext()) {
		case 1:
			{
				p.SetState(79)

				var _x = p.EachItem()

				localctx.(*DependencyContext).each = _x
			}
			p.SetState(81)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == GofdParserDETERMINES {
				{
					p.SetState(80)

					var _x = p.Dependents()

					localctx.(*DependencyContext).right = _x
				}

			}
			p.SetState(86)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&30) != 0 {
				{
					p.SetState(83)

					var _x = p.Clause()

					localctx.(*DependencyContext)._clause = _x
				}
				localctx.(*DependencyContext).clauses = append(localctx.(*DependencyContext).clauses, localctx.(*DependencyContext)._clause)

				p.SetState(88)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		case 2:
			{
				p.SetState(89)

				var _x = p.Dependents()

				localctx.(*DependencyContext).right = _x
			}
			p.SetState(93)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&30) != 0 {
				{
					p.SetState(90)

					var _x = p.Clause()

					localctx.(*DependencyContext)._clause = _x
				}
				localctx.(*DependencyContext).clauses = append(localctx.(*DependencyContext).clauses, localctx.(*DependencyContext)._clause)

				p.SetState(95)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		case 3:
			{
				p.SetState(96)

				var _x = p.Reference()

				localctx.(*DependencyContext)._reference = _x
			}
			localctx.(*DependencyContext).determinant = append(localctx.(*DependencyContext).determinant, localctx.(*DependencyContext)._reference)
			p.SetState(101)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == GofdParserCOMMA {
				{
					p.SetState(97)
					p.Match(GofdParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(98)

					var _x = p.Reference()

					localctx.(*DependencyContext)._reference = _x
				}
				localctx.(*DependencyContext).determinant = append(localctx.(*DependencyContext).determinant, localctx.(*DependencyContext)._reference)

				p.SetState(103)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			p.SetState(116)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case GofdParserDETERMINES:
				{
					p.SetState(104)

					var _x = p.Dependents()

					localctx.(*DependencyContext).right = _x
				}
				p.SetState(108)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&30) != 0 {
					{
						p.SetState(105)

						var _x = p.Clause()

						localctx.(*DependencyContext)._clause = _x
					}
					localctx.(*DependencyContext).clauses = append(localctx.(*DependencyContext).clauses, localctx.(*DependencyContext)._clause)

					p.SetState(110)
					p.GetErrorHandler().Sync(p)
					if p.HasError() {
						goto errorExit
					}
					_la = p.GetTokenStream().LA(1)
				}

			case GofdParserAS, GofdParserVIA, GofdParserFROM, GofdParserINTO:
				p.SetState(112)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&30) != 0) {
					{
						p.SetState(111)

						var _x = p.Clause()

						localctx.(*DependencyContext)._clause = _x
					}
					localctx.(*DependencyContext).clauses = append(localctx.(*DependencyContext).clauses, localctx.(*DependencyContext)._clause)

					p.SetState(114)
					p.GetErrorHandler().Sync(p)
					if p.HasError() {
						goto errorExit
					}
					_la = p.GetTokenStream().LA(1)
				}

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}

		case antlr.ATNInvalidAltNumber:
			goto errorExit
		}

	case GofdParserREQUIRE:
		{
			p.SetState(120)
			p.Match(GofdParserREQUIRE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(121)

			var _x = p.Literals()

			localctx.(*DependencyContext).required = _x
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

// IDependentsContext is an interface to support dynamic dispatch.
type IDependentsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_reference returns the _reference rule contexts.
	Get_reference() IReferenceContext

	// Set_reference sets the _reference rule contexts.
	Set_reference(IReferenceContext)

	// GetList returns the list rule context list.
	GetList() []IReferenceContext

	// SetList sets the list rule context list.
	SetList([]IReferenceContext)

	// Getter signatures
	DETERMINES() antlr.TerminalNode
	AllReference() []IReferenceContext
	Reference(i int) IReferenceContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsDependentsContext differentiates from other interfaces.
	IsDependentsContext()
}

type DependentsContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	_reference IReferenceContext
	list       []IReferenceContext
}

func NewEmptyDependentsContext() *DependentsContext {
	var p = new(DependentsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_dependents
	return p
}

func InitEmptyDependentsContext(p *DependentsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_dependents
}

func (*DependentsContext) IsDependentsContext() {}

func NewDependentsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DependentsContext {
	var p = new(DependentsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_dependents

	return p
}

func (s *DependentsContext) GetParser() antlr.Parser { return s.parser }

func (s *DependentsContext) Get_reference() IReferenceContext { return s._reference }

func (s *DependentsContext) Set_reference(v IReferenceContext) { s._reference = v }

func (s *DependentsContext) GetList() []IReferenceContext { return s.list }

func (s *DependentsContext) SetList(v []IReferenceContext) { s.list = v }

func (s *DependentsContext) DETERMINES() antlr.TerminalNode {
	return s.GetToken(GofdParserDETERMINES, 0)
}

func (s *DependentsContext) AllReference() []IReferenceContext {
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

func (s *DependentsContext) Reference(i int) IReferenceContext {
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

func (s *DependentsContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(GofdParserCOMMA)
}

func (s *DependentsContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(GofdParserCOMMA, i)
}

func (s *DependentsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DependentsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) Dependents() (localctx IDependentsContext) {
	localctx = NewDependentsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, GofdParserRULE_dependents)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(124)
		p.Match(GofdParserDETERMINES)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(125)

		var _x = p.Reference()

		localctx.(*DependentsContext)._reference = _x
	}
	localctx.(*DependentsContext).list = append(localctx.(*DependentsContext).list, localctx.(*DependentsContext)._reference)
	p.SetState(130)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == GofdParserCOMMA {
		{
			p.SetState(126)
			p.Match(GofdParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(127)

			var _x = p.Reference()

			localctx.(*DependentsContext)._reference = _x
		}
		localctx.(*DependentsContext).list = append(localctx.(*DependentsContext).list, localctx.(*DependentsContext)._reference)

		p.SetState(132)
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

// IEachItemContext is an interface to support dynamic dispatch.
type IEachItemContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetCall returns the call token.
	GetCall() antlr.Token

	// GetSeparator returns the separator token.
	GetSeparator() antlr.Token

	// SetCall sets the call token.
	SetCall(antlr.Token)

	// SetSeparator sets the separator token.
	SetSeparator(antlr.Token)

	// GetHead returns the head rule contexts.
	GetHead() IReferenceContext

	// GetArgument returns the argument rule contexts.
	GetArgument() IReferenceContext

	// SetHead sets the head rule contexts.
	SetHead(IReferenceContext)

	// SetArgument sets the argument rule contexts.
	SetArgument(IReferenceContext)

	// Getter signatures
	EACH() antlr.TerminalNode
	AllReference() []IReferenceContext
	Reference(i int) IReferenceContext
	COMMA() antlr.TerminalNode
	CLOSE_PAREN() antlr.TerminalNode
	OPEN_PAREN() antlr.TerminalNode
	STRING() antlr.TerminalNode

	// IsEachItemContext differentiates from other interfaces.
	IsEachItemContext()
}

type EachItemContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	head      IReferenceContext
	call      antlr.Token
	argument  IReferenceContext
	separator antlr.Token
}

func NewEmptyEachItemContext() *EachItemContext {
	var p = new(EachItemContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_eachItem
	return p
}

func InitEmptyEachItemContext(p *EachItemContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_eachItem
}

func (*EachItemContext) IsEachItemContext() {}

func NewEachItemContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *EachItemContext {
	var p = new(EachItemContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_eachItem

	return p
}

func (s *EachItemContext) GetParser() antlr.Parser { return s.parser }

func (s *EachItemContext) GetCall() antlr.Token { return s.call }

func (s *EachItemContext) GetSeparator() antlr.Token { return s.separator }

func (s *EachItemContext) SetCall(v antlr.Token) { s.call = v }

func (s *EachItemContext) SetSeparator(v antlr.Token) { s.separator = v }

func (s *EachItemContext) GetHead() IReferenceContext { return s.head }

func (s *EachItemContext) GetArgument() IReferenceContext { return s.argument }

func (s *EachItemContext) SetHead(v IReferenceContext) { s.head = v }

func (s *EachItemContext) SetArgument(v IReferenceContext) { s.argument = v }

func (s *EachItemContext) EACH() antlr.TerminalNode {
	return s.GetToken(GofdParserEACH, 0)
}

func (s *EachItemContext) AllReference() []IReferenceContext {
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

func (s *EachItemContext) Reference(i int) IReferenceContext {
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

func (s *EachItemContext) COMMA() antlr.TerminalNode {
	return s.GetToken(GofdParserCOMMA, 0)
}

func (s *EachItemContext) CLOSE_PAREN() antlr.TerminalNode {
	return s.GetToken(GofdParserCLOSE_PAREN, 0)
}

func (s *EachItemContext) OPEN_PAREN() antlr.TerminalNode {
	return s.GetToken(GofdParserOPEN_PAREN, 0)
}

func (s *EachItemContext) STRING() antlr.TerminalNode {
	return s.GetToken(GofdParserSTRING, 0)
}

func (s *EachItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EachItemContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) EachItem() (localctx IEachItemContext) {
	localctx = NewEachItemContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, GofdParserRULE_eachItem)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(133)
		p.Match(GofdParserEACH)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(134)

		var _x = p.Reference()

		localctx.(*EachItemContext).head = _x
	}
	p.SetState(141)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == GofdParserOPEN_PAREN {
		{
			p.SetState(135)

			var _m = p.Match(GofdParserOPEN_PAREN)

			localctx.(*EachItemContext).call = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(136)

			var _x = p.Reference()

			localctx.(*EachItemContext).argument = _x
		}
		{
			p.SetState(137)
			p.Match(GofdParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(138)

			var _m = p.Match(GofdParserSTRING)

			localctx.(*EachItemContext).separator = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(139)
			p.Match(GofdParserCLOSE_PAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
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

// IClauseContext is an interface to support dynamic dispatch.
type IClauseContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetReversed returns the reversed token.
	GetReversed() antlr.Token

	// SetReversed sets the reversed token.
	SetReversed(antlr.Token)

	// GetWord returns the word rule contexts.
	GetWord() INameContext

	// GetTarget returns the target rule contexts.
	GetTarget() INodeContext

	// SetWord sets the word rule contexts.
	SetWord(INameContext)

	// SetTarget sets the target rule contexts.
	SetTarget(INodeContext)

	// Getter signatures
	AS() antlr.TerminalNode
	Name() INameContext
	VIA() antlr.TerminalNode
	LEFT_ARROW() antlr.TerminalNode
	FROM() antlr.TerminalNode
	INTO() antlr.TerminalNode
	Node() INodeContext

	// IsClauseContext differentiates from other interfaces.
	IsClauseContext()
}

type ClauseContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	word     INameContext
	reversed antlr.Token
	target   INodeContext
}

func NewEmptyClauseContext() *ClauseContext {
	var p = new(ClauseContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_clause
	return p
}

func InitEmptyClauseContext(p *ClauseContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_clause
}

func (*ClauseContext) IsClauseContext() {}

func NewClauseContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ClauseContext {
	var p = new(ClauseContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_clause

	return p
}

func (s *ClauseContext) GetParser() antlr.Parser { return s.parser }

func (s *ClauseContext) GetReversed() antlr.Token { return s.reversed }

func (s *ClauseContext) SetReversed(v antlr.Token) { s.reversed = v }

func (s *ClauseContext) GetWord() INameContext { return s.word }

func (s *ClauseContext) GetTarget() INodeContext { return s.target }

func (s *ClauseContext) SetWord(v INameContext) { s.word = v }

func (s *ClauseContext) SetTarget(v INodeContext) { s.target = v }

func (s *ClauseContext) AS() antlr.TerminalNode {
	return s.GetToken(GofdParserAS, 0)
}

func (s *ClauseContext) Name() INameContext {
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

func (s *ClauseContext) VIA() antlr.TerminalNode {
	return s.GetToken(GofdParserVIA, 0)
}

func (s *ClauseContext) LEFT_ARROW() antlr.TerminalNode {
	return s.GetToken(GofdParserLEFT_ARROW, 0)
}

func (s *ClauseContext) FROM() antlr.TerminalNode {
	return s.GetToken(GofdParserFROM, 0)
}

func (s *ClauseContext) INTO() antlr.TerminalNode {
	return s.GetToken(GofdParserINTO, 0)
}

func (s *ClauseContext) Node() INodeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(INodeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(INodeContext)
}

func (s *ClauseContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClauseContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) Clause() (localctx IClauseContext) {
	localctx = NewClauseContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, GofdParserRULE_clause)
	var _la int

	p.SetState(154)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case GofdParserAS:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(143)
			p.Match(GofdParserAS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(144)

			var _x = p.Name()

			localctx.(*ClauseContext).word = _x
		}

	case GofdParserVIA:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(145)
			p.Match(GofdParserVIA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(147)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == GofdParserLEFT_ARROW {
			{
				p.SetState(146)

				var _m = p.Match(GofdParserLEFT_ARROW)

				localctx.(*ClauseContext).reversed = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(149)

			var _x = p.Name()

			localctx.(*ClauseContext).word = _x
		}

	case GofdParserFROM:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(150)
			p.Match(GofdParserFROM)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(151)

			var _x = p.Name()

			localctx.(*ClauseContext).word = _x
		}

	case GofdParserINTO:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(152)
			p.Match(GofdParserINTO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(153)

			var _x = p.Node()

			localctx.(*ClauseContext).target = _x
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

// IScopeContext is an interface to support dynamic dispatch.
type IScopeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_path returns the _path rule contexts.
	Get_path() IPathContext

	// GetConditions returns the conditions rule contexts.
	GetConditions() ILiteralsContext

	// Set_path sets the _path rule contexts.
	Set_path(IPathContext)

	// SetConditions sets the conditions rule contexts.
	SetConditions(ILiteralsContext)

	// GetPaths returns the paths rule context list.
	GetPaths() []IPathContext

	// SetPaths sets the paths rule context list.
	SetPaths([]IPathContext)

	// Getter signatures
	AllPath() []IPathContext
	Path(i int) IPathContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	WHERE() antlr.TerminalNode
	Literals() ILiteralsContext

	// IsScopeContext differentiates from other interfaces.
	IsScopeContext()
}

type ScopeContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	_path      IPathContext
	paths      []IPathContext
	conditions ILiteralsContext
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

func (s *ScopeContext) GetConditions() ILiteralsContext { return s.conditions }

func (s *ScopeContext) Set_path(v IPathContext) { s._path = v }

func (s *ScopeContext) SetConditions(v ILiteralsContext) { s.conditions = v }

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

func (s *ScopeContext) WHERE() antlr.TerminalNode {
	return s.GetToken(GofdParserWHERE, 0)
}

func (s *ScopeContext) Literals() ILiteralsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILiteralsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ILiteralsContext)
}

func (s *ScopeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ScopeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) Scope() (localctx IScopeContext) {
	localctx = NewScopeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, GofdParserRULE_scope)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(156)

		var _x = p.Path()

		localctx.(*ScopeContext)._path = _x
	}
	localctx.(*ScopeContext).paths = append(localctx.(*ScopeContext).paths, localctx.(*ScopeContext)._path)
	p.SetState(161)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == GofdParserCOMMA {
		{
			p.SetState(157)
			p.Match(GofdParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(158)

			var _x = p.Path()

			localctx.(*ScopeContext)._path = _x
		}
		localctx.(*ScopeContext).paths = append(localctx.(*ScopeContext).paths, localctx.(*ScopeContext)._path)

		p.SetState(163)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(166)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == GofdParserWHERE {
		{
			p.SetState(164)
			p.Match(GofdParserWHERE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(165)

			var _x = p.Literals()

			localctx.(*ScopeContext).conditions = _x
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
	p.EnterRule(localctx, 16, GofdParserRULE_path)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(168)

		var _x = p.Node()

		localctx.(*PathContext)._node = _x
	}
	localctx.(*PathContext).nodes = append(localctx.(*PathContext).nodes, localctx.(*PathContext)._node)
	p.SetState(174)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == GofdParserLEFT_ARROW || _la == GofdParserDASH {
		{
			p.SetState(169)

			var _x = p.Edge()

			localctx.(*PathContext)._edge = _x
		}
		localctx.(*PathContext).edges = append(localctx.(*PathContext).edges, localctx.(*PathContext)._edge)
		{
			p.SetState(170)

			var _x = p.Node()

			localctx.(*PathContext)._node = _x
		}
		localctx.(*PathContext).nodes = append(localctx.(*PathContext).nodes, localctx.(*PathContext)._node)

		p.SetState(176)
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
	p.EnterRule(localctx, 18, GofdParserRULE_node)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(177)
		p.Match(GofdParserOPEN_PAREN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(178)

		var _x = p.Inside()

		localctx.(*NodeContext).content = _x
	}
	{
		p.SetState(179)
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
	p.EnterRule(localctx, 20, GofdParserRULE_edge)
	var _la int

	p.SetState(197)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case GofdParserDASH:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(181)
			p.Match(GofdParserDASH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(186)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == GofdParserOPEN_BRACKET {
			{
				p.SetState(182)
				p.Match(GofdParserOPEN_BRACKET)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(183)

				var _x = p.Inside()

				localctx.(*EdgeContext).content = _x
			}
			{
				p.SetState(184)
				p.Match(GofdParserCLOSE_BRACKET)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(188)
			p.Match(GofdParserRIGHT_ARROW)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case GofdParserLEFT_ARROW:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(189)
			p.Match(GofdParserLEFT_ARROW)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(194)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == GofdParserOPEN_BRACKET {
			{
				p.SetState(190)
				p.Match(GofdParserOPEN_BRACKET)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(191)

				var _x = p.Inside()

				localctx.(*EdgeContext).content = _x
			}
			{
				p.SetState(192)
				p.Match(GofdParserCLOSE_BRACKET)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(196)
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

	// GetInner returns the inner rule contexts.
	GetInner() IReifiedContext

	// SetVariable sets the variable rule contexts.
	SetVariable(INameContext)

	// SetLabels sets the labels rule contexts.
	SetLabels(INameListContext)

	// SetKeys sets the keys rule contexts.
	SetKeys(INameListContext)

	// SetInner sets the inner rule contexts.
	SetInner(IReifiedContext)

	// Getter signatures
	AllCOLON() []antlr.TerminalNode
	COLON(i int) antlr.TerminalNode
	DOUBLE_COLON() antlr.TerminalNode
	Name() INameContext
	AllNameList() []INameListContext
	NameList(i int) INameListContext
	Reified() IReifiedContext

	// IsInsideContext differentiates from other interfaces.
	IsInsideContext()
}

type InsideContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	variable INameContext
	labels   INameListContext
	keys     INameListContext
	inner    IReifiedContext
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

func (s *InsideContext) GetInner() IReifiedContext { return s.inner }

func (s *InsideContext) SetVariable(v INameContext) { s.variable = v }

func (s *InsideContext) SetLabels(v INameListContext) { s.labels = v }

func (s *InsideContext) SetKeys(v INameListContext) { s.keys = v }

func (s *InsideContext) SetInner(v IReifiedContext) { s.inner = v }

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

func (s *InsideContext) Reified() IReifiedContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IReifiedContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IReifiedContext)
}

func (s *InsideContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *InsideContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) Inside() (localctx IInsideContext) {
	localctx = NewInsideContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, GofdParserRULE_inside)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(200)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&824633737214) != 0 {
		{
			p.SetState(199)

			var _x = p.Name()

			localctx.(*InsideContext).variable = _x
		}

	}
	p.SetState(222)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	switch p.GetTokenStream().LA(1) {
	case GofdParserCOLON:
		{
			p.SetState(202)
			p.Match(GofdParserCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(215)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		switch p.GetTokenStream().LA(1) {
		case GofdParserAS, GofdParserVIA, GofdParserFROM, GofdParserINTO, GofdParserEACH, GofdParserGRAPH, GofdParserWHERE, GofdParserREQUIRE, GofdParserAND, GofdParserTYPE, GofdParserNODE, GofdParserEDGE, GofdParserGROUP, GofdParserIDENTIFIER, GofdParserQUOTED_NAME:
			{
				p.SetState(203)

				var _x = p.NameList()

				localctx.(*InsideContext).labels = _x
			}
			p.SetState(208)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == GofdParserCOLON {
				{
					p.SetState(204)
					p.Match(GofdParserCOLON)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				p.SetState(206)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&824633737214) != 0 {
					{
						p.SetState(205)

						var _x = p.NameList()

						localctx.(*InsideContext).keys = _x
					}

				}

			}

		case GofdParserCOLON:
			{
				p.SetState(210)
				p.Match(GofdParserCOLON)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(213)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			switch p.GetTokenStream().LA(1) {
			case GofdParserAS, GofdParserVIA, GofdParserFROM, GofdParserINTO, GofdParserEACH, GofdParserGRAPH, GofdParserWHERE, GofdParserREQUIRE, GofdParserAND, GofdParserTYPE, GofdParserNODE, GofdParserEDGE, GofdParserGROUP, GofdParserIDENTIFIER, GofdParserQUOTED_NAME:
				{
					p.SetState(211)

					var _x = p.NameList()

					localctx.(*InsideContext).keys = _x
				}

			case GofdParserOPEN_PAREN:
				{
					p.SetState(212)

					var _x = p.Reified()

					localctx.(*InsideContext).inner = _x
				}

			case GofdParserCLOSE_PAREN, GofdParserCLOSE_BRACKET:

			default:
			}

		case GofdParserCLOSE_PAREN, GofdParserCLOSE_BRACKET:

		default:
		}

	case GofdParserDOUBLE_COLON:
		{
			p.SetState(217)
			p.Match(GofdParserDOUBLE_COLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(220)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		switch p.GetTokenStream().LA(1) {
		case GofdParserAS, GofdParserVIA, GofdParserFROM, GofdParserINTO, GofdParserEACH, GofdParserGRAPH, GofdParserWHERE, GofdParserREQUIRE, GofdParserAND, GofdParserTYPE, GofdParserNODE, GofdParserEDGE, GofdParserGROUP, GofdParserIDENTIFIER, GofdParserQUOTED_NAME:
			{
				p.SetState(218)

				var _x = p.NameList()

				localctx.(*InsideContext).keys = _x
			}

		case GofdParserOPEN_PAREN:
			{
				p.SetState(219)

				var _x = p.Reified()

				localctx.(*InsideContext).inner = _x
			}

		case GofdParserCLOSE_PAREN, GofdParserCLOSE_BRACKET:

		default:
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

// IReifiedContext is an interface to support dynamic dispatch.
type IReifiedContext interface {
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
	Edge() IEdgeContext

	// IsReifiedContext differentiates from other interfaces.
	IsReifiedContext()
}

type ReifiedContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	_node  INodeContext
	nodes  []INodeContext
	_edge  IEdgeContext
	edges  []IEdgeContext
}

func NewEmptyReifiedContext() *ReifiedContext {
	var p = new(ReifiedContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_reified
	return p
}

func InitEmptyReifiedContext(p *ReifiedContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_reified
}

func (*ReifiedContext) IsReifiedContext() {}

func NewReifiedContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ReifiedContext {
	var p = new(ReifiedContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_reified

	return p
}

func (s *ReifiedContext) GetParser() antlr.Parser { return s.parser }

func (s *ReifiedContext) Get_node() INodeContext { return s._node }

func (s *ReifiedContext) Get_edge() IEdgeContext { return s._edge }

func (s *ReifiedContext) Set_node(v INodeContext) { s._node = v }

func (s *ReifiedContext) Set_edge(v IEdgeContext) { s._edge = v }

func (s *ReifiedContext) GetNodes() []INodeContext { return s.nodes }

func (s *ReifiedContext) GetEdges() []IEdgeContext { return s.edges }

func (s *ReifiedContext) SetNodes(v []INodeContext) { s.nodes = v }

func (s *ReifiedContext) SetEdges(v []IEdgeContext) { s.edges = v }

func (s *ReifiedContext) AllNode() []INodeContext {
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

func (s *ReifiedContext) Node(i int) INodeContext {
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

func (s *ReifiedContext) Edge() IEdgeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEdgeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IEdgeContext)
}

func (s *ReifiedContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ReifiedContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) Reified() (localctx IReifiedContext) {
	localctx = NewReifiedContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, GofdParserRULE_reified)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(224)

		var _x = p.Node()

		localctx.(*ReifiedContext)._node = _x
	}
	localctx.(*ReifiedContext).nodes = append(localctx.(*ReifiedContext).nodes, localctx.(*ReifiedContext)._node)
	{
		p.SetState(225)

		var _x = p.Edge()

		localctx.(*ReifiedContext)._edge = _x
	}
	localctx.(*ReifiedContext).edges = append(localctx.(*ReifiedContext).edges, localctx.(*ReifiedContext)._edge)
	{
		p.SetState(226)

		var _x = p.Node()

		localctx.(*ReifiedContext)._node = _x
	}
	localctx.(*ReifiedContext).nodes = append(localctx.(*ReifiedContext).nodes, localctx.(*ReifiedContext)._node)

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
	p.EnterRule(localctx, 26, GofdParserRULE_nameList)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(228)

		var _x = p.Name()

		localctx.(*NameListContext)._name = _x
	}
	localctx.(*NameListContext).items = append(localctx.(*NameListContext).items, localctx.(*NameListContext)._name)
	p.SetState(233)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == GofdParserAMPERSAND {
		{
			p.SetState(229)
			p.Match(GofdParserAMPERSAND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(230)

			var _x = p.Name()

			localctx.(*NameListContext)._name = _x
		}
		localctx.(*NameListContext).items = append(localctx.(*NameListContext).items, localctx.(*NameListContext)._name)

		p.SetState(235)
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

	// GetFunction returns the function token.
	GetFunction() antlr.Token

	// SetFunction sets the function token.
	SetFunction(antlr.Token)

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
	CLOSE_PAREN() antlr.TerminalNode
	FUNCTION() antlr.TerminalNode

	// IsReferenceContext differentiates from other interfaces.
	IsReferenceContext()
}

type ReferenceContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	variable INameContext
	key      INameContext
	function antlr.Token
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

func (s *ReferenceContext) GetFunction() antlr.Token { return s.function }

func (s *ReferenceContext) SetFunction(v antlr.Token) { s.function = v }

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

func (s *ReferenceContext) CLOSE_PAREN() antlr.TerminalNode {
	return s.GetToken(GofdParserCLOSE_PAREN, 0)
}

func (s *ReferenceContext) FUNCTION() antlr.TerminalNode {
	return s.GetToken(GofdParserFUNCTION, 0)
}

func (s *ReferenceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ReferenceContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) Reference() (localctx IReferenceContext) {
	localctx = NewReferenceContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, GofdParserRULE_reference)
	var _la int

	p.SetState(245)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case GofdParserAS, GofdParserVIA, GofdParserFROM, GofdParserINTO, GofdParserEACH, GofdParserGRAPH, GofdParserWHERE, GofdParserREQUIRE, GofdParserAND, GofdParserTYPE, GofdParserNODE, GofdParserEDGE, GofdParserGROUP, GofdParserIDENTIFIER, GofdParserQUOTED_NAME:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(236)

			var _x = p.Name()

			localctx.(*ReferenceContext).variable = _x
		}
		p.SetState(239)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == GofdParserDOT {
			{
				p.SetState(237)
				p.Match(GofdParserDOT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(238)

				var _x = p.Name()

				localctx.(*ReferenceContext).key = _x
			}

		}

	case GofdParserFUNCTION:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(241)

			var _m = p.Match(GofdParserFUNCTION)

			localctx.(*ReferenceContext).function = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(242)

			var _x = p.Name()

			localctx.(*ReferenceContext).variable = _x
		}
		{
			p.SetState(243)
			p.Match(GofdParserCLOSE_PAREN)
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

// ILiteralsContext is an interface to support dynamic dispatch.
type ILiteralsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_literal returns the _literal rule contexts.
	Get_literal() ILiteralContext

	// Set_literal sets the _literal rule contexts.
	Set_literal(ILiteralContext)

	// GetItems returns the items rule context list.
	GetItems() []ILiteralContext

	// SetItems sets the items rule context list.
	SetItems([]ILiteralContext)

	// Getter signatures
	AllLiteral() []ILiteralContext
	Literal(i int) ILiteralContext
	AllAND() []antlr.TerminalNode
	AND(i int) antlr.TerminalNode

	// IsLiteralsContext differentiates from other interfaces.
	IsLiteralsContext()
}

type LiteralsContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	_literal ILiteralContext
	items    []ILiteralContext
}

func NewEmptyLiteralsContext() *LiteralsContext {
	var p = new(LiteralsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_literals
	return p
}

func InitEmptyLiteralsContext(p *LiteralsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_literals
}

func (*LiteralsContext) IsLiteralsContext() {}

func NewLiteralsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LiteralsContext {
	var p = new(LiteralsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_literals

	return p
}

func (s *LiteralsContext) GetParser() antlr.Parser { return s.parser }

func (s *LiteralsContext) Get_literal() ILiteralContext { return s._literal }

func (s *LiteralsContext) Set_literal(v ILiteralContext) { s._literal = v }

func (s *LiteralsContext) GetItems() []ILiteralContext { return s.items }

func (s *LiteralsContext) SetItems(v []ILiteralContext) { s.items = v }

func (s *LiteralsContext) AllLiteral() []ILiteralContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ILiteralContext); ok {
			len++
		}
	}

	tst := make([]ILiteralContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ILiteralContext); ok {
			tst[i] = t.(ILiteralContext)
			i++
		}
	}

	return tst
}

func (s *LiteralsContext) Literal(i int) ILiteralContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ILiteralContext); ok {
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

	return t.(ILiteralContext)
}

func (s *LiteralsContext) AllAND() []antlr.TerminalNode {
	return s.GetTokens(GofdParserAND)
}

func (s *LiteralsContext) AND(i int) antlr.TerminalNode {
	return s.GetToken(GofdParserAND, i)
}

func (s *LiteralsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LiteralsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) Literals() (localctx ILiteralsContext) {
	localctx = NewLiteralsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, GofdParserRULE_literals)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(247)

		var _x = p.Literal()

		localctx.(*LiteralsContext)._literal = _x
	}
	localctx.(*LiteralsContext).items = append(localctx.(*LiteralsContext).items, localctx.(*LiteralsContext)._literal)
	p.SetState(252)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == GofdParserAND {
		{
			p.SetState(248)
			p.Match(GofdParserAND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(249)

			var _x = p.Literal()

			localctx.(*LiteralsContext)._literal = _x
		}
		localctx.(*LiteralsContext).items = append(localctx.(*LiteralsContext).items, localctx.(*LiteralsContext)._literal)

		p.SetState(254)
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

// ILiteralContext is an interface to support dynamic dispatch.
type ILiteralContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetLeft returns the left rule contexts.
	GetLeft() IOperandContext

	// GetRight returns the right rule contexts.
	GetRight() IOperandContext

	// SetLeft sets the left rule contexts.
	SetLeft(IOperandContext)

	// SetRight sets the right rule contexts.
	SetRight(IOperandContext)

	// Getter signatures
	EQUALS() antlr.TerminalNode
	AllOperand() []IOperandContext
	Operand(i int) IOperandContext

	// IsLiteralContext differentiates from other interfaces.
	IsLiteralContext()
}

type LiteralContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	left   IOperandContext
	right  IOperandContext
}

func NewEmptyLiteralContext() *LiteralContext {
	var p = new(LiteralContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_literal
	return p
}

func InitEmptyLiteralContext(p *LiteralContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_literal
}

func (*LiteralContext) IsLiteralContext() {}

func NewLiteralContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *LiteralContext {
	var p = new(LiteralContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_literal

	return p
}

func (s *LiteralContext) GetParser() antlr.Parser { return s.parser }

func (s *LiteralContext) GetLeft() IOperandContext { return s.left }

func (s *LiteralContext) GetRight() IOperandContext { return s.right }

func (s *LiteralContext) SetLeft(v IOperandContext) { s.left = v }

func (s *LiteralContext) SetRight(v IOperandContext) { s.right = v }

func (s *LiteralContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(GofdParserEQUALS, 0)
}

func (s *LiteralContext) AllOperand() []IOperandContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IOperandContext); ok {
			len++
		}
	}

	tst := make([]IOperandContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IOperandContext); ok {
			tst[i] = t.(IOperandContext)
			i++
		}
	}

	return tst
}

func (s *LiteralContext) Operand(i int) IOperandContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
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

	return t.(IOperandContext)
}

func (s *LiteralContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LiteralContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) Literal() (localctx ILiteralContext) {
	localctx = NewLiteralContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, GofdParserRULE_literal)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(255)

		var _x = p.Operand()

		localctx.(*LiteralContext).left = _x
	}
	{
		p.SetState(256)
		p.Match(GofdParserEQUALS)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(257)

		var _x = p.Operand()

		localctx.(*LiteralContext).right = _x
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

// IOperandContext is an interface to support dynamic dispatch.
type IOperandContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetRef returns the ref rule contexts.
	GetRef() IReferenceContext

	// SetRef sets the ref rule contexts.
	SetRef(IReferenceContext)

	// Getter signatures
	Reference() IReferenceContext
	STRING() antlr.TerminalNode
	NUMBER() antlr.TerminalNode
	DASH() antlr.TerminalNode
	DOT() antlr.TerminalNode

	// IsOperandContext differentiates from other interfaces.
	IsOperandContext()
}

type OperandContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	ref    IReferenceContext
}

func NewEmptyOperandContext() *OperandContext {
	var p = new(OperandContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_operand
	return p
}

func InitEmptyOperandContext(p *OperandContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_operand
}

func (*OperandContext) IsOperandContext() {}

func NewOperandContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OperandContext {
	var p = new(OperandContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_operand

	return p
}

func (s *OperandContext) GetParser() antlr.Parser { return s.parser }

func (s *OperandContext) GetRef() IReferenceContext { return s.ref }

func (s *OperandContext) SetRef(v IReferenceContext) { s.ref = v }

func (s *OperandContext) Reference() IReferenceContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IReferenceContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IReferenceContext)
}

func (s *OperandContext) STRING() antlr.TerminalNode {
	return s.GetToken(GofdParserSTRING, 0)
}

func (s *OperandContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(GofdParserNUMBER, 0)
}

func (s *OperandContext) DASH() antlr.TerminalNode {
	return s.GetToken(GofdParserDASH, 0)
}

func (s *OperandContext) DOT() antlr.TerminalNode {
	return s.GetToken(GofdParserDOT, 0)
}

func (s *OperandContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperandContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) Operand() (localctx IOperandContext) {
	localctx = NewOperandContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, GofdParserRULE_operand)
	var _la int

	p.SetState(268)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case GofdParserAS, GofdParserVIA, GofdParserFROM, GofdParserINTO, GofdParserEACH, GofdParserGRAPH, GofdParserWHERE, GofdParserREQUIRE, GofdParserAND, GofdParserTYPE, GofdParserNODE, GofdParserEDGE, GofdParserGROUP, GofdParserFUNCTION, GofdParserIDENTIFIER, GofdParserQUOTED_NAME:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(259)

			var _x = p.Reference()

			localctx.(*OperandContext).ref = _x
		}

	case GofdParserSTRING:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(260)
			p.Match(GofdParserSTRING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case GofdParserDOT, GofdParserDASH, GofdParserNUMBER:
		p.EnterOuterAlt(localctx, 3)
		p.SetState(262)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == GofdParserDASH {
			{
				p.SetState(261)
				p.Match(GofdParserDASH)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(265)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == GofdParserDOT {
			{
				p.SetState(264)
				p.Match(GofdParserDOT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(267)
			p.Match(GofdParserNUMBER)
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

// IDeclarationContext is an interface to support dynamic dispatch.
type IDeclarationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetCall returns the call token.
	GetCall() antlr.Token

	// GetArrow returns the arrow token.
	GetArrow() antlr.Token

	// GetBrace returns the brace token.
	GetBrace() antlr.Token

	// SetCall sets the call token.
	SetCall(antlr.Token)

	// SetArrow sets the arrow token.
	SetArrow(antlr.Token)

	// SetBrace sets the brace token.
	SetBrace(antlr.Token)

	// GetTitle returns the title rule contexts.
	GetTitle() INameContext

	// GetValue returns the value rule contexts.
	GetValue() IValueTypeContext

	// GetBody returns the body rule contexts.
	GetBody() IPropertiesContext

	// Get_end returns the _end rule contexts.
	Get_end() IEndContext

	// GetMembers returns the members rule contexts.
	GetMembers() IMemberListContext

	// SetTitle sets the title rule contexts.
	SetTitle(INameContext)

	// SetValue sets the value rule contexts.
	SetValue(IValueTypeContext)

	// SetBody sets the body rule contexts.
	SetBody(IPropertiesContext)

	// Set_end sets the _end rule contexts.
	Set_end(IEndContext)

	// SetMembers sets the members rule contexts.
	SetMembers(IMemberListContext)

	// GetEnds returns the ends rule context list.
	GetEnds() []IEndContext

	// SetEnds sets the ends rule context list.
	SetEnds([]IEndContext)

	// Getter signatures
	TYPE() antlr.TerminalNode
	EQUALS() antlr.TerminalNode
	Name() INameContext
	ValueType() IValueTypeContext
	NODE() antlr.TerminalNode
	Properties() IPropertiesContext
	EDGE() antlr.TerminalNode
	AllEnd() []IEndContext
	End(i int) IEndContext
	AllOPEN_PAREN() []antlr.TerminalNode
	OPEN_PAREN(i int) antlr.TerminalNode
	AllCLOSE_PAREN() []antlr.TerminalNode
	CLOSE_PAREN(i int) antlr.TerminalNode
	FUNCTION() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode
	RIGHT_ARROW() antlr.TerminalNode
	GROUP() antlr.TerminalNode
	CLOSE_BRACE() antlr.TerminalNode
	OPEN_BRACE() antlr.TerminalNode
	MemberList() IMemberListContext

	// IsDeclarationContext differentiates from other interfaces.
	IsDeclarationContext()
}

type DeclarationContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	title   INameContext
	value   IValueTypeContext
	body    IPropertiesContext
	call    antlr.Token
	_end    IEndContext
	ends    []IEndContext
	arrow   antlr.Token
	brace   antlr.Token
	members IMemberListContext
}

func NewEmptyDeclarationContext() *DeclarationContext {
	var p = new(DeclarationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_declaration
	return p
}

func InitEmptyDeclarationContext(p *DeclarationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_declaration
}

func (*DeclarationContext) IsDeclarationContext() {}

func NewDeclarationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeclarationContext {
	var p = new(DeclarationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_declaration

	return p
}

func (s *DeclarationContext) GetParser() antlr.Parser { return s.parser }

func (s *DeclarationContext) GetCall() antlr.Token { return s.call }

func (s *DeclarationContext) GetArrow() antlr.Token { return s.arrow }

func (s *DeclarationContext) GetBrace() antlr.Token { return s.brace }

func (s *DeclarationContext) SetCall(v antlr.Token) { s.call = v }

func (s *DeclarationContext) SetArrow(v antlr.Token) { s.arrow = v }

func (s *DeclarationContext) SetBrace(v antlr.Token) { s.brace = v }

func (s *DeclarationContext) GetTitle() INameContext { return s.title }

func (s *DeclarationContext) GetValue() IValueTypeContext { return s.value }

func (s *DeclarationContext) GetBody() IPropertiesContext { return s.body }

func (s *DeclarationContext) Get_end() IEndContext { return s._end }

func (s *DeclarationContext) GetMembers() IMemberListContext { return s.members }

func (s *DeclarationContext) SetTitle(v INameContext) { s.title = v }

func (s *DeclarationContext) SetValue(v IValueTypeContext) { s.value = v }

func (s *DeclarationContext) SetBody(v IPropertiesContext) { s.body = v }

func (s *DeclarationContext) Set_end(v IEndContext) { s._end = v }

func (s *DeclarationContext) SetMembers(v IMemberListContext) { s.members = v }

func (s *DeclarationContext) GetEnds() []IEndContext { return s.ends }

func (s *DeclarationContext) SetEnds(v []IEndContext) { s.ends = v }

func (s *DeclarationContext) TYPE() antlr.TerminalNode {
	return s.GetToken(GofdParserTYPE, 0)
}

func (s *DeclarationContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(GofdParserEQUALS, 0)
}

func (s *DeclarationContext) Name() INameContext {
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

func (s *DeclarationContext) ValueType() IValueTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IValueTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IValueTypeContext)
}

func (s *DeclarationContext) NODE() antlr.TerminalNode {
	return s.GetToken(GofdParserNODE, 0)
}

func (s *DeclarationContext) Properties() IPropertiesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPropertiesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPropertiesContext)
}

func (s *DeclarationContext) EDGE() antlr.TerminalNode {
	return s.GetToken(GofdParserEDGE, 0)
}

func (s *DeclarationContext) AllEnd() []IEndContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IEndContext); ok {
			len++
		}
	}

	tst := make([]IEndContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IEndContext); ok {
			tst[i] = t.(IEndContext)
			i++
		}
	}

	return tst
}

func (s *DeclarationContext) End(i int) IEndContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEndContext); ok {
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

	return t.(IEndContext)
}

func (s *DeclarationContext) AllOPEN_PAREN() []antlr.TerminalNode {
	return s.GetTokens(GofdParserOPEN_PAREN)
}

func (s *DeclarationContext) OPEN_PAREN(i int) antlr.TerminalNode {
	return s.GetToken(GofdParserOPEN_PAREN, i)
}

func (s *DeclarationContext) AllCLOSE_PAREN() []antlr.TerminalNode {
	return s.GetTokens(GofdParserCLOSE_PAREN)
}

func (s *DeclarationContext) CLOSE_PAREN(i int) antlr.TerminalNode {
	return s.GetToken(GofdParserCLOSE_PAREN, i)
}

func (s *DeclarationContext) FUNCTION() antlr.TerminalNode {
	return s.GetToken(GofdParserFUNCTION, 0)
}

func (s *DeclarationContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(GofdParserCOMMA)
}

func (s *DeclarationContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(GofdParserCOMMA, i)
}

func (s *DeclarationContext) RIGHT_ARROW() antlr.TerminalNode {
	return s.GetToken(GofdParserRIGHT_ARROW, 0)
}

func (s *DeclarationContext) GROUP() antlr.TerminalNode {
	return s.GetToken(GofdParserGROUP, 0)
}

func (s *DeclarationContext) CLOSE_BRACE() antlr.TerminalNode {
	return s.GetToken(GofdParserCLOSE_BRACE, 0)
}

func (s *DeclarationContext) OPEN_BRACE() antlr.TerminalNode {
	return s.GetToken(GofdParserOPEN_BRACE, 0)
}

func (s *DeclarationContext) MemberList() IMemberListContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMemberListContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMemberListContext)
}

func (s *DeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeclarationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) Declaration() (localctx IDeclarationContext) {
	localctx = NewDeclarationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, GofdParserRULE_declaration)
	var _la int

	p.SetState(317)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case GofdParserTYPE:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(270)
			p.Match(GofdParserTYPE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(271)

			var _x = p.Name()

			localctx.(*DeclarationContext).title = _x
		}
		{
			p.SetState(272)
			p.Match(GofdParserEQUALS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(273)

			var _x = p.ValueType()

			localctx.(*DeclarationContext).value = _x
		}

	case GofdParserNODE:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(275)
			p.Match(GofdParserNODE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(276)

			var _x = p.Name()

			localctx.(*DeclarationContext).title = _x
		}
		p.SetState(278)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == GofdParserOPEN_BRACE {
			{
				p.SetState(277)

				var _x = p.Properties()

				localctx.(*DeclarationContext).body = _x
			}

		}

	case GofdParserEDGE:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(280)
			p.Match(GofdParserEDGE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(285)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case GofdParserAS, GofdParserVIA, GofdParserFROM, GofdParserINTO, GofdParserEACH, GofdParserGRAPH, GofdParserWHERE, GofdParserREQUIRE, GofdParserAND, GofdParserTYPE, GofdParserNODE, GofdParserEDGE, GofdParserGROUP, GofdParserIDENTIFIER, GofdParserQUOTED_NAME:
			{
				p.SetState(281)

				var _x = p.Name()

				localctx.(*DeclarationContext).title = _x
			}
			{
				p.SetState(282)
				p.Match(GofdParserOPEN_PAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case GofdParserFUNCTION:
			{
				p.SetState(284)

				var _m = p.Match(GofdParserFUNCTION)

				localctx.(*DeclarationContext).call = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(287)

			var _x = p.End()

			localctx.(*DeclarationContext)._end = _x
		}
		localctx.(*DeclarationContext).ends = append(localctx.(*DeclarationContext).ends, localctx.(*DeclarationContext)._end)
		p.SetState(304)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case GofdParserCOMMA:
			p.SetState(290)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for ok := true; ok; ok = _la == GofdParserCOMMA {
				{
					p.SetState(288)
					p.Match(GofdParserCOMMA)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(289)

					var _x = p.End()

					localctx.(*DeclarationContext)._end = _x
				}
				localctx.(*DeclarationContext).ends = append(localctx.(*DeclarationContext).ends, localctx.(*DeclarationContext)._end)

				p.SetState(292)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			{
				p.SetState(294)
				p.Match(GofdParserCLOSE_PAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case GofdParserCLOSE_PAREN:
			{
				p.SetState(296)
				p.Match(GofdParserCLOSE_PAREN)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(302)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == GofdParserRIGHT_ARROW {
				{
					p.SetState(297)

					var _m = p.Match(GofdParserRIGHT_ARROW)

					localctx.(*DeclarationContext).arrow = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(298)
					p.Match(GofdParserOPEN_PAREN)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(299)

					var _x = p.End()

					localctx.(*DeclarationContext)._end = _x
				}
				localctx.(*DeclarationContext).ends = append(localctx.(*DeclarationContext).ends, localctx.(*DeclarationContext)._end)
				{
					p.SetState(300)
					p.Match(GofdParserCLOSE_PAREN)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		p.SetState(307)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == GofdParserOPEN_BRACE {
			{
				p.SetState(306)

				var _x = p.Properties()

				localctx.(*DeclarationContext).body = _x
			}

		}

	case GofdParserGROUP:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(309)
			p.Match(GofdParserGROUP)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(310)

			var _x = p.Name()

			localctx.(*DeclarationContext).title = _x
		}
		{
			p.SetState(311)

			var _m = p.Match(GofdParserOPEN_BRACE)

			localctx.(*DeclarationContext).brace = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(313)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&824633737214) != 0 {
			{
				p.SetState(312)

				var _x = p.MemberList()

				localctx.(*DeclarationContext).members = _x
			}

		}
		{
			p.SetState(315)
			p.Match(GofdParserCLOSE_BRACE)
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

// IEndContext is an interface to support dynamic dispatch.
type IEndContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetColon returns the colon token.
	GetColon() antlr.Token

	// SetColon sets the colon token.
	SetColon(antlr.Token)

	// GetFirst returns the first rule contexts.
	GetFirst() INameContext

	// GetSecond returns the second rule contexts.
	GetSecond() INameContext

	// GetCount returns the count rule contexts.
	GetCount() IMultiplicityContext

	// SetFirst sets the first rule contexts.
	SetFirst(INameContext)

	// SetSecond sets the second rule contexts.
	SetSecond(INameContext)

	// SetCount sets the count rule contexts.
	SetCount(IMultiplicityContext)

	// Getter signatures
	AllName() []INameContext
	Name(i int) INameContext
	Multiplicity() IMultiplicityContext
	COLON() antlr.TerminalNode

	// IsEndContext differentiates from other interfaces.
	IsEndContext()
}

type EndContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	first  INameContext
	colon  antlr.Token
	second INameContext
	count  IMultiplicityContext
}

func NewEmptyEndContext() *EndContext {
	var p = new(EndContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_end
	return p
}

func InitEmptyEndContext(p *EndContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_end
}

func (*EndContext) IsEndContext() {}

func NewEndContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *EndContext {
	var p = new(EndContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_end

	return p
}

func (s *EndContext) GetParser() antlr.Parser { return s.parser }

func (s *EndContext) GetColon() antlr.Token { return s.colon }

func (s *EndContext) SetColon(v antlr.Token) { s.colon = v }

func (s *EndContext) GetFirst() INameContext { return s.first }

func (s *EndContext) GetSecond() INameContext { return s.second }

func (s *EndContext) GetCount() IMultiplicityContext { return s.count }

func (s *EndContext) SetFirst(v INameContext) { s.first = v }

func (s *EndContext) SetSecond(v INameContext) { s.second = v }

func (s *EndContext) SetCount(v IMultiplicityContext) { s.count = v }

func (s *EndContext) AllName() []INameContext {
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

func (s *EndContext) Name(i int) INameContext {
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

func (s *EndContext) Multiplicity() IMultiplicityContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMultiplicityContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMultiplicityContext)
}

func (s *EndContext) COLON() antlr.TerminalNode {
	return s.GetToken(GofdParserCOLON, 0)
}

func (s *EndContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EndContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) End() (localctx IEndContext) {
	localctx = NewEndContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, GofdParserRULE_end)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(326)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&824633737214) != 0 {
		{
			p.SetState(319)

			var _x = p.Name()

			localctx.(*EndContext).first = _x
		}
		p.SetState(324)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == GofdParserCOLON {
			{
				p.SetState(320)

				var _m = p.Match(GofdParserCOLON)

				localctx.(*EndContext).colon = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(322)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&824633737214) != 0 {
				{
					p.SetState(321)

					var _x = p.Name()

					localctx.(*EndContext).second = _x
				}

			}

		}

	}
	p.SetState(329)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == GofdParserSTAR || _la == GofdParserNUMBER {
		{
			p.SetState(328)

			var _x = p.Multiplicity()

			localctx.(*EndContext).count = _x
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

// IMultiplicityContext is an interface to support dynamic dispatch.
type IMultiplicityContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetLeast returns the least token.
	GetLeast() antlr.Token

	// GetMost returns the most token.
	GetMost() antlr.Token

	// SetLeast sets the least token.
	SetLeast(antlr.Token)

	// SetMost sets the most token.
	SetMost(antlr.Token)

	// Getter signatures
	AllNUMBER() []antlr.TerminalNode
	NUMBER(i int) antlr.TerminalNode
	RANGE() antlr.TerminalNode
	STAR() antlr.TerminalNode

	// IsMultiplicityContext differentiates from other interfaces.
	IsMultiplicityContext()
}

type MultiplicityContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	least  antlr.Token
	most   antlr.Token
}

func NewEmptyMultiplicityContext() *MultiplicityContext {
	var p = new(MultiplicityContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_multiplicity
	return p
}

func InitEmptyMultiplicityContext(p *MultiplicityContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_multiplicity
}

func (*MultiplicityContext) IsMultiplicityContext() {}

func NewMultiplicityContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MultiplicityContext {
	var p = new(MultiplicityContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_multiplicity

	return p
}

func (s *MultiplicityContext) GetParser() antlr.Parser { return s.parser }

func (s *MultiplicityContext) GetLeast() antlr.Token { return s.least }

func (s *MultiplicityContext) GetMost() antlr.Token { return s.most }

func (s *MultiplicityContext) SetLeast(v antlr.Token) { s.least = v }

func (s *MultiplicityContext) SetMost(v antlr.Token) { s.most = v }

func (s *MultiplicityContext) AllNUMBER() []antlr.TerminalNode {
	return s.GetTokens(GofdParserNUMBER)
}

func (s *MultiplicityContext) NUMBER(i int) antlr.TerminalNode {
	return s.GetToken(GofdParserNUMBER, i)
}

func (s *MultiplicityContext) RANGE() antlr.TerminalNode {
	return s.GetToken(GofdParserRANGE, 0)
}

func (s *MultiplicityContext) STAR() antlr.TerminalNode {
	return s.GetToken(GofdParserSTAR, 0)
}

func (s *MultiplicityContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MultiplicityContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) Multiplicity() (localctx IMultiplicityContext) {
	localctx = NewMultiplicityContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, GofdParserRULE_multiplicity)
	var _la int

	p.SetState(340)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case GofdParserNUMBER:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(331)

			var _m = p.Match(GofdParserNUMBER)

			localctx.(*MultiplicityContext).least = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(337)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == GofdParserRANGE {
			{
				p.SetState(332)
				p.Match(GofdParserRANGE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(335)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}

			switch p.GetTokenStream().LA(1) {
			case GofdParserNUMBER:
				{
					p.SetState(333)

					var _m = p.Match(GofdParserNUMBER)

					localctx.(*MultiplicityContext).most = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			case GofdParserSTAR:
				{
					p.SetState(334)

					var _m = p.Match(GofdParserSTAR)

					localctx.(*MultiplicityContext).most = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			default:
				p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
				goto errorExit
			}

		}

	case GofdParserSTAR:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(339)

			var _m = p.Match(GofdParserSTAR)

			localctx.(*MultiplicityContext).most = _m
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

// IPropertiesContext is an interface to support dynamic dispatch.
type IPropertiesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetList returns the list rule contexts.
	GetList() IFieldListContext

	// SetList sets the list rule contexts.
	SetList(IFieldListContext)

	// Getter signatures
	OPEN_BRACE() antlr.TerminalNode
	CLOSE_BRACE() antlr.TerminalNode
	FieldList() IFieldListContext

	// IsPropertiesContext differentiates from other interfaces.
	IsPropertiesContext()
}

type PropertiesContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	list   IFieldListContext
}

func NewEmptyPropertiesContext() *PropertiesContext {
	var p = new(PropertiesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_properties
	return p
}

func InitEmptyPropertiesContext(p *PropertiesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_properties
}

func (*PropertiesContext) IsPropertiesContext() {}

func NewPropertiesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PropertiesContext {
	var p = new(PropertiesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_properties

	return p
}

func (s *PropertiesContext) GetParser() antlr.Parser { return s.parser }

func (s *PropertiesContext) GetList() IFieldListContext { return s.list }

func (s *PropertiesContext) SetList(v IFieldListContext) { s.list = v }

func (s *PropertiesContext) OPEN_BRACE() antlr.TerminalNode {
	return s.GetToken(GofdParserOPEN_BRACE, 0)
}

func (s *PropertiesContext) CLOSE_BRACE() antlr.TerminalNode {
	return s.GetToken(GofdParserCLOSE_BRACE, 0)
}

func (s *PropertiesContext) FieldList() IFieldListContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFieldListContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFieldListContext)
}

func (s *PropertiesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PropertiesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) Properties() (localctx IPropertiesContext) {
	localctx = NewPropertiesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 42, GofdParserRULE_properties)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(342)
		p.Match(GofdParserOPEN_BRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(344)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&824633737214) != 0 {
		{
			p.SetState(343)

			var _x = p.FieldList()

			localctx.(*PropertiesContext).list = _x
		}

	}
	{
		p.SetState(346)
		p.Match(GofdParserCLOSE_BRACE)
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

// IFieldListContext is an interface to support dynamic dispatch.
type IFieldListContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetItem returns the item rule contexts.
	GetItem() IFieldContext

	// GetRest returns the rest rule contexts.
	GetRest() IFieldListContext

	// SetItem sets the item rule contexts.
	SetItem(IFieldContext)

	// SetRest sets the rest rule contexts.
	SetRest(IFieldListContext)

	// Getter signatures
	Field() IFieldContext
	COMMA() antlr.TerminalNode
	FieldList() IFieldListContext

	// IsFieldListContext differentiates from other interfaces.
	IsFieldListContext()
}

type FieldListContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	item   IFieldContext
	rest   IFieldListContext
}

func NewEmptyFieldListContext() *FieldListContext {
	var p = new(FieldListContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_fieldList
	return p
}

func InitEmptyFieldListContext(p *FieldListContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_fieldList
}

func (*FieldListContext) IsFieldListContext() {}

func NewFieldListContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FieldListContext {
	var p = new(FieldListContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_fieldList

	return p
}

func (s *FieldListContext) GetParser() antlr.Parser { return s.parser }

func (s *FieldListContext) GetItem() IFieldContext { return s.item }

func (s *FieldListContext) GetRest() IFieldListContext { return s.rest }

func (s *FieldListContext) SetItem(v IFieldContext) { s.item = v }

func (s *FieldListContext) SetRest(v IFieldListContext) { s.rest = v }

func (s *FieldListContext) Field() IFieldContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFieldContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFieldContext)
}

func (s *FieldListContext) COMMA() antlr.TerminalNode {
	return s.GetToken(GofdParserCOMMA, 0)
}

func (s *FieldListContext) FieldList() IFieldListContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFieldListContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFieldListContext)
}

func (s *FieldListContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FieldListContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) FieldList() (localctx IFieldListContext) {
	localctx = NewFieldListContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, GofdParserRULE_fieldList)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(348)

		var _x = p.Field()

		localctx.(*FieldListContext).item = _x
	}
	p.SetState(353)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == GofdParserCOMMA {
		{
			p.SetState(349)
			p.Match(GofdParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(351)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&824633737214) != 0 {
			{
				p.SetState(350)

				var _x = p.FieldList()

				localctx.(*FieldListContext).rest = _x
			}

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

// IFieldContext is an interface to support dynamic dispatch.
type IFieldContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetOptional returns the optional token.
	GetOptional() antlr.Token

	// SetOptional sets the optional token.
	SetOptional(antlr.Token)

	// GetKey returns the key rule contexts.
	GetKey() INameContext

	// GetValue returns the value rule contexts.
	GetValue() IValueTypeContext

	// SetKey sets the key rule contexts.
	SetKey(INameContext)

	// SetValue sets the value rule contexts.
	SetValue(IValueTypeContext)

	// Getter signatures
	COLON() antlr.TerminalNode
	Name() INameContext
	ValueType() IValueTypeContext
	QUESTION() antlr.TerminalNode

	// IsFieldContext differentiates from other interfaces.
	IsFieldContext()
}

type FieldContext struct {
	antlr.BaseParserRuleContext
	parser   antlr.Parser
	key      INameContext
	optional antlr.Token
	value    IValueTypeContext
}

func NewEmptyFieldContext() *FieldContext {
	var p = new(FieldContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_field
	return p
}

func InitEmptyFieldContext(p *FieldContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_field
}

func (*FieldContext) IsFieldContext() {}

func NewFieldContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FieldContext {
	var p = new(FieldContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_field

	return p
}

func (s *FieldContext) GetParser() antlr.Parser { return s.parser }

func (s *FieldContext) GetOptional() antlr.Token { return s.optional }

func (s *FieldContext) SetOptional(v antlr.Token) { s.optional = v }

func (s *FieldContext) GetKey() INameContext { return s.key }

func (s *FieldContext) GetValue() IValueTypeContext { return s.value }

func (s *FieldContext) SetKey(v INameContext) { s.key = v }

func (s *FieldContext) SetValue(v IValueTypeContext) { s.value = v }

func (s *FieldContext) COLON() antlr.TerminalNode {
	return s.GetToken(GofdParserCOLON, 0)
}

func (s *FieldContext) Name() INameContext {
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

func (s *FieldContext) ValueType() IValueTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IValueTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IValueTypeContext)
}

func (s *FieldContext) QUESTION() antlr.TerminalNode {
	return s.GetToken(GofdParserQUESTION, 0)
}

func (s *FieldContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FieldContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) Field() (localctx IFieldContext) {
	localctx = NewFieldContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 46, GofdParserRULE_field)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(355)

		var _x = p.Name()

		localctx.(*FieldContext).key = _x
	}
	p.SetState(357)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == GofdParserQUESTION {
		{
			p.SetState(356)

			var _m = p.Match(GofdParserQUESTION)

			localctx.(*FieldContext).optional = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(359)
		p.Match(GofdParserCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(360)

		var _x = p.ValueType()

		localctx.(*FieldContext).value = _x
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

// IMemberListContext is an interface to support dynamic dispatch.
type IMemberListContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetItem returns the item rule contexts.
	GetItem() INameContext

	// GetRest returns the rest rule contexts.
	GetRest() IMemberListContext

	// SetItem sets the item rule contexts.
	SetItem(INameContext)

	// SetRest sets the rest rule contexts.
	SetRest(IMemberListContext)

	// Getter signatures
	Name() INameContext
	COMMA() antlr.TerminalNode
	MemberList() IMemberListContext

	// IsMemberListContext differentiates from other interfaces.
	IsMemberListContext()
}

type MemberListContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	item   INameContext
	rest   IMemberListContext
}

func NewEmptyMemberListContext() *MemberListContext {
	var p = new(MemberListContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_memberList
	return p
}

func InitEmptyMemberListContext(p *MemberListContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_memberList
}

func (*MemberListContext) IsMemberListContext() {}

func NewMemberListContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MemberListContext {
	var p = new(MemberListContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_memberList

	return p
}

func (s *MemberListContext) GetParser() antlr.Parser { return s.parser }

func (s *MemberListContext) GetItem() INameContext { return s.item }

func (s *MemberListContext) GetRest() IMemberListContext { return s.rest }

func (s *MemberListContext) SetItem(v INameContext) { s.item = v }

func (s *MemberListContext) SetRest(v IMemberListContext) { s.rest = v }

func (s *MemberListContext) Name() INameContext {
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

func (s *MemberListContext) COMMA() antlr.TerminalNode {
	return s.GetToken(GofdParserCOMMA, 0)
}

func (s *MemberListContext) MemberList() IMemberListContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMemberListContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMemberListContext)
}

func (s *MemberListContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MemberListContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) MemberList() (localctx IMemberListContext) {
	localctx = NewMemberListContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 48, GofdParserRULE_memberList)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(362)

		var _x = p.Name()

		localctx.(*MemberListContext).item = _x
	}
	p.SetState(367)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == GofdParserCOMMA {
		{
			p.SetState(363)
			p.Match(GofdParserCOMMA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(365)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&824633737214) != 0 {
			{
				p.SetState(364)

				var _x = p.MemberList()

				localctx.(*MemberListContext).rest = _x
			}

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

// IValueTypeContext is an interface to support dynamic dispatch.
type IValueTypeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_typeTerm returns the _typeTerm rule contexts.
	Get_typeTerm() ITypeTermContext

	// Set_typeTerm sets the _typeTerm rule contexts.
	Set_typeTerm(ITypeTermContext)

	// GetTerms returns the terms rule context list.
	GetTerms() []ITypeTermContext

	// SetTerms sets the terms rule context list.
	SetTerms([]ITypeTermContext)

	// Getter signatures
	AllTypeTerm() []ITypeTermContext
	TypeTerm(i int) ITypeTermContext
	AllBAR() []antlr.TerminalNode
	BAR(i int) antlr.TerminalNode

	// IsValueTypeContext differentiates from other interfaces.
	IsValueTypeContext()
}

type ValueTypeContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	_typeTerm ITypeTermContext
	terms     []ITypeTermContext
}

func NewEmptyValueTypeContext() *ValueTypeContext {
	var p = new(ValueTypeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_valueType
	return p
}

func InitEmptyValueTypeContext(p *ValueTypeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_valueType
}

func (*ValueTypeContext) IsValueTypeContext() {}

func NewValueTypeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ValueTypeContext {
	var p = new(ValueTypeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_valueType

	return p
}

func (s *ValueTypeContext) GetParser() antlr.Parser { return s.parser }

func (s *ValueTypeContext) Get_typeTerm() ITypeTermContext { return s._typeTerm }

func (s *ValueTypeContext) Set_typeTerm(v ITypeTermContext) { s._typeTerm = v }

func (s *ValueTypeContext) GetTerms() []ITypeTermContext { return s.terms }

func (s *ValueTypeContext) SetTerms(v []ITypeTermContext) { s.terms = v }

func (s *ValueTypeContext) AllTypeTerm() []ITypeTermContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITypeTermContext); ok {
			len++
		}
	}

	tst := make([]ITypeTermContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITypeTermContext); ok {
			tst[i] = t.(ITypeTermContext)
			i++
		}
	}

	return tst
}

func (s *ValueTypeContext) TypeTerm(i int) ITypeTermContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeTermContext); ok {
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

	return t.(ITypeTermContext)
}

func (s *ValueTypeContext) AllBAR() []antlr.TerminalNode {
	return s.GetTokens(GofdParserBAR)
}

func (s *ValueTypeContext) BAR(i int) antlr.TerminalNode {
	return s.GetToken(GofdParserBAR, i)
}

func (s *ValueTypeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ValueTypeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) ValueType() (localctx IValueTypeContext) {
	localctx = NewValueTypeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 50, GofdParserRULE_valueType)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(369)

		var _x = p.TypeTerm()

		localctx.(*ValueTypeContext)._typeTerm = _x
	}
	localctx.(*ValueTypeContext).terms = append(localctx.(*ValueTypeContext).terms, localctx.(*ValueTypeContext)._typeTerm)
	p.SetState(374)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == GofdParserBAR {
		{
			p.SetState(370)
			p.Match(GofdParserBAR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(371)

			var _x = p.TypeTerm()

			localctx.(*ValueTypeContext)._typeTerm = _x
		}
		localctx.(*ValueTypeContext).terms = append(localctx.(*ValueTypeContext).terms, localctx.(*ValueTypeContext)._typeTerm)

		p.SetState(376)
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

// ITypeTermContext is an interface to support dynamic dispatch.
type ITypeTermContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_name returns the _name rule contexts.
	Get_name() INameContext

	// GetOf returns the of rule contexts.
	GetOf() IValueTypeContext

	// Set_name sets the _name rule contexts.
	Set_name(INameContext)

	// SetOf sets the of rule contexts.
	SetOf(IValueTypeContext)

	// GetWords returns the words rule context list.
	GetWords() []INameContext

	// GetSuffix returns the suffix rule context list.
	GetSuffix() []INameContext

	// SetWords sets the words rule context list.
	SetWords([]INameContext)

	// SetSuffix sets the suffix rule context list.
	SetSuffix([]INameContext)

	// Getter signatures
	LESS() antlr.TerminalNode
	GREATER() antlr.TerminalNode
	AllName() []INameContext
	Name(i int) INameContext
	ValueType() IValueTypeContext

	// IsTypeTermContext differentiates from other interfaces.
	IsTypeTermContext()
}

type TypeTermContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	_name  INameContext
	words  []INameContext
	of     IValueTypeContext
	suffix []INameContext
}

func NewEmptyTypeTermContext() *TypeTermContext {
	var p = new(TypeTermContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_typeTerm
	return p
}

func InitEmptyTypeTermContext(p *TypeTermContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = GofdParserRULE_typeTerm
}

func (*TypeTermContext) IsTypeTermContext() {}

func NewTypeTermContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TypeTermContext {
	var p = new(TypeTermContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = GofdParserRULE_typeTerm

	return p
}

func (s *TypeTermContext) GetParser() antlr.Parser { return s.parser }

func (s *TypeTermContext) Get_name() INameContext { return s._name }

func (s *TypeTermContext) GetOf() IValueTypeContext { return s.of }

func (s *TypeTermContext) Set_name(v INameContext) { s._name = v }

func (s *TypeTermContext) SetOf(v IValueTypeContext) { s.of = v }

func (s *TypeTermContext) GetWords() []INameContext { return s.words }

func (s *TypeTermContext) GetSuffix() []INameContext { return s.suffix }

func (s *TypeTermContext) SetWords(v []INameContext) { s.words = v }

func (s *TypeTermContext) SetSuffix(v []INameContext) { s.suffix = v }

func (s *TypeTermContext) LESS() antlr.TerminalNode {
	return s.GetToken(GofdParserLESS, 0)
}

func (s *TypeTermContext) GREATER() antlr.TerminalNode {
	return s.GetToken(GofdParserGREATER, 0)
}

func (s *TypeTermContext) AllName() []INameContext {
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

func (s *TypeTermContext) Name(i int) INameContext {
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

func (s *TypeTermContext) ValueType() IValueTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IValueTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IValueTypeContext)
}

func (s *TypeTermContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TypeTermContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) TypeTerm() (localctx ITypeTermContext) {
	localctx = NewTypeTermContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 52, GofdParserRULE_typeTerm)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(378)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ok := true; ok; ok = ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&824633737214) != 0) {
		{
			p.SetState(377)

			var _x = p.Name()

			localctx.(*TypeTermContext)._name = _x
		}
		localctx.(*TypeTermContext).words = append(localctx.(*TypeTermContext).words, localctx.(*TypeTermContext)._name)

		p.SetState(380)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(391)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == GofdParserLESS {
		{
			p.SetState(382)
			p.Match(GofdParserLESS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(383)

			var _x = p.ValueType()

			localctx.(*TypeTermContext).of = _x
		}
		{
			p.SetState(384)
			p.Match(GofdParserGREATER)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(388)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&824633737214) != 0 {
			{
				p.SetState(385)

				var _x = p.Name()

				localctx.(*TypeTermContext)._name = _x
			}
			localctx.(*TypeTermContext).suffix = append(localctx.(*TypeTermContext).suffix, localctx.(*TypeTermContext)._name)

			p.SetState(390)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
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
	FROM() antlr.TerminalNode
	INTO() antlr.TerminalNode
	EACH() antlr.TerminalNode
	GRAPH() antlr.TerminalNode
	WHERE() antlr.TerminalNode
	REQUIRE() antlr.TerminalNode
	AND() antlr.TerminalNode
	TYPE() antlr.TerminalNode
	NODE() antlr.TerminalNode
	EDGE() antlr.TerminalNode
	GROUP() antlr.TerminalNode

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

func (s *NameContext) FROM() antlr.TerminalNode {
	return s.GetToken(GofdParserFROM, 0)
}

func (s *NameContext) INTO() antlr.TerminalNode {
	return s.GetToken(GofdParserINTO, 0)
}

func (s *NameContext) EACH() antlr.TerminalNode {
	return s.GetToken(GofdParserEACH, 0)
}

func (s *NameContext) GRAPH() antlr.TerminalNode {
	return s.GetToken(GofdParserGRAPH, 0)
}

func (s *NameContext) WHERE() antlr.TerminalNode {
	return s.GetToken(GofdParserWHERE, 0)
}

func (s *NameContext) REQUIRE() antlr.TerminalNode {
	return s.GetToken(GofdParserREQUIRE, 0)
}

func (s *NameContext) AND() antlr.TerminalNode {
	return s.GetToken(GofdParserAND, 0)
}

func (s *NameContext) TYPE() antlr.TerminalNode {
	return s.GetToken(GofdParserTYPE, 0)
}

func (s *NameContext) NODE() antlr.TerminalNode {
	return s.GetToken(GofdParserNODE, 0)
}

func (s *NameContext) EDGE() antlr.TerminalNode {
	return s.GetToken(GofdParserEDGE, 0)
}

func (s *NameContext) GROUP() antlr.TerminalNode {
	return s.GetToken(GofdParserGROUP, 0)
}

func (s *NameContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NameContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *GofdParser) Name() (localctx INameContext) {
	localctx = NewNameContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 54, GofdParserRULE_name)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(393)
		_la = p.GetTokenStream().LA(1)

		if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&824633737214) != 0) {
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
