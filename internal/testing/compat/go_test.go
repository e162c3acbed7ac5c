package compat_test

import (
	"fmt"
	"go/types"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/go/packages"
)

// A module is the product's packages, with their types.
type module struct {
	path     string
	packages []*packages.Package
}

func (c *checkout) load(t *testing.T) *module {
	t.Helper()
	if c.module != nil {
		return c.module
	}
	const mode = packages.NeedName | packages.NeedModule | packages.NeedImports | packages.NeedTypes | packages.NeedSyntax | packages.NeedTypesInfo
	loaded := must(packages.Load(&packages.Config{Context: t.Context(), Mode: mode, Dir: c.dir}, "./..."))(t)
	if packages.PrintErrors(loaded) > 0 || len(loaded) == 0 {
		t.Fatalf("%s does not compile", c.dir)
	}
	c.module = &module{loaded[0].Module.Path, loaded}
	return c.module
}

func (m *module) short(p *types.Package) string { return strings.TrimPrefix(p.Path(), m.path+"/") }

func isInternal(p *types.Package) bool { return strings.Contains(p.Path()+"/", "/internal/") }

// An api lists exported names as Go's own api/go1.txt does. It calls a type by the name that
// a user writes, so a type may move to an internal package if an alias stays behind.
type api struct {
	*module
	aliases map[*types.TypeName]string
	lines   []string
	leaks   []string // the types that a user meets and cannot name
}

func goAPI(t *testing.T, c *checkout) []string {
	a := listAPI(c.load(t))
	for _, leak := range a.leaks {
		t.Errorf("the exported API mentions %s, which has no exported name", leak)
	}
	return a.lines
}

func listAPI(m *module) *api {
	a := &api{module: m, aliases: map[*types.TypeName]string{}}
	var exported []types.Object
	for _, p := range m.packages {
		if p.Name == "main" || isInternal(p.Types) || strings.HasPrefix(m.short(p.Types)+"/", "grammar/") {
			continue
		}
		for _, name := range p.Types.Scope().Names() {
			if o := p.Types.Scope().Lookup(name); o.Exported() {
				exported = append(exported, o)
			}
		}
	}
	for _, o := range exported {
		_, isType := o.(*types.TypeName)
		if named, ok := types.Unalias(o.Type()).(*types.Named); ok && isType && a.hidden(named.Obj()) && a.aliases[named.Obj()] == "" {
			a.aliases[named.Obj()] = a.name(o)
		}
	}
	for _, o := range exported {
		switch o := o.(type) {
		case *types.Const:
			a.add("const %s %s = %s", a.name(o), a.spell(o.Type()), o.Val().ExactString())
		case *types.Var:
			a.add("var %s %s", a.name(o), a.spell(o.Type()))
		case *types.Func:
			a.add("func %s%s", a.name(o), a.signature(o.Signature()))
		case *types.TypeName:
			a.addType(a.name(o), types.Unalias(o.Type()))
		}
	}
	a.leaks = slices.Compact(slices.Sorted(slices.Values(a.leaks)))
	return a
}

func (a *api) add(format string, args ...any) {
	a.lines = append(a.lines, fmt.Sprintf(format, args...))
}

func (a *api) name(o types.Object) string { return a.short(o.Pkg()) + "." + o.Name() }

func (a *api) hidden(o *types.TypeName) bool {
	return o.Pkg() != nil && (isInternal(o.Pkg()) || !o.Exported())
}

func (a *api) addType(name string, t types.Type) {
	if same := a.spell(t); same != name {
		a.add("type %s = %s", name, same)
	}
	if types.Comparable(t) {
		a.add("type %s is comparable", name)
	}
	switch u := t.Underlying().(type) {
	case *types.Struct:
		a.add("type %s struct", name)
		a.addFields(name, u)
	case *types.Interface:
		// Users may implement an interface, unless it has a method that they cannot write.
		sealed := slices.ContainsFunc(slices.Collect(u.Methods()), func(m *types.Func) bool { return !m.Exported() || a.mentionsHidden(m) })
		if !sealed {
			a.add("type %s %s", name, a.spell(u))
		}
	default:
		a.add("type %s %s", name, a.spell(u))
	}
	for receiver, t := range map[string]types.Type{name: t, "*" + name: types.NewPointer(t)} {
		for method := range types.NewMethodSet(t).Methods() {
			if m := method.Obj().(*types.Func); m.Exported() && !a.isSeal(m) {
				a.add("method (%s) %s%s", receiver, m.Name(), a.signature(m.Signature()))
			}
		}
	}
}

// isSeal reports whether m is the method by which a store hands normalize its internal engine.
func (a *api) isSeal(m *types.Func) bool { return m.Name() == "Engine" && a.mentionsHidden(m) }

func (a *api) mentionsHidden(m *types.Func) bool {
	trial := api{module: a.module, aliases: a.aliases}
	trial.signature(m.Signature())
	return len(trial.leaks) > 0
}

func (a *api) addFields(name string, s *types.Struct) {
	for f := range s.Fields() {
		if f.Exported() {
			a.add("field %s.%s %s", name, f.Name(), a.spell(f.Type()))
		}
		if inner, ok := pointee(f.Type()).Underlying().(*types.Struct); ok && f.Embedded() {
			// A promoted field cannot be set in a literal, so it is a lesser promise.
			a.addFields(name+".(embedded)", inner)
		}
	}
}

func pointee(t types.Type) types.Type {
	if p, ok := types.Unalias(t).(*types.Pointer); ok {
		return p.Elem()
	}
	return t
}

// signature leaves out the names of parameters, which are free to change.
func (a *api) signature(s *types.Signature) string {
	list := func(vars *types.Tuple) (spelled []string) {
		for v := range vars.Variables() {
			spelled = append(spelled, a.spell(v.Type()))
		}
		return spelled
	}
	text, params := "", list(s.Params())
	for p := range s.TypeParams().TypeParams() {
		text += "[" + a.spell(p.Constraint()) + "]"
	}
	if s.Variadic() {
		params[len(params)-1] += "..."
	}
	text += "(" + strings.Join(params, ", ") + ")"
	if s.Results().Len() > 0 {
		text += " (" + strings.Join(list(s.Results()), ", ") + ")"
	}
	return text
}

func (a *api) spell(t types.Type) string {
	var parts []string
	switch t := types.Unalias(t).(type) {
	case *types.Named:
		name := a.aliases[t.Obj()]
		if name == "" {
			name, _, _ = strings.Cut(types.TypeString(t, a.short), "[")
			if a.hidden(t.Obj()) {
				a.leaks = append(a.leaks, name)
			}
		}
		for argument := range t.TypeArgs().Types() {
			name += "[" + a.spell(argument) + "]"
		}
		return name
	case *types.Pointer:
		return "*" + a.spell(t.Elem())
	case *types.Slice:
		return "[]" + a.spell(t.Elem())
	case *types.Array:
		return fmt.Sprintf("[%d]%s", t.Len(), a.spell(t.Elem()))
	case *types.Map:
		return "map[" + a.spell(t.Key()) + "]" + a.spell(t.Elem())
	case *types.Signature:
		return "func" + a.signature(t)
	case *types.Struct:
		for f := range t.Fields() {
			parts = append(parts, f.Name()+" "+a.spell(f.Type()))
		}
		return "struct{" + strings.Join(parts, "; ") + "}"
	case *types.Interface:
		for m := range t.Methods() {
			parts = append(parts, m.Name()+a.signature(m.Signature()))
		}
		return "interface{" + strings.Join(parts, "; ") + "}"
	default:
		return types.TypeString(t, a.short)
	}
}
