package graph_test

import "testing"

func graphML(keys, objects string) string {
	return `<?xml version="1.0" encoding="UTF-8"?>` + "\n" + `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">` + keys +
		"\n<graph id=\"G\" edgedefault=\"directed\">\n" + objects + "\n</graph></graphml>\n"
}

var graphMLSample = graphML(
	`<key id="w" for="node" attr.name="age" attr.type="int"/><key id="w" for="edge" attr.name="weight" attr.type="double"/>`+
		`<key id="tags" for="node" attr.name="tags" attr.type="string" attr.list="string"/>`,
	`<edge source="a" target="b" label="K"><data key="label">K</data><data key="w">2</data></edge>
<node id="a" labels=":A:B"><data key="labels">:A:B</data><data key="w"> 3 </data><data key="tags">["x","ü"]</data></node>
<node id="b"><desc>a note</desc><data key="undeclared">a &amp; <![CDATA[<b>]]></data></node>`)

func TestReadGraphML(t *testing.T) {
	runReadCases(t, "g.graphml", []readCase{
		{graphMLSample, "(:A:B {age: 3, tags: ['x', 'ü']})-[:K {weight: 2.0}]->({undeclared: 'a & <b>'})"},
		{graphML("", `<node id="1"><data key="labelV">ex:a::b</data></node><edge source="1" target="1"><data key="labelE">k</data><data key="label">x</data></edge>`),
			"(n:`ex:a`:b)-[:k {label: 'x'}]->(n)"},
		{graphML("", `<node id="1" labels=":A"><data key="labels">:A</data><data key="labels">mine</data></node><edge source="1" target="1"/>`),
			"(n:A {labels: 'mine'})-[:RELATED]->(n)"},
		{graphML(`<key id="d" attr.name="ok" attr.type="boolean"><default>1</default></key><key id="y" for="node" yfiles.type="nodegraphics"/>`,
			`<node id="1"><data key="y"><shape/></data></node><node id="2"><data key="d">False</data></node>`), "({ok: true}), ({ok: false})"},
		{`<?xml version="1.0" encoding="ISO-8859-1"?><graphml><graph><node id="1" labels=":K` + "\xe4" + `se"/></graph></graphml>`, "(:Käse)"},

		{graphML(`<key id="n" attr.type="long"/>`, `<node id="1"><data key="n">x</data></node>`), `line 4: property "n": "x" is not an integer`},
		{graphML(`<key id="n" attr.type="money"/>`, ""), `line 2: the key "n" has the unknown type`},
		{graphML(`<key id="n" attr.type="long"/><key id="n"/>`, ""), "another name or type"},
		{graphML(`<key id="n" attr.list="long"/>`, `<node id="1"><data key="n">1;2</data></node>`), "not a list"},
		{graphML("", `<node id="1"><data key="k">1</data><data key="k">2</data></node>`), "given twice"},
		{graphML("", `<node id="1"><graph/></node>`), `no place for the element "graph"`},
		{graphML("", `<hyperedge/>`), `no place for the element "hyperedge"`},
		{graphML("", `<edge source="1" target="2"/>`), `line 4: the edge starts at the node "1"`},
		{graphML("", `<node/>`), "has no id"},
		{graphMLSample[:len(graphMLSample)-12], "not valid XML"},
		{`<!DOCTYPE graphml [<!ENTITY e SYSTEM "other.txt">]><graphml><graph><node id="&e;"/></graph></graphml>`, "not valid XML"},
		{"<html></html>", "not GraphML"},
		{"<!-- -->", "no <graphml> element"},
	})
}
