// Package grammar is the parser that ANTLR generates from Gofd.g4.
//
// Its names change with the grammar and are not a stable interface: use package
// gofd to parse a schema. After editing the grammar, run
//
//	go generate ./grammar
//
// which needs Java and, the first time, Maven. The script grammar/check fails
// if the committed parser is out of date.
package grammar

//go:generate sh generate
