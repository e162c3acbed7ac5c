// Testdb lets the editors' tests, which are not in Go, reach the test database.
//
//	testdb reset STATEMENT   empties the database, then runs the statement
//	testdb hold STATEMENT    prints "holding", and keeps the statement's locks until its input ends
//	testdb STATEMENT         prints each row as a line of JSON, the lines sorted
package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
)

func main() {
	if err := run(context.Background(), os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "testdb:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, args []string) (err error) {
	known := len(args) == 1 || len(args) == 2 && (args[0] == "reset" || args[0] == "hold")
	if !known || os.Getenv("NEO4J_TEST_URI") == "" {
		return errors.New("usage, with NEO4J_TEST_URI set: testdb [reset|hold] STATEMENT")
	}
	server, err := neo4jtest.Options{}.Open(ctx)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, server.Close()) }()
	driver, err := neo4j.NewDriverWithContext(server.URI, neo4j.BasicAuth(server.Username, server.Password, ""))
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, driver.Close(ctx)) }()

	switch args[0] {
	case "hold":
		return hold(ctx, driver, args[1])
	case "reset":
		if err := server.Empty(ctx); err != nil {
			return err
		}
	}
	return query(ctx, driver, args[len(args)-1])
}

// hold lets a test stall a run, so that there is time to cancel it.
func hold(ctx context.Context, driver neo4j.DriverWithContext, statement string) (err error) {
	session := driver.NewSession(ctx, neo4j.SessionConfig{})
	defer func() { err = errors.Join(err, session.Close(ctx)) }() // which rolls back
	tx, err := session.BeginTransaction(ctx)
	if err != nil {
		return err
	}
	result, err := tx.Run(ctx, statement, nil)
	if err != nil {
		return err
	}
	if _, err := result.Consume(ctx); err != nil {
		return err
	}
	fmt.Println("holding")
	_, err = io.Copy(io.Discard, os.Stdin)
	return err
}

func query(ctx context.Context, driver neo4j.DriverWithContext, statement string) error {
	result, err := neo4j.ExecuteQuery(ctx, driver, statement, nil, neo4j.EagerResultTransformer)
	if err != nil {
		return err
	}
	var lines []string
	for _, record := range result.Records {
		line, err := json.Marshal(record.Values)
		if err != nil {
			return err
		}
		lines = append(lines, string(line))
	}
	slices.Sort(lines)
	_, err = fmt.Print(strings.Join(lines, "\n"))
	return err
}
