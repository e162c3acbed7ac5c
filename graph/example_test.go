package graph_test

import (
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/gofd-lang/gofd/graph"
)

func Example() {
	g, err := graph.Read(strings.NewReader(`CREATE (ada:Person {born: date('1815-12-10')})`))
	if err != nil {
		log.Fatal(err)
	}
	g.Nodes[0].Properties.Set("score", 1.0)
	if err := graph.Write(os.Stdout, g); err != nil {
		log.Fatal(err)
	}
	// Output:
	// {"type":"node","id":"ada","labels":["Person"],"properties":{"born":{"$type":"Date","_value":"1815-12-10"},"score":1.0}}
}

func ExampleAgree() {
	fmt.Println(graph.Agree(int64(1), 1.0), graph.Identical(int64(1), 1.0))
	// Output: true false
}
