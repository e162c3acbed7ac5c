package migration_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/migration"
)

func planned(schema string) *migration.Migration {
	plan, err := normalize.Prepare(context.Background(), nil, gofd.Parse(schema), normalize.Options{})
	if err != nil {
		log.Fatal(err)
	}
	return plan.Migration
}

// A tool finds a moved value by walking its path.
func Example() {
	m := planned("(s:Shop:land)-[e:SELLS:currency]->() :: s.land => e.currency AS Land VIA IN")
	step := m.Steps[0]
	for _, move := range step.Moves {
		start, links := move.FirstLink()
		fmt.Printf("%s: from %s", step.Scope.RefString(move.From), step.Scope.Objects[start].Variable)
		for _, hop := range links {
			fmt.Printf(" by %s to %s", hop.Link, hop.Label)
		}
		fmt.Println(", as", move.To)
	}
	// Output:
	// s.land: from s by IN to Land, as land
	// e.currency: from s by IN to Land, as currency
}

func ExampleMigration_After() {
	m := planned("()-[l:LINE:item&price]->() :: l.item => l.price AS Item VIA OF")
	fmt.Println(m.Steps[0].Summary())
	fmt.Println(m.After(m.Steps[0]))
	// Output:
	// Creates one Item node for each distinct item, which holds price too. Each matching LINE edge becomes a node and links to it by OF.
	// ()-[:SRC_LINE]->(l:LINE)-[:TGT_LINE]->(), (l)-[:OF]->(f:Item:item&price)
}

func ExampleParse() {
	file, err := planned("(o:Order:zip&town) :: o.zip => o.town").Marshal()
	if err != nil {
		log.Fatal(err)
	}
	_, err = migration.Parse([]byte(strings.Replace(string(file), `"to": "town"`, `"to": 7`, 1)))
	fmt.Println(err)
	// Output:
	// line 31, column 17, at /steps/0/moves/1/to: this must be a string
}
