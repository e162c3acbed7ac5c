package compat_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	flagHelp    = regexp.MustCompile(`(?m)^  (?:(-\w),|   ) (--[\w-]+)( \S+)?  .*$`)
	flagDefault = regexp.MustCompile(`\(default ([^ )]+)\)$`)
)

// commands lists the commands and their flags, as the program itself tells them.
func commands(t *testing.T, c *checkout) []string {
	list := flags(t, c)
	for _, name := range completions(t, c) {
		list = append(list, "gofd "+name)
		list = append(list, flags(t, c, name)...)
	}
	return list
}

func flags(t *testing.T, c *checkout, command ...string) (list []string) {
	_, help, _ := strings.Cut(c.run(t, c.binary, append(command, "--help")...), "\nFlags:\n")
	for _, found := range flagHelp.FindAllStringSubmatch(help, -1) {
		short, long, takesValue := found[1], found[2], found[3] != ""
		name := strings.Join(slices.Concat([]string{"gofd"}, command, []string{long}), " ")
		if short != "" {
			list = append(list, name+" is also "+short)
		}
		if value := flagDefault.FindStringSubmatch(found[0]); value != nil {
			list = append(list, name+" is by default "+value[1])
		}
		if !takesValue {
			list = append(list, name)
			continue
		}
		list = append(list, name+" takes a value")
		for _, choice := range completions(t, c, append(command, long)...) {
			list = append(list, name+" takes "+choice)
		}
	}
	return list
}

// completions returns the words that a shell offers next, unless it offers files.
func completions(t *testing.T, c *checkout, words ...string) []string {
	const noFiles = ":4"
	offered := lines(c.run(t, c.binary, slices.Concat([]string{"__completeNoDesc"}, words, []string{""})...))
	if last := len(offered) - 1; offered[last] == noFiles {
		return offered[:last]
	}
	return nil
}

// output runs each line of testdata/session/commands.txt, and lists its exit code and the fields of the JSON that it prints.
func output(t *testing.T, c *checkout) (list []string) {
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS("testdata/session")); err != nil {
		t.Fatal(err)
	}
	for _, line := range lines(string(must(os.ReadFile("testdata/session/commands.txt"))(t))) {
		cmd := exec.CommandContext(t.Context(), c.binary, strings.Fields(line)...)
		cmd.Dir = dir
		cmd.Env = slices.DeleteFunc(os.Environ(), func(v string) bool { return strings.HasPrefix(v, "NEO4J_") })
		out, err := cmd.Output()
		if _, exited := errors.AsType[*exec.ExitError](err); err != nil && !exited {
			t.Fatal(err)
		}
		list = append(list, fmt.Sprintf("%s: exits with %d", line, cmd.ProcessState.ExitCode()))
		var printed any
		if json.Unmarshal(out, &printed) == nil {
			list = append(list, paths(line+": $", printed)...)
		}
	}
	return list
}

func paths(at string, value any) (list []string) {
	switch value := value.(type) {
	case map[string]any:
		for key, field := range value {
			list = append(list, paths(at+"."+key, field)...)
		}
		return append(list, at+" object")
	case []any:
		for _, item := range value {
			list = append(list, paths(at+"[]", item)...)
		}
		return append(list, at+" array")
	case nil:
		return nil
	case string:
		if strings.HasSuffix(at, ".code") {
			return []string{at + " is " + value}
		}
	}
	return []string{fmt.Sprintf("%s %T", at, value)}
}

// findingCodes lists the manual's pages. Other tests tie each page to a constant and to an example.
func findingCodes(t *testing.T, c *checkout) (list []string) {
	for _, page := range must(os.ReadDir(c.dir + "/docs/findings"))(t) {
		if code, ok := strings.CutSuffix(page.Name(), ".md"); ok {
			list = append(list, code)
		}
	}
	return list
}
