package reasoning_test

import (
	"context"
	"fmt"
	"log"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/reasoning"
)

const library = `(b:Book:publisher&country) :: b.publisher => b.country
(b:Book:country&currency) :: b.country => b.currency
(b:Book:publisher&country&currency) :: b.publisher => b.currency
`

func ExampleCheck() {
	file := gofd.Parse(library)
	findings, err := reasoning.Check(context.Background(), file)
	if err != nil {
		log.Fatal(err)
	}
	for _, f := range findings {
		line, _ := file.Position(f.Span.Start)
		fmt.Println(line, f.Code)
		for _, note := range f.Notes {
			fmt.Println(" ", note)
		}
	}
	// Output:
	// 1 redundancy
	// 2 redundancy
	// 2 star
	// 3 redundant
	//   1. b.publisher => b.country  (Restriction of line 1)
	//   2. b.country => b.currency  (Restriction of line 2)
	//   3. b.publisher => b.currency  (Transitivity of 1 and 2)
}

func ExampleReasoner_MinimalCover() {
	cover, err := reasoning.New(gofd.Parse(library).Dependencies()).MinimalCover()
	if err != nil {
		log.Fatal(err)
	}
	for _, part := range cover {
		fmt.Println(part.Dependency, part.Class, part.Open)
	}
	// Output:
	// (b:Book:publisher&country) :: b.publisher => b.country within-n true
	// (b:Book:country&currency) :: b.country => b.currency within-n true
}

// Nothing links the publisher to the currency of a book that has no country.
func ExampleReasoner_Refute() {
	phi, err := gofd.ParseDependency("(b:Book:publisher&currency) :: b.publisher => b.currency")
	if err != nil {
		log.Fatal(err)
	}
	found, err := reasoning.New(gofd.Parse(library).Dependencies()).Refute(phi)
	if err != nil {
		log.Fatal(err)
	}
	for _, n := range found.Graph.Nodes {
		fmt.Println(n.Labels, n.Properties)
	}
	// Output:
	// [Book] [{publisher 1} {currency 1}]
	// [Book] [{publisher 1} {currency 2}]
}

// A declared maximum of 1 takes part in a proof.
func ExampleForFile() {
	r := reasoning.ForFile(gofd.Parse("edge ON (Book 0..1) -> (Shelf)"))
	phi, err := gofd.ParseDependency("(b)-[o:ON]->(s) :: b => s")
	if err != nil {
		log.Fatal(err)
	}
	proof, err := r.Prove(phi)
	if err != nil {
		log.Fatal(err)
	}
	for _, step := range proof.Steps {
		if given, ok := r.Given(step.Origin); ok {
			fmt.Println(step.Claim, "since", given.Fact)
		}
	}
	// Output:
	// b => o since each Book node has at most one outgoing ON edge
}
