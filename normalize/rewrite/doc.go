// Package rewrite takes an application's Cypher through migrations, so that each
// query gives on the new graph what it gave on the old one.
//
// Neo4j raises no error for an old query: a moved property is null, and a
// reified edge matches nothing. A [Rewriter] gives each query one [Verdict]:
//
//   - [Unchanged]: it answers as before.
//   - [Rewritten]: the new text answers as the old did, with the same columns,
//     rows and types. After a write, an undo gives what the old write would have made.
//   - [Review]: no such promise can be made, and each [Reason] says why.
//
// The promise holds on every graph that meets the migrations' statements and
// assumptions. The text is edited in place, so comments, layout and names stay.
// This package reads no graph and no file.
package rewrite
