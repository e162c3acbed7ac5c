package rewrite_test

import (
	"context"
	"fmt"
	"log"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/migration"
	"github.com/gofd-lang/gofd/normalize/rewrite"
)

// A migration that was made without a graph assumes nothing, so an order may have its town or a link to it.
func Example() {
	schema := gofd.Parse("(o:Order:zip&town) :: o.zip => o.town AS Place VIA IN")
	plan, err := normalize.Prepare(context.Background(), nil, schema, normalize.Options{})
	if err != nil {
		log.Fatal(err)
	}
	r, err := rewrite.New([]*migration.Migration{plan.Migration}, rewrite.Options{})
	if err != nil {
		log.Fatal(err)
	}
	const script = "MATCH (o:Order) RETURN o.town AS town;\nMATCH (o:Order) RETURN o;"
	queries := r.Script(script)
	fmt.Println(queries[0].Verdict, queries[1].Verdict, queries[1].Reasons[0].Code)
	fmt.Println(rewrite.Apply(script, queries))
	// Output:
	// rewritten review returned-object
	// MATCH (o:Order) RETURN coalesce(o.town, head([(o)-[:IN]->(place:Place) | place.town])) AS town;
	// MATCH (o:Order) RETURN o;
}
