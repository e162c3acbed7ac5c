package normalize_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/embedded"
)

func Example() {
	g, err := graph.Read(strings.NewReader(`CREATE (:Pet {breed: 'pug', size: 'small'}), (:Pet {breed: 'pug', size: 'small'})`))
	if err != nil {
		log.Fatal(err)
	}
	ctx, store := context.Background(), embedded.New(g)

	plan, err := normalize.Prepare(ctx, store, gofd.Parse("(p:Pet:breed&size) :: p.breed => p.size"), normalize.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(plan.Steps[0].After)

	report, err := normalize.Apply(ctx, store, plan, normalize.Pace{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%+v\n", report.After)
	// Output:
	// (p:Pet)-[:HAS_BREED]->(f:PetBreed:breed&size)
	// {Nodes:3 Edges:2 NodeProperties:2 EdgeProperties:0}
}
