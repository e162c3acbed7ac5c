// Package compile turns the engine's patterns, reads and actions into Cypher. It writes text, and sends nothing.
package compile
