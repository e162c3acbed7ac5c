// Package cypher is the parser that ANTLR generates from Cypher.g4.
//
// Its names change with the grammar and are not a stable interface, and it has no lexer:
// package internal/cypher/parse feeds it. After editing the grammar, run
//
//	go generate ./grammar
package cypher
