package compat_test

import (
	"cmp"
	"go/ast"
	"go/types"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// notSent matches the packages whose JSON no user reads: rigs, and the stored formats, which have frozen fixtures.
var notSent = regexp.MustCompile(`^internal/(testing|lsptest|bench)|^normalize/(internal/engine|internal/run|migration)$`)

// jsonTypes lists the fields of every struct that has JSON tags, as "struct path kind". That takes in
// what the language server sends and reads, and the fields that a command prints only now and then.
func jsonTypes(t *testing.T, c *checkout) (list []string) {
	m := c.load(t)
	for _, p := range m.packages {
		if notSent.MatchString(m.short(p.Types)) {
			continue
		}
		for _, file := range p.Syntax {
			owner := ""
			ast.Inspect(file, func(n ast.Node) bool {
				switch n := n.(type) {
				case *ast.FuncDecl:
					owner = n.Name.Name
					if n.Recv != nil {
						owner = strings.TrimPrefix(types.ExprString(n.Recv.List[0].Type), "*") + "." + owner
					}
				case *ast.TypeSpec:
					owner = n.Name.Name
				case *ast.StructType:
					if s := p.TypesInfo.TypeOf(n).(*types.Struct); hasTags(s) {
						for _, field := range jsonFields("", s, nil) {
							list = append(list, m.short(p.Types)+"."+owner+" "+field)
						}
						return false
					}
				}
				return true
			})
		}
	}
	return list
}

func hasTags(s *types.Struct) bool {
	for i := range s.NumFields() {
		if reflect.StructTag(s.Tag(i)).Get("json") != "" {
			return true
		}
	}
	return false
}

func jsonFields(path string, s *types.Struct, outer []*types.Struct) (list []string) {
	if slices.Contains(outer, s) {
		return nil
	}
	outer = append(slices.Clip(outer), s)
	for i := range s.NumFields() {
		f := s.Field(i)
		name, options, _ := strings.Cut(reflect.StructTag(s.Tag(i)).Get("json"), ",")
		if inner, ok := pointee(f.Type()).Underlying().(*types.Struct); ok && f.Embedded() && name == "" {
			list = append(list, jsonFields(path, inner, outer)...)
		} else if f.Exported() && name != "-" {
			at := path + "." + cmp.Or(name, f.Name())
			list = append(list, jsonValue(at, f.Type(), outer)...)
			if !strings.Contains(options, "omit") {
				list = append(list, at+" always")
			}
		}
	}
	return list
}

func jsonValue(path string, t types.Type, outer []*types.Struct) []string {
	t = pointee(t)
	for _, method := range []string{"MarshalJSON", "MarshalJSONTo", "MarshalText"} {
		if o, _, _ := types.LookupFieldOrMethod(t, true, nil, method); o != nil {
			return []string{path + " custom"}
		}
	}
	switch u := t.Underlying().(type) {
	case *types.Struct:
		return append(jsonFields(path, u, outer), path+" object")
	case *types.Map:
		return jsonValue(path+".*", u.Elem(), outer)
	case interface{ Elem() types.Type }:
		return jsonValue(path+"[]", u.Elem(), outer)
	case *types.Basic:
		if u.Info()&types.IsInteger != 0 {
			return []string{path + " integer"}
		}
		return []string{path + " " + u.Name()}
	}
	return []string{path + " any"}
}

// missingFields compares each released struct with the one of its name. A struct that was
// renamed or moved is compared with the one that has the most of its fields.
func missingFields(released, now []string) (broken []string) {
	before, after := byStruct(released), byStruct(now)
	for _, name := range slices.Sorted(maps.Keys(before)) {
		lost := missing(before[name], after[name])
		if after[name] == nil {
			for _, heir := range slices.Sorted(maps.Keys(after)) {
				if fewer := missing(before[name], after[heir]); before[heir] == nil && len(fewer) < len(lost) {
					lost = fewer
				}
			}
		}
		for _, field := range lost {
			broken = append(broken, name+" "+field)
		}
	}
	return broken
}

func byStruct(list []string) map[string][]string {
	fields := map[string][]string{}
	for _, line := range list {
		name, field, _ := strings.Cut(line, " ")
		fields[name] = append(fields[name], field)
	}
	return fields
}
