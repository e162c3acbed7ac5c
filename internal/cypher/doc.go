// Package cypher is the one place that knows how Cypher spells names and literals.
// It splits text into tokens, and quotes what goes into a statement or a script.
//
// It knows no other package of gofd. Package graph makes values of its tokens, and
// normalize/neo4j/internal/compile makes statements of its names.
package cypher
