package ide

import (
	"regexp"
)

var snippets = []struct{ label, detail, body string }{
	{"within-n", "a node's property determines another of its properties",
		"(${1:n}:${2:Label}:${3:x}&${4:y}) :: ${1:n}.${3:x} => ${1:n}.${4:y}"},
	{"within-e", "an edge's property determines another of its properties",
		"()-[${1:e}:${2:TYPE}:${3:x}&${4:y}]->() :: ${1:e}.${3:x} => ${1:e}.${4:y}"},
	{"between-n-ep", "a node determines a property of its edges",
		"(${1:n}:${2:Label})-[${3:e}:${4:TYPE}:${5:y}]->() :: ${1:n} => ${3:e}.${5:y}"},
	{"between-np-ep", "a node's property determines a property of its edges",
		"(${1:n}:${2:Label}:${3:x})-[${4:e}:${5:TYPE}:${6:y}]->() :: ${1:n}.${3:x} => ${4:e}.${6:y}"},
	{"between-ep-np", "an edge's property determines a property of its end",
		"()-[${1:e}:${2:TYPE}:${3:x}]->(${4:n}:${5:Label}:${6:y}) :: ${1:e}.${3:x} => ${4:n}.${6:y}"},
	{"between-ep-n", "an edge's property determines its end",
		"()-[${1:e}:${2:TYPE}:${3:x}]->(${4:n}:${5:Label}) :: ${1:e}.${3:x} => ${4:n}"},
	{"key", "a property identifies a node", "(${1:n}:${2:Label}:${3:id}) :: ${1:n}.${3:id} => ${1:n}"},
	{"composite-key", "two properties together identify a node", "(${1:n}:${2:Label}:${3:a}&${4:b}) :: ${1:n}.${3:a}, ${1:n}.${4:b} => ${1:n}"},
	{"to-one", "all of a node's edges of a type lead to the same node", "(${1:a}:${2:Label})-[:${3:TYPE}]->(${4:b}:${5:Other}) :: ${1:a} => ${4:b}"},
	{"dependency", "a named dependency on any pattern", "${1:name}: ${2:(n:Label:x&y)} :: ${3:n.x} => ${4:n.y}"},
	{"where", "a dependency that holds under a condition",
		"(${1:n}:${2:Label}:${3:c}&${4:x}&${5:y}) WHERE ${1:n}.${3:c} = ${6:'value'} :: ${1:n}.${4:x} => ${1:n}.${5:y}"},
	{"require", "what is true of every match", "(${1:n}:${2:Label}) REQUIRE ${1:n}.${3:x} = ${4:'value'}"},
	{"reified", "a dependency on a node that stands for an edge",
		"(${1:r}::(${2:a})-[:${3:TYPE}:${4:x}]->(${5:b})) :: ${2:a}, ${5:b} => ${1:r}.${4:x}"},
	{"chain", "two new nodes, of which the second hangs off the first",
		"(${1:n}:${2:Label}:${3:x}&${4:y}) :: ${1:n}.${3:x} => ${1:n}.${4:y} AS ${5:First}\n" +
			"(${1:n}:${2:Label}:${4:y}&${6:z}) :: ${1:n}.${4:y} => ${1:n}.${6:z} AS ${7:Second} FROM ${5:First}"},
	{"foreign-key", "a property becomes an edge to a node that exists", "(${1:n}:${2:Label}:${3:x}) :: ${1:n}.${3:x} INTO (:${4:Other}:${5:id}) VIA ${6:TYPE}"},
	{"move", "a value moves onto a node of the scope",
		"(${1:a}:${2:Label})-[:${3:TYPE}]->(${4:b}:${5:Other}:${6:x}) :: ${1:a} => ${4:b}.${6:x} INTO (${1:a})"},
	{"extract", "a property becomes a node", "(${1:n}:${2:Label}:${3:x}) :: ${1:n}.${3:x} AS ${4:New} VIA ${5:TYPE}"},
	{"each", "each item of a list becomes a node", "(${1:n}:${2:Label}:${3:x}) :: EACH ${1:n}.${3:x} AS ${4:New} VIA ${5:TYPE}"},
	{"split", "each part of a string becomes a node", "(${1:n}:${2:Label}:${3:x}) :: EACH split(${1:n}.${3:x}, '${4:;}') AS ${5:New} VIA ${6:TYPE}"},
	{"node", "declares a label and its properties", "node ${1:Label} { ${2:key}: ${3:STRING} }"},
	{"edge", "declares an edge type and its ends", "edge ${1:TYPE} (${2:Source} ${3:0..*}) -> (${4:Target} ${5:0..*})"},
	{"hyper-edge", "declares an edge with named roles", "edge ${1:Name} (${2:first}: ${3:Label}, ${4:second}: ${5:Other})"},
	{"type", "names a value type", "type ${1:Name} = ${2:STRING}"},
	{"group", "declares a part of the schema that a diagram can fold", "group ${1:Name} { ${2:Label} }"},
	{"graph", "the sample graph to check against", `graph "${1:sample.jsonl}"`},
}

var placeholder = regexp.MustCompile(`\$\{\d:([^}]*)}`)

// snippets offers whole statements.
func (c *completer) snippets() {
	c.offered["graph"] = c.schema.File().Graph != nil
	for _, snippet := range snippets {
		if item := c.offer(snippet.label, SnippetKind, snippet.detail); item != nil {
			item.Text, item.Snippet = placeholder.ReplaceAllString(snippet.body, "$1"), snippet.body
		}
	}
}
