package explain

import (
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/reasoning"
)

// and lists items as a sentence does.
func and(items []present.Text) present.Text {
	if len(items) > present.MostListed {
		return present.Format("%s and %s more", present.Join(items[:present.MostListed-1], ", "), present.Number(len(items)-present.MostListed+1))
	}
	if len(items) < 2 {
		return present.Join(items, "")
	}
	return present.Format("%s and %s", present.Join(items[:len(items)-1], ", "), items[len(items)-1])
}

// references lists references as they are written.
func references(scope gofd.Scope, refs []gofd.Ref) present.Text {
	return and(slice.Map(slice.Map(refs, scope.RefString), present.Code))
}

// demands spells the dependents of d, or the literals that it requires.
func demands(d gofd.Dependency) []string {
	return append(slice.Map(d.Dependents, d.Scope.RefString), slice.Map(d.Require, d.Scope.LiteralString)...)
}

// Arrow returns a dependency without its scope.
func Arrow(d gofd.Dependency) string {
	if len(d.Require) > 0 {
		return "REQUIRE " + strings.Join(demands(d), " AND ")
	}
	return strings.TrimPrefix(strings.Join(slice.Map(d.Determinant, d.Scope.RefString), ", ")+" => "+strings.Join(demands(d), ", "), " ")
}

// repeated names what an open part stores many times: "b.country on Book nodes".
func repeated(p reasoning.Part) string {
	if !p.Open {
		return ""
	}
	d := p.Dependency
	what := d.Scope.RefString(d.Dependents[0])
	if p.Class == reasoning.BetweenEPN {
		what = "the choice of " + what
	}
	return what + " on " + Noun(d.Scope.Objects[p.Holder]).String() + "s"
}

func kind(o gofd.Object) string {
	if o.Edge {
		return "edge"
	}
	return "node"
}

// Noun returns "Order node", "OWNS edge" or just "node".
func Noun(o gofd.Object) present.Text {
	if len(o.Labels) == 0 {
		return present.Plain(kind(o))
	}
	return present.Format("%s %s", present.Code(strings.Join(slice.Map(o.Labels, gofd.QuoteName), "&")), kind(o))
}
