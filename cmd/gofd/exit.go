package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

const (
	exitYes    = 0
	exitNo     = 1
	exitFailed = 2
)

// errNo ends a command that has printed its result, and the result is a no:
// exit 1, with no further message. Any error but this and a refusal is exit 2.
var errNo = errors.New("the answer is no")

// A refusal is an error that is printed, and ends in exit 1.
type refusal struct{ error }

func (r refusal) Unwrap() error { return r.error }

// A usageError is printed with a pointer to the command's help.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// flagError never repeats what follows a flag for a password, which pflag would.
func flagError(err error) error {
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		switch unknown.GetSpecifiedName() {
		case "password", "p":
			return usagef("a password is never a flag, which other users could see: set NEO4J_PASSWORD, or use --env-file")
		}
	}
	return usageError{err}
}

// arguments requires one argument for each name. A last name that ends in
// "..." stands for one or more.
func arguments(names ...string) cobra.PositionalArgs {
	return func(_ *cobra.Command, args []string) error {
		repeats := len(names) > 0 && strings.HasSuffix(names[len(names)-1], "...")
		switch {
		case len(args) < len(names):
			return usagef("missing %s", strings.TrimSuffix(names[len(args)], "..."))
		case len(args) == len(names) || repeats:
			return nil
		case len(names) == 0:
			return usagef("expected no arguments, but got %d", len(args))
		default:
			return usagef("expected only %s, but got %d arguments", strings.Join(names, " "), len(args))
		}
	}
}
