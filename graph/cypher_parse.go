package graph

import (
	"errors"
	"fmt"
	"io"
	"strings"
)

// APOC's exports give objects these for the time of the import.
const (
	importLabel  = "UNIQUE IMPORT LABEL"
	importID     = "UNIQUE IMPORT ID"
	importEdgeID = "UNIQUE IMPORT ID REL"
)

// A cypherParser reads statements of the form [UNWIND] {MATCH} {CREATE | SET},
// each into operations that it then runs once for each row.
type cypherParser struct {
	cypherLexer
	loader     *loader
	parameters map[string]Value

	// Of the current statement:
	rowName    string
	variables  map[string]*variable
	operations []operation
}

// A variable holds its node or edge for the current row.
type variable struct {
	node            *Node
	edge            *Edge
	isEdge, matched bool
}

type operation struct {
	line int
	run  func(row Value) error
}

func (l *loader) readCypher(r io.Reader) error {
	var text strings.Builder
	if _, err := io.Copy(&text, r); err != nil {
		return err
	}
	p := &cypherParser{cypherLexer: cypherLexer{rest: text.String(), restLine: 1}, loader: l, parameters: map[string]Value{}}
	for p.next(); p.kind != tokenEnd; {
		p.rowName, p.variables, p.operations = "", map[string]*variable{}, nil
		switch {
		case p.accept(";", "BEGIN", "COMMIT"):
		case p.accept("SCHEMA"):
			p.expect("AWAIT")
		case p.accept(":"):
			p.shellCommand()
		case !p.skipHousekeeping():
			p.statement()
		}
	}
	return p.err
}

func (p *cypherParser) check(err error) {
	if err != nil {
		p.fail(err)
	}
}

func (p *cypherParser) identifier() string {
	if !p.isName() {
		p.unexpected("a name")
	} else if p.text == "" {
		p.fail(errors.New("a name is empty"))
	}
	return p.loader.name([]byte(p.next()))
}

func (p *cypherParser) shellCommand() {
	if p.accept("param") {
		name := p.identifier()
		p.expect("=", ">")
		p.parameters[name] = p.expression(0)
	} else if !p.accept("begin", "commit") {
		p.unexpected(":begin, :commit or :param")
	}
}

// housekeeping holds the starts of statements that leave the data alone, and
// the whole of APOC's clean-up, which [loader.dropImportMarks] stands for. "#" is any name or number.
var housekeeping = func() (shapes [][]string) {
	for _, shape := range []string{
		"CREATE,CONSTRAINT", "CREATE,INDEX", "CREATE,#,INDEX", "DROP,CONSTRAINT", "DROP,INDEX",
		"CALL,db,.,awaitIndexes", "CALL,db,.,awaitIndex",
		"MATCH,(,n,:," + importLabel + ",),WITH,n,LIMIT,#,REMOVE,n,:," + importLabel + ",REMOVE,n,.," + importID + ",;",
		"MATCH,(,),-,[,r,],-,>,(,),WHERE,r,.," + importEdgeID + ",IS,NOT,NULL,WITH,r,LIMIT,#,REMOVE,r,.," + importEdgeID + ",;",
	} {
		shapes = append(shapes, strings.Split(shape, ","))
	}
	return shapes
}()

func (p *cypherParser) skipHousekeeping() bool {
	start := p.cypherLexer
shapes:
	for _, shape := range housekeeping {
		p.cypherLexer = start
		for _, want := range shape {
			switch {
			case want == ";" && (p.is(";") || p.kind == tokenEnd):
			case want == "#" && (p.isName() || p.kind == tokenNumber), p.kind != tokenString && strings.EqualFold(p.text, want):
				p.next()
			default:
				continue shapes
			}
		}
		for p.kind != tokenEnd && !p.accept(";") {
			// Skipping on would drop the data that follows.
			if p.is("CREATE", "UNWIND", "MERGE") {
				p.unexpected(`";"`)
			}
			p.next()
		}
		return true
	}
	p.cypherLexer = start
	return false
}

func (p *cypherParser) statement() {
	rows := []Value{nil}
	if p.accept("UNWIND") {
		list, ok := p.expression(0).([]Value)
		if !ok {
			p.fail(unsupported("UNWIND needs a list"))
		}
		p.expect("AS")
		rows, p.rowName = list, p.identifier()
	}
	for p.accept("MATCH") {
		for more := true; more; more = p.accept(",") {
			p.match()
		}
	}
	if !p.is("CREATE") {
		p.unexpected("CREATE")
	}
	for p.is("CREATE", "SET") {
		item := p.set
		if strings.EqualFold(p.next(), "CREATE") {
			item = p.path
		}
		for more := true; more; more = p.accept(",") {
			item()
		}
	}
	if p.kind != tokenEnd && !p.is(";") {
		p.unexpected(`CREATE, SET or ";"`)
	}
	p.loader.matchable = len(p.loader.graph.Nodes)
	for _, row := range rows {
		for i := 0; i < len(p.operations) && p.err == nil; i++ {
			if err := p.operations[i].run(row); err != nil {
				p.line = p.operations[i].line
				p.fail(err)
			}
		}
	}
}

// An element is what stands between the brackets of a node or an edge.
type element struct {
	line       int
	name       string
	labels     []string
	properties Properties
}

func (p *cypherParser) element(opening, closing string) element {
	e := element{line: p.line}
	p.expect(opening)
	if p.isName() {
		e.name = p.identifier()
	}
	e.labels = p.labels()
	if p.is("{") {
		e.properties = p.mapLiteral(0)
	}
	p.expect(closing)
	return e
}

func (p *cypherParser) labels() []string {
	var n Node
	for p.accept(":") {
		p.check(n.addLabel(p.identifier()))
	}
	return n.Labels
}

func (p *cypherParser) declare(name string, v *variable) *variable {
	if name != "" {
		if p.variables[name] != nil || name == p.rowName {
			p.fail(fmt.Errorf("the variable %s is already declared", excerpt(name)))
		}
		p.variables[name] = v
	}
	return v
}

func (p *cypherParser) add(line int, run func(row Value) error) {
	p.operations = append(p.operations, operation{line, run})
}

func (p *cypherParser) match() {
	e := p.element("(", ")")
	if len(e.properties) == 0 {
		p.fail(unsupported("MATCH must find a node by its properties"))
	}
	v := p.declare(e.name, &variable{matched: true})
	p.add(e.line, func(row Value) (err error) {
		v.node, err = p.loader.match(e, row)
		return err
	})
}

func (p *cypherParser) path() {
	for left := p.node(); p.is("-", "<"); {
		backward := p.accept("<")
		p.expect("-")
		e := p.element("[", "]")
		p.expect("-")
		if p.accept(">") == backward || len(e.labels) != 1 {
			p.fail(errors.New("an edge needs one type and one direction"))
		}
		v := p.declare(e.name, &variable{isEdge: true})
		source, target := left, p.node()
		if left = target; backward {
			source, target = target, source
		}
		p.add(e.line, func(row Value) error {
			v.edge = &Edge{Type: e.labels[0], Source: source.node, Target: target.node}
			p.loader.graph.Edges = append(p.loader.graph.Edges, v.edge)
			return v.edge.Properties.assign(e.properties, row)
		})
	}
}

func (p *cypherParser) node() *variable {
	e := p.element("(", ")")
	if v := p.variables[e.name]; v != nil && !v.isEdge && e.labels == nil && e.properties == nil {
		return v
	}
	v := p.declare(e.name, &variable{})
	id := ""
	if p.rowName == "" {
		id = e.name
	}
	p.add(e.line, func(row Value) error {
		v.node = &Node{ID: id, Labels: append([]string(nil), e.labels...)}
		p.loader.graph.Nodes = append(p.loader.graph.Nodes, v.node)
		return v.node.Properties.assign(e.properties, row)
	})
	return v
}

func (p *cypherParser) set() {
	line, v := p.line, p.variables[p.identifier()]
	if v == nil || v.matched {
		p.fail(unsupported("SET can change only what its statement creates"))
		return
	}
	if p.is(":") && !v.isEdge {
		labels := p.labels()
		p.add(line, func(Value) (err error) {
			for i := 0; i < len(labels) && err == nil; i++ {
				err = v.node.addLabel(labels[i])
			}
			return err
		})
		return
	}
	p.expect("+", "=")
	entries := p.expression(0)
	p.add(line, func(row Value) error {
		if v.isEdge {
			return v.edge.Properties.assign(entries, row)
		}
		return v.node.Properties.assign(entries, row)
	})
}
