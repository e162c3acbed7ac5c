package neo4j_test

import (
	"context"
	"fmt"

	"github.com/gofd-lang/gofd/normalize/neo4j"
)

func ExampleConfig() {
	config := neo4j.Config{URI: "db.example.com", Password: "never shown", Database: "shop"}
	fmt.Printf("%+v\n", config)
	// Output: neo4j://db.example.com:7687 (database shop)
}

func ExampleConnect_loginInURI() {
	_, err := neo4j.Connect(context.Background(), neo4j.Config{URI: "neo4j://ann:secret@localhost"})
	fmt.Println(err)
	// Output: the URI holds a login: take it out, and give it as NEO4J_USERNAME and NEO4J_PASSWORD
}
