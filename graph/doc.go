// Package graph holds property graphs in memory, and reads and writes them.
//
// A [Graph] is two plain slices, of nodes and of edges, which callers edit
// directly. A property's [Value] has one of Neo4j's types and keeps it: 1 and
// 1.0 stay two things through a file and back. [Agree] says whether a dependency
// takes two values as one, [AppendKey] groups by that, and [Identical] says
// whether one can replace the other with nothing lost.
//
// [Read] and [ReadFiles] take the JSON that APOC exports, in any of its four
// layouts. [Write] and [WriteFile] give JSON lines, with Neo4j's typed JSON for
// the values that plain JSON would blur.
package graph
