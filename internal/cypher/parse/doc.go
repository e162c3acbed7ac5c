// Package parse reads Cypher 5 and 25. [Split] cuts a script into statements, [Statement] makes
// the tree of one, and [Tokens] serves where a text does not parse. All are safe for concurrent use.
//
// It takes what either version takes, and checks only syntax: a query with an unknown variable parses.
//
// A statement goes through these steps:
//
//  1. scan.go cuts it into tokens, and lexeme.go gives each its kind in the grammar.
//  2. statement.go takes off the prefixes, and stops at a command.
//  3. limits.go pairs the brackets and refuses deep nesting.
//  4. marks.go tells apart the symbols that have two meanings.
//  5. recognize.go runs the parser of grammar/cypher, and hints.go spares that a long look ahead.
//  6. The files named for a part of the language turn ANTLR's tree into that of package ast.
package parse
