// Serve starts a throwaway Neo4j.
//
//	go run ./internal/testing/neo4jtest/serve [FLAG...] [COMMAND [ARGUMENT...]]
//
// It runs the command with the NEO4J_TEST_* variables set and no other NEO4J_*
// variable. Without a command it prints them, and serves until it is interrupted.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"strings"
	"syscall"

	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
)

func main() {
	forGofd := flag.Bool("gofd", false, "set the variables that gofd reads (NEO4J_URI), not those of the tests (NEO4J_TEST_URI)")
	reuse := flag.Bool("reuse", false, "use the server that NEO4J_TEST_URI names, if it is set")
	var o neo4jtest.Options
	flag.StringVar(&o.Release, "release", "", neo4jtest.Release5+" (the default) or "+neo4jtest.Release2026)
	flag.StringVar(&o.Heap, "heap", "", "the size of Java's heap (default 1g)")
	flag.BoolVar(&o.FullJIT, "jit", false, "use Java's optimizing compiler, for benchmarks")
	flag.BoolVar(&o.Suite, "suite", false, "tune it for many minutes of tests, with a heap of 3g")
	flag.BoolVar(&o.Routing, "routing", false, "give a neo4j:// URI")
	flag.BoolVar(&o.TLS, "tls", false, "require TLS, with a self-signed certificate")
	flag.Parse()
	open := o.Start
	if *reuse {
		open = o.Open
	}
	err := serve(open, *forGofd, flag.Args())
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		os.Exit(max(exit.ExitCode(), 1))
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "serve:", err)
		os.Exit(2)
	}
}

func serve(open func(context.Context) (*neo4jtest.Server, error), forGofd bool, command []string) (err error) {
	ctx, cancel := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer cancel()
	server, err := open(ctx)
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
		env = append(env, "NEO4J_TEST_RELEASE="+server.Release)
	}
	if len(command) == 0 {
		fmt.Println("export " + strings.Join(env, "\nexport "))
		fmt.Fprintln(os.Stderr, "Neo4j is ready. Ctrl-C stops it and deletes its data.")
		<-ctx.Done()
		return nil
	}
	cmd := exec.CommandContext(ctx, command[0], command[1:]...)
	cmd.Env = neo4jtest.Environ(env...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = os.Stdin, os.Stdout, os.Stderr
	cmd.Cancel = func() error { return cmd.Process.Signal(syscall.SIGTERM) }
	return cmd.Run()
}
