package lsp

import (
	"cmp"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present/explain"
)

func functionsOf(o gofd.Object) []gofd.Func {
	if o.Edge {
		return []gofd.Func{gofd.TypeOf, gofd.KeysOf}
	}
	return []gofd.Func{gofd.LabelsOf, gofd.KeysOf}
}

// sortOf says what a reference is. Only two of one sort can be equal.
func sortOf(o gofd.Object, key string, function gofd.Func) string {
	switch {
	case key != "" || function == gofd.TypeOf:
		return "value"
	case function != "":
		return "set"
	case o.Edge:
		return "edge"
	}
	return "node"
}

// opposite returns the sort and the function of the left side, if the right side of a literal is being typed.
func (c *completer) opposite() (string, gofd.Func) {
	stmt := c.name.statement
	for _, e := range slices.Concat(stmt.Where, stmt.Require) {
		switch left := e.Left; {
		case e.Right.Reference != *c.name.reference:
		case left.Constant != "":
			return "value", ""
		default:
			return sortOf(objectOf(name{statement: stmt, reference: &left.Reference}), left.Key.Text, left.Func), left.Func
		}
	}
	return "", ""
}

func (c *completer) references() {
	objects := c.objects()
	if function := c.name.reference.Func; function != "" {
		for _, o := range objects {
			if slices.Contains(functionsOf(o), function) {
				c.offer(gofd.QuoteName(o.Variable), protocol.CompletionItemKindVariable, explain.Noun(o).String())
			}
		}
		return
	}
	opposite, called := c.opposite()
	if called == gofd.TypeOf {
		c.spelledLabels(true, func(edgeType string) string { return gofd.ConstantOf(edgeType).String() })
	}
	offer := func(o gofd.Object, key string, function gofd.Func, kind protocol.CompletionItemKind, detail string) {
		if opposite == "" || opposite == sortOf(o, key, function) {
			c.offer(gofd.Reference{Variable: gofd.Name{Text: o.Variable}, Key: gofd.Name{Text: key}, Func: function}.String(), kind, detail)
		}
	}
	for _, o := range objects {
		keys := o.Keys
		if c.name.required() {
			keys = append(keys, c.knownKeys(o)...)
		}
		for _, key := range keys {
			offer(o, key, "", protocol.CompletionItemKindProperty, cmp.Or(c.declaredType(o, key), "value"))
		}
		offer(o, "", "", protocol.CompletionItemKindVariable, explain.Noun(o).String())
	}
	for _, o := range objects {
		for _, function := range functionsOf(o) {
			offer(o, "", function, protocol.CompletionItemKindFunction, functions[function])
		}
	}
	if opposite == "value" && called == "" {
		c.offer("true", protocol.CompletionItemKindValue, "")
		c.offer("false", protocol.CompletionItemKindValue, "")
	}
}
