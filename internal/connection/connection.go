// Package connection decides which graph a command works on.
//
// In order: what the flags name, the schema's graph line, and NEO4J_URI. No
// file is read unless a flag names it, and a graph line is only ever a path, so
// nothing in a workspace can send credentials anywhere.
package connection

import (
	"cmp"
	"errors"

	"github.com/spf13/pflag"

	"github.com/gofd-lang/gofd/normalize/neo4j"
)

// Flags are the flags that name a graph.
type Flags struct {
	Graphs                 []string
	URI, EnvFile, Database string
}

// AddServer adds the flags that name a database.
func (f *Flags) AddServer(flags *pflag.FlagSet) {
	flags.Var(nonEmpty{&f.URI}, "uri", "the Neo4j server's `URI`, such as neo4j://localhost:7687 (default $NEO4J_URI)")
	flags.Var(nonEmpty{&f.Database}, "database", "the database's `NAME` (default $NEO4J_DATABASE, or the user's home database)")
	flags.Var(nonEmpty{&f.EnvFile}, "env-file", "read the NEO4J_* variables from `FILE`, such as Aura's credentials file")
}

// nonEmpty keeps --uri "$UNSET" from falling back on another database.
type nonEmpty struct{ value *string }

func (n nonEmpty) String() string { return *n.value }
func (n nonEmpty) Type() string   { return "string" }

func (n nonEmpty) Set(value string) error {
	if value == "" {
		return errors.New("it is empty")
	}
	*n.value = value
	return nil
}

// A Choice is graph files, or a server, or neither.
type Choice struct {
	Paths  []string
	Server *neo4j.Config
	Origin string // what chose it, such as "--uri"
}

// GraphLine is the origin of a graph that the schema names.
const GraphLine = "the schema's graph line"

// Choose picks the graph. sample is the path from [SamplePath], or empty.
func (f *Flags) Choose(sample string, getenv func(string) string) (Choice, error) {
	server := f.URI != "" || f.EnvFile != "" || f.Database != ""
	switch {
	case len(f.Graphs) > 0 && server:
		return Choice{}, errors.New("--graph names files, so it cannot be used with --uri, --database or --env-file")
	case len(f.Graphs) > 0:
		return Choice{Paths: f.Graphs, Origin: "--graph"}, nil
	case sample != "" && !server:
		return Choice{Paths: []string{sample}, Origin: GraphLine}, nil
	}
	choice, err := f.server(getenv)
	if err == nil && server && choice.Server == nil {
		err = errors.New("no server is named: give --uri, or set NEO4J_URI")
	}
	return choice, err
}

func (f *Flags) server(getenv func(string) string) (Choice, error) {
	var file map[string]string
	if f.EnvFile != "" {
		var err error
		if file, err = readEnvFile(f.EnvFile); err != nil {
			return Choice{}, err
		}
	}
	lookup := func(name string) string { return cmp.Or(file[name], getenv(name)) }
	origin := "NEO4J_URI"
	switch {
	case f.URI != "":
		origin = "--uri"
	case file["NEO4J_URI"] != "":
		// A server that a file names gets only that file's login.
		origin, lookup = f.EnvFile, func(name string) string { return file[name] }
	}
	uri := cmp.Or(f.URI, lookup("NEO4J_URI"))
	if uri == "" {
		return Choice{}, nil
	}
	return Choice{Origin: origin, Server: &neo4j.Config{
		URI:      uri,
		Username: lookup("NEO4J_USERNAME"),
		Password: lookup("NEO4J_PASSWORD"),
		Database: cmp.Or(f.Database, lookup("NEO4J_DATABASE")),
	}}, nil
}
