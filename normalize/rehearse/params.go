package rehearse

import (
	"context"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/cypher"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/internal/trial"
)

const (
	// defaultLimit stands in for the parameter of a LIMIT.
	defaultLimit = int64(25)
	// sampled is how many matches are read for values.
	sampled = 20
)

// parameters returns a value for each parameter of a query. The error is a [*trial.Failure] if it has none for some.
func (r *rehearsal) parameters(ctx context.Context, s statement, lines []string) (map[string]any, error) {
	values := map[string]any{}
	wanted := slice.Sorted(slice.Map(all[*ast.Parameter](s.Statement), func(p *ast.Parameter) string { return p.Name }))
	if len(wanted) == 0 {
		return values, nil
	}
	given, err := r.declared(ctx, lines)
	if err != nil {
		return nil, err
	}
	for _, from := range []map[string]any{r.Params, given} {
		maps.Copy(values, from)
	}
	maps.DeleteFunc(values, func(name string, _ any) bool { return !slices.Contains(wanted, name) })
	if err := r.sample(ctx, s, values); err != nil {
		return nil, err
	}
	for _, page := range all[*ast.Page](s.Statement) {
		for bound, value := range map[ast.Expr]int64{page.Skip: 0, page.Limit: defaultLimit} {
			if p, ok := bare(bound).(*ast.Parameter); ok && !has(values, p.Name) {
				values[p.Name] = value
			}
		}
	}
	if missing := slices.DeleteFunc(wanted, func(name string) bool { return has(values, name) }); len(missing) > 0 {
		return nil, &trial.Failure{Message: "no value is given for $" + strings.Join(missing, ", $") + ", and the data suggests none"}
	}
	return values, nil
}

func has(values map[string]any, name string) bool {
	_, ok := values[name]
	return ok
}

var (
	paramCommand = regexp.MustCompile(`(?is)^:params?\b\s*(.*?)[\s;]*$`)
	oneParam     = regexp.MustCompile("(?s)^(`[^`]+`|[\\pL\\pN_]+)\\s*(?:=>|:|\\s)(.*)$")
)

// declared has the database work out some :param lines, as a shell does.
func (r *rehearsal) declared(ctx context.Context, lines []string) (map[string]any, error) {
	values := map[string]any{}
	for _, line := range lines {
		command := paramCommand.FindStringSubmatch(line)
		if command == nil || command[1] == "" || strings.EqualFold(command[1], "list") {
			continue
		}
		expression := command[1]
		if strings.EqualFold(expression, "clear") {
			clear(values)
			continue
		}
		if one := oneParam.FindStringSubmatch(expression); one != nil {
			expression = "{" + cypher.Quote(strings.Trim(one[1], "`")) + ": " + one[2] + "\n}"
		}
		// A file has the same lines before many queries, and a line may use those before it.
		key := expression + spelling{}.value(values, leeway{})
		if r.evaluated[key] == nil {
			s, err := parseStatement("RETURN " + expression)
			if err != nil || s.unsafe(nil) != nil {
				return nil, &trial.Failure{Message: "a :param line before it is neither name => value nor a map"}
			}
			rows, err := r.read(ctx, s.text, values)
			if err != nil {
				return nil, fmt.Errorf("a :param line before it fails: %w", err)
			}
			if len(rows) == 1 {
				r.evaluated[key], _ = rows[0][0].(map[string]any)
			}
		}
		maps.Copy(values, r.evaluated[key])
	}
	return values, nil
}

// A use is a parameter beside a property.
type use struct {
	parameter, key string
	element        ast.Element
	list           bool // the parameter is a list of such values
	assigned       bool
}

// bare returns an expression without what only converts it, such as toLower.
func bare(e ast.Expr) ast.Expr {
	e = ast.Unparen(e)
	if call, ok := e.(*ast.Call); ok && len(call.Args) == 1 {
		return bare(call.Args[0])
	}
	return e
}

func fillerOf(e ast.Element) ast.Filler {
	switch e := e.(type) {
	case *ast.NodePattern:
		return e.Filler
	case *ast.EdgePattern:
		return e.Filler
	}
	return ast.Filler{}
}

var comparisons = []string{"=", "<>", "<", "<=", ">", ">=", "CHAIN", "IN", "=~", "STARTS WITH", "ENDS WITH", "CONTAINS"}

func (s statement) uses() (uses []use) {
	declared := map[string]ast.Element{}
	for _, element := range all[ast.Element](s.Statement) {
		f := fillerOf(element)
		if f.Variable != nil && declared[f.Variable.Text] == nil {
			declared[f.Variable.Text] = element
		}
		if m, ok := f.Properties.(*ast.Map); ok {
			for _, entry := range m.Entries {
				if p, ok := bare(entry.Value).(*ast.Parameter); ok {
					uses = append(uses, use{parameter: p.Name, key: entry.Key.Text, element: element})
				}
			}
		}
	}
	pair := func(a, b ast.Expr, u use) {
		property, isProperty := bare(a).(*ast.Property)
		p, isParameter := bare(b).(*ast.Parameter)
		if !isProperty || !isParameter {
			return
		}
		if v, ok := property.Subject.(*ast.Variable); ok && declared[v.Name] != nil {
			u.parameter, u.key, u.element = p.Name, property.Key.Text, declared[v.Name]
			uses = append(uses, u)
		}
	}
	for _, op := range all[*ast.Operation](s.Statement) {
		for i := 1; i < len(op.Args) && slices.Contains(comparisons, op.Op); i++ {
			if pair(op.Args[i-1], op.Args[i], use{list: op.Op == "IN"}); op.Op != "IN" {
				pair(op.Args[i], op.Args[i-1], use{})
			}
		}
	}
	for _, change := range all[*ast.Change](s.Statement) {
		pair(change.Target, change.Value, use{assigned: true})
	}
	return uses
}

// sample adds values from the data. Those of one path come from one match of it, so that the query finds something.
func (r *rehearsal) sample(ctx context.Context, s statement, values map[string]any) error {
	uses := s.uses()
	var chains [][]ast.Element
	for _, path := range all[*ast.Path](s.Statement) {
		if !slices.ContainsFunc(path.Elements, repeats) {
			chains = append(chains, path.Elements)
		}
	}
	for _, u := range uses {
		chains = append(chains, []ast.Element{u.element})
	}
	for _, chain := range chains {
		open := slices.DeleteFunc(slices.Clone(uses), func(u use) bool { return has(values, u.parameter) || !slices.Contains(chain, u.element) })
		if len(open) == 0 {
			continue
		}
		reads := slice.Map(open, func(u use) string { return fmt.Sprintf("v%d.%s", slices.Index(chain, u.element), cypher.Quote(u.key)) })
		rows, err := r.read(ctx, fmt.Sprintf("MATCH %s WHERE %s IS NOT NULL RETURN DISTINCT [%s] LIMIT %d",
			s.skeleton(chain), strings.Join(reads, " IS NOT NULL AND "), strings.Join(reads, ", "), sampled), nil)
		if err != nil && !failed(err) {
			return err
		}
		for i, u := range open {
			if len(rows) == 0 || has(values, u.parameter) {
				continue
			}
			first, last := rows[0][0].([]any)[i], rows[len(rows)-1][0].([]any)[i]
			switch {
			case u.list:
				values[u.parameter] = []any{first, last}
			case u.assigned: // another object's value, so that the write changes something
				values[u.parameter] = last
			default:
				values[u.parameter] = first
			}
		}
	}
	return nil
}

func repeats(e ast.Element) bool {
	edge, isEdge := e.(*ast.EdgePattern)
	_, isGroup := e.(*ast.Group)
	return isGroup || isEdge && (edge.Length != nil || edge.Quantifier != nil)
}

// skeleton returns a pattern with only the labels and directions of some elements, which it names v0, v1 and so on.
func (s statement) skeleton(chain []ast.Element) (pattern string) {
	for i, element := range chain {
		inside := fmt.Sprintf("v%d", i)
		if labels := fillerOf(element).Labels; labels != nil {
			inside += ":" + s.of(labels)
		}
		edge, isEdge := element.(*ast.EdgePattern)
		switch {
		case !isEdge:
			pattern += "(" + inside + ")"
		case len(chain) == 1:
			pattern = "()-[" + inside + "]->()"
		default:
			pattern += fmt.Sprintf(map[ast.Direction]string{ast.Either: "-[%s]-", ast.Right: "-[%s]->", ast.Left: "<-[%s]-"}[edge.Direction], inside)
		}
	}
	return pattern
}
