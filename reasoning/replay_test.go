package reasoning_test

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/reasoning"
)

// replay checks a proof from the text of its claims, and shares no code with
// the engine. Every step must be sound, and must lead to the conclusion.
func replay(sigma []gofd.Dependency, phi gofd.Dependency, proof *reasoning.Proof) error {
	phi.Scope = proof.Scope
	checkStep, conclusions := replayer{sigma, phi, proof.Steps}.axiom, []int{len(proof.Steps) - 1}
	if proof.Equalities {
		checkStep = replayer{sigma, phi, proof.Steps}.equality
	}
	var err error
	if last := proof.Steps[len(proof.Steps)-1]; last.Rule != reasoning.Contradiction {
		if conclusions, err = concluding(phi, proof); err != nil {
			return err
		}
	}
	needed := map[int]bool{}
	for i, step := range slices.Backward(proof.Steps) {
		if !needed[i] && !slices.Contains(conclusions, i) {
			return fmt.Errorf("step %d is not needed", i+1)
		}
		for _, p := range step.Premises {
			if needed[p] = true; p >= i {
				return fmt.Errorf("step %d rests on a later one", i+1)
			}
		}
		if !checkStep(step) {
			return fmt.Errorf("step %d does not follow", i+1)
		}
	}
	return nil
}

// concluding returns the steps that state what was to be shown.
func concluding(phi gofd.Dependency, proof *reasoning.Proof) ([]int, error) {
	from, to := spelledSet(phi.Scope, phi.Determinant), spelledSet(phi.Scope, phi.Dependents)
	if !proof.Equalities {
		last := len(proof.Steps) - 1
		if x, y := sides(proof.Steps[last]); !maps.Equal(x, from) || !maps.Equal(y, to) {
			return nil, errors.New("it proves something else")
		}
		return []int{last}, nil
	}
	var steps []int
	for ref := range to {
		i := slices.IndexFunc(proof.Steps, func(s reasoning.Step) bool { return s.Claim == ref+" = "+primed(ref) })
		if i < 0 {
			return nil, fmt.Errorf("it does not reach %s", ref)
		}
		steps = append(steps, i)
	}
	return steps, nil
}

type replayer struct {
	sigma []gofd.Dependency
	phi   gofd.Dependency
	steps []reasoning.Step
}

type set = map[string]bool

func spelledSet(scope gofd.Scope, refs []gofd.Ref) set {
	s := set{}
	for _, ref := range refs {
		s[scope.RefString(ref)] = true
	}
	return s
}

func sides(step reasoning.Step) (from, to set) {
	read := func(list string) set {
		s := set{}
		for _, ref := range strings.Fields(strings.ReplaceAll(list, ",", " ")) {
			s[ref] = true
		}
		return s
	}
	left, right, _ := strings.Cut(step.Claim, "=>")
	return read(left), read(right)
}

func within(small set, large ...set) bool {
	for ref := range small {
		if !slices.ContainsFunc(large, func(s set) bool { return s[ref] }) {
			return false
		}
	}
	return true
}

// object returns what a variable stands for, with or without a prime.
func (r replayer) object(variable string) gofd.Object {
	for i, o := range r.phi.Scope.Objects {
		if r.phi.Scope.RefString(gofd.Ref{Object: i}) == strings.TrimSuffix(variable, "'") {
			return o
		}
	}
	panic("no variable " + variable)
}

// ends returns the variables at the ends of an edge, in the same match.
func (r replayer) ends(edge string) [2]string {
	o, prime := r.object(edge), edge[len(strings.TrimSuffix(edge, "'")):]
	return [2]string{r.phi.Scope.RefString(gofd.Ref{Object: o.Source}) + prime, r.phi.Scope.RefString(gofd.Ref{Object: o.Target}) + prime}
}

func (r replayer) axiom(step reasoning.Step) bool {
	from, to := sides(step)
	if step.Origin >= 0 {
		return r.stated(step, from, to)
	}
	switch step.Rule {
	case reasoning.Reflexivity:
		return within(to, from)
	case reasoning.ObjectIdentity, reasoning.EdgeEndpoint:
		x, given := slices.Collect(maps.Keys(from))[0], set{}
		if o := r.object(x); step.Rule == reasoning.ObjectIdentity {
			for _, key := range o.Keys {
				given[x+"."+key] = true
			}
		} else if o.Edge {
			given = set{r.ends(x)[0]: true, r.ends(x)[1]: true}
		}
		return len(from) == 1 && within(to, given)
	case reasoning.Augmentation:
		x, y := sides(r.steps[step.Premises[0]])
		return within(x, from) && within(y, to) && within(to, y, from) && within(from, x, to)
	case reasoning.Decomposition:
		x, y := sides(r.steps[step.Premises[0]])
		return maps.Equal(from, x) && within(to, y)
	case reasoning.Transitivity:
		for _, p := range step.Premises {
			x, y := sides(r.steps[p])
			if !maps.Equal(from, x) {
				return false
			}
			from = y
		}
		return maps.Equal(from, to)
	}
	return false
}

func (r replayer) stated(step reasoning.Step, from, to set) bool {
	d := r.sigma[step.Origin]
	partial := step.Rule == reasoning.Decomposition || step.Rule == reasoning.RestrictedPart
	if step.Rule == reasoning.Stated || step.Rule == reasoning.Decomposition {
		if len(slices.Collect(r.phi.Scope.Mappings(d.Scope))) == 0 {
			return false
		}
	}
	for image := range d.Scope.Mappings(r.phi.Scope) {
		mapped := func(refs []gofd.Ref) set {
			s := set{}
			for _, ref := range refs {
				s[r.phi.Scope.RefString(gofd.Ref{Object: image[ref.Object], Key: ref.Key})] = true
			}
			return s
		}
		if y := mapped(d.Dependents); maps.Equal(from, mapped(d.Determinant)) && within(to, y) && (partial || within(y, to)) {
			return true
		}
	}
	return false
}

func primed(ref string) string {
	if variable, key, ok := strings.Cut(ref, "."); ok {
		return variable + "'." + key
	}
	return ref + "'"
}

// known is the equalities that a step's premises state.
type known map[string]string

func (k known) root(ref string) string {
	if variable, key, ok := strings.Cut(ref, "."); ok {
		ref = k.root(variable) + "." + key
	}
	for k[ref] != "" {
		ref = k[ref]
	}
	return ref
}

func (k known) same(a, b string) bool { return k.root(a) == k.root(b) }

func (r replayer) premises(step reasoning.Step) known {
	k := known{}
	for _, values := range []bool{false, true} {
		for _, p := range step.Premises {
			a, b, _ := strings.Cut(r.steps[p].Claim, " = ")
			if strings.Contains(a, ".") == values && !k.same(a, b) {
				k[k.root(a)] = k.root(b)
			}
		}
	}
	return k
}

func (r replayer) equality(step reasoning.Step) bool {
	k := r.premises(step)
	a, b, _ := strings.Cut(step.Claim, " = ")
	switch step.Rule {
	case reasoning.Assumption:
		return spelledSet(r.phi.Scope, r.phi.Determinant)[a] && b == primed(a)
	case reasoning.ObjectIdentity, reasoning.Transitivity:
		return k.same(a, b)
	case reasoning.EdgeEndpoint:
		for _, e := range r.variables() {
			for _, f := range r.variables() {
				for end := range 2 {
					if r.object(e).Edge && k.same(e, f) && r.ends(e)[end] == a && r.ends(f)[end] == b {
						return true
					}
				}
			}
		}
	case reasoning.Contradiction:
		edge := strings.Fields(step.Claim)[0]
		labels, _ := r.pooled(k, edge)
		return r.object(edge).Edge && len(labels) > 1
	case reasoning.Application:
		return r.applies(step, k, a, b)
	}
	return false
}

func (r replayer) variables() []string {
	var all []string
	for i := range r.phi.Scope.Objects {
		v := r.phi.Scope.RefString(gofd.Ref{Object: i})
		all = append(all, v, v+"'")
	}
	return all
}

// pooled returns the labels and keys of all that is known to be one object.
func (r replayer) pooled(k known, variable string) (labels, keys set) {
	labels, keys = set{}, set{}
	for _, v := range r.variables() {
		if o := r.object(v); k.same(v, variable) {
			maps.Copy(labels, setOf(o.Labels))
			maps.Copy(keys, setOf(o.Keys))
		}
	}
	return labels, keys
}

func setOf(names []string) set {
	s := set{}
	for _, name := range names {
		s[name] = true
	}
	return s
}

func (r replayer) applies(step reasoning.Step, k known, a, b string) bool {
	d := r.sigma[step.Origin]
	for _, match := range step.Matches {
		if len(match) != len(d.Scope.Objects) {
			return false
		}
		for i, o := range d.Scope.Objects {
			labels, keys := r.pooled(k, match[i])
			if o.Edge != r.object(match[i]).Edge || !within(setOf(o.Labels), labels) || !within(setOf(o.Keys), keys) {
				return false
			}
			if o.Edge && (!k.same(r.ends(match[i])[0], match[o.Source]) || !k.same(r.ends(match[i])[1], match[o.Target])) {
				return false
			}
		}
	}
	in := func(side int, ref gofd.Ref) string {
		return strings.TrimSuffix(step.Matches[side][ref.Object]+"."+ref.Key, ".")
	}
	return !slices.ContainsFunc(d.Determinant, func(x gofd.Ref) bool { return !k.same(in(0, x), in(1, x)) }) &&
		slices.ContainsFunc(d.Dependents, func(y gofd.Ref) bool {
			return k.same(a, in(0, y)) && k.same(b, in(1, y)) || k.same(b, in(0, y)) && k.same(a, in(1, y))
		})
}
