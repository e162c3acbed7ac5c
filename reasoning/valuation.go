package reasoning

import (
	"slices"
	"strconv"
	"time"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/sorts"
	"github.com/gofd-lang/gofd/reasoning/internal/engine"
)

// A valuation turns the numbers of a counterexample into values of the declared
// types. Different numbers give values that do not agree, except for booleans.
type valuation struct {
	declared map[property][]gofd.ValueType
	chosen   map[int32]gofd.ValueType // by class
	taken    func(text string) bool   // by the schema

	flags  []int32 // the classes that must be booleans
	choice int     // a bit for each; past the last, they are integers
}

type property struct {
	object int
	key    string
}

// mostFlags booleans are tried in every way. Any more repeat their choices.
const mostFlags = 10

func chooseValues(found *engine.Counterexample, types gofd.Types, taken func(string) bool) *valuation {
	v := &valuation{declared: declaredTypes(found, types), chosen: map[int32]gofd.ValueType{}, taken: taken}
	demands, classes := map[int32][]gofd.ValueType{}, []int32(nil)
	for i, o := range found.Objects {
		for _, value := range o.Values {
			if declared := v.declared[property{i, value.Key}]; len(declared) > 0 && value.Constant == "" {
				if demands[value.Class] == nil {
					classes = append(classes, value.Class)
				}
				demands[value.Class] = append(demands[value.Class], declared...)
			}
		}
	}
	for _, class := range classes {
		if v.chosen[class] = common(demands[class]); v.chosen[class].Kind == gofd.BooleanKind {
			v.flags = append(v.flags, class)
		}
	}
	return v
}

// declaredTypes returns every type that is declared for each property.
func declaredTypes(found *engine.Counterexample, types gofd.Types) map[property][]gofd.ValueType {
	declared, count := map[property][]gofd.ValueType{}, declarationsByName(types)
	has := func(object int, label string) bool {
		return label == "" || slices.Contains(found.Objects[object].Labels, label)
	}
	for i, o := range found.Objects {
		declare := func(applies bool, properties []gofd.Property) {
			if applies {
				for _, p := range properties {
					declared[property{i, p.Key}] = append(declared[property{i, p.Key}], p.Type)
				}
			}
		}
		for _, n := range types.Nodes {
			declare(!o.Edge && has(i, n.Label), n.Properties)
		}
		for _, e := range types.Edges {
			fits := o.Edge && !e.Hyper() && (count[e.Name] == 1 || has(o.Source, e.Ends[0].Label) && has(o.Target, e.Ends[1].Label))
			declare(has(i, e.Name) && (fits || !o.Edge && e.Hyper()), e.Properties)
		}
	}
	return declared
}

func alternatives(t gofd.ValueType) []gofd.ValueType {
	if t.Kind != gofd.UnionKind {
		return []gofd.ValueType{t}
	}
	var all []gofd.ValueType
	for _, of := range t.Of {
		all = append(all, alternatives(of)...)
	}
	return all
}

// common returns a type whose values all the demands accept, or else the zero
// one. It is BOOLEAN only if nothing else will do.
func common(demands []gofd.ValueType) (found gofd.ValueType) {
	for _, demand := range demands {
		for _, t := range alternatives(demand) {
			if _, ok := conform(sample(t, 1, nil), demands); ok {
				if found = t; t.Kind != gofd.BooleanKind && t.Kind != gofd.AnyKind {
					return t
				}
			}
		}
	}
	return found
}

// next moves on to another choice of booleans, and reports whether there is one.
func (v *valuation) next() bool {
	v.choice++
	return len(v.flags) > 0 && v.choice <= v.choices()
}

func (v *valuation) choices() int { return 1 << min(len(v.flags), mostFlags) }

// of returns the value of a property, and whether it is of its declared types.
func (v *valuation) of(object int, value engine.Value) (graph.Value, bool) {
	chosen := value.Constant.Value()
	switch flag := slices.Index(v.flags, value.Class); {
	case chosen != nil:
	case flag < 0:
		chosen = sample(v.chosen[value.Class], value.Number, v.taken)
	case v.choice < v.choices():
		// The first choice already tells the first two values of each key apart.
		chosen = (v.choice>>(flag%mostFlags)+value.Number)%2 == 1
	default:
		chosen = int64(value.Number)
	}
	return conform(chosen, v.declared[property{object, value.Key}])
}

// sample returns value number n of a type.
func sample(t gofd.ValueType, n int, taken func(string) bool) graph.Value {
	at := time.Date(2000, time.January, n, 0, 0, 0, 0, time.UTC)
	date, clock := graph.Date{Year: at.Year(), Month: int(at.Month()), Day: at.Day()}, graph.LocalTime{Hour: n / 3600, Minute: n / 60 % 60, Second: n % 60}
	switch t.Kind {
	case gofd.BooleanKind:
		return n%2 == 1
	case gofd.StringKind:
		text := "v" + strconv.Itoa(n)
		for taken != nil && taken(text) {
			text += "_"
		}
		return text
	case gofd.DateKind:
		return date
	case gofd.LocalTimeKind:
		return clock
	case gofd.ZonedTimeKind:
		return graph.Time{Time: clock}
	case gofd.LocalDateTimeKind:
		return graph.LocalDateTime{Date: date}
	case gofd.ZonedDateTimeKind:
		return graph.DateTime{Date: date}
	case gofd.DurationKind:
		return graph.Duration{Days: int64(n)}
	case gofd.PointKind:
		return graph.Point{SRID: 7203, X: float64(n)}
	case gofd.ListKind:
		return sampleList(t, n, taken)
	case gofd.FloatKind:
		return float64(n)
	}
	return int64(n)
}

func sampleList(t gofd.ValueType, n int, taken func(string) bool) graph.Value {
	var element gofd.ValueType
	if len(t.Of) > 0 {
		element = alternatives(t.Of[0])[0]
	}
	if element.Kind == gofd.BooleanKind {
		return slices.Repeat([]graph.Value{true}, n)
	}
	return []graph.Value{sample(element, n, taken)}
}

// conform returns a value, or a number that agrees with it, that is of all the types.
func conform(value graph.Value, types []gofd.ValueType) (graph.Value, bool) {
	candidates := []graph.Value{value}
	switch n := value.(type) {
	case int64:
		candidates = append(candidates, float64(n))
	case float64:
		candidates = append(candidates, int64(n))
	}
	for _, c := range candidates {
		if graph.Agree(c, value) && !slices.ContainsFunc(types, func(t gofd.ValueType) bool { return !sorts.OfValue(c).Within(sorts.OfType(t)) }) {
			return c, true
		}
	}
	return value, false
}
