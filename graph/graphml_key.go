package graph

import (
	"cmp"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"strings"
)

// A graphMLKey gives the name and type of the <data> elements that refer to it.
type graphMLKey struct {
	name    string
	kind    valueType
	list    bool
	drawing bool // yEd's shapes and colours
}

func (r *graphMLReader) key(e xml.StartElement) error {
	id, list := attribute(e, "id"), attribute(e, "attr.list")
	key := graphMLKey{name: cmp.Or(attribute(e, "attr.name"), id), list: list != "", drawing: attribute(e, "yfiles.type") != ""}
	typeName := cmp.Or(list, attribute(e, "attr.type"), "string")
	var ok bool
	if key.kind, ok = scalarType(typeName); !ok {
		return fmt.Errorf("the key %s has the unknown type %s", excerpt(id), excerpt(typeName))
	}
	var fallback Value
	err := r.children(func(child xml.StartElement) error {
		if child.Name.Local != "default" || key.drawing {
			return r.dec.Skip()
		}
		text, err := r.content()
		if err == nil {
			fallback, err = key.parse(r.loader, text)
		}
		return err
	})
	for _, domain := range []string{"node", "edge"} {
		if scope := cmp.Or(attribute(e, "for"), "all"); err != nil || scope != "all" && !strings.EqualFold(scope, domain) {
			continue
		}
		if earlier := r.keys[[2]string{domain, id}]; earlier != nil && *earlier != key {
			return fmt.Errorf("the key %s was declared or used before with another name or type", excerpt(id))
		}
		r.keys[[2]string{domain, id}] = &key
		if defaults := r.defaults[domain]; fallback != nil {
			err = defaults.add(key.name, fallback)
			r.defaults[domain] = defaults
		}
	}
	return err
}

// keyFor takes an undeclared key as the name of a string.
func (r *graphMLReader) keyFor(domain, id string) *graphMLKey {
	key := r.keys[[2]string{domain, id}]
	if key == nil {
		key = &graphMLKey{name: id, kind: typeString}
		r.keys[[2]string{domain, id}] = key
	}
	return key
}

func (k *graphMLKey) parse(l *loader, text string) (v Value, err error) {
	switch trimmed := strings.TrimSpace(text); {
	case k.kind == typeString && !k.list:
		return l.text([]byte(text)), nil
	case trimmed == "":
		return nil, nil
	case k.list:
		v, err = k.parseList(text)
	case k.kind == typeBoolean && (trimmed == "0" || trimmed == "1"):
		return trimmed == "1", nil
	default:
		v, err = k.kind.parse(text)
	}
	if err != nil {
		return nil, inProperty(k.name, err)
	}
	return v, nil
}

// parseList reads a list as APOC writes it, in JSON.
func (k *graphMLKey) parseList(text string) (Value, error) {
	var items []json.RawMessage
	if json.Unmarshal([]byte(text), &items) != nil {
		return nil, typeList.mismatch(text, `["a", "b"]`)
	}
	list := make([]Value, len(items))
	for i, raw := range items {
		item := string(raw)
		if item == "null" {
			return nil, checkList([]Value{nil})
		}
		_ = json.Unmarshal(raw, &item) // unquotes a string, and leaves anything else
		var err error
		if list[i], err = k.kind.parse(item); err != nil {
			return nil, err
		}
	}
	return list, nil
}
