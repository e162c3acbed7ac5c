// Serve starts a throwaway Neo4j.
//
//	go run ./internal/neo4jtest/serve [-gofd] [COMMAND [ARGUMENT...]]
//
// It runs the command with NEO4J_TEST_URI, NEO4J_TEST_USERNAME and
// NEO4J_TEST_PASSWORD set and no other NEO4J_* variable. Without a command it
// prints them, and serves until it is interrupted.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"slices"
	"strings"
	"syscall"

	"github.com/gofd-lang/gofd/internal/neo4jtest"
)

func main() {
	forGofd := flag.Bool("gofd", false, "set the variables that gofd reads (NEO4J_URI), not those of the tests (NEO4J_TEST_URI)")
	flag.Parse()
	err := serve(*forGofd, flag.Args())
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		os.Exit(max(exit.ExitCode(), 1))
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "serve:", err)
		os.Exit(2)
	}
}

func serve(forGofd bool, command []string) (err error) {
	ctx, cancel := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer cancel()
	server, err := neo4jtest.Start(ctx)
	if err != nil {
		// Flattened, so that Maven's exit status is not taken for the command's.
		return errors.New(err.Error())
	}
	defer func() { err = errors.Join(err, server.Close()) }()

	env := server.Env()
	if !forGofd {
		for i := range env {
			env[i] = strings.Replace(env[i], "NEO4J_", "NEO4J_TEST_", 1)
		}
	}
	if len(command) == 0 {
		fmt.Println("export " + strings.Join(env, "\nexport "))
		fmt.Fprintln(os.Stderr, "Neo4j is ready. Ctrl-C stops it and deletes its data.")
		<-ctx.Done()
		return nil
	}
	cmd := exec.CommandContext(ctx, command[0], command[1:]...)
	cmd.Env = append(slices.DeleteFunc(os.Environ(), func(v string) bool { return strings.HasPrefix(v, "NEO4J_") }), env...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = os.Stdin, os.Stdout, os.Stderr
	cmd.Cancel = func() error { return cmd.Process.Signal(syscall.SIGTERM) }
	return cmd.Run()
}
