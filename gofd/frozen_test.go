package gofd_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/gofd-lang/gofd/gofd"
)

func readFixture(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func parseFixture(t *testing.T, name string) *gofd.File {
	t.Helper()
	file := gofd.Parse(readFixture(t, name))
	for _, d := range file.Diagnostics {
		if d.Severity == gofd.Error {
			t.Errorf("%s: %s", file.Text[d.Span.Start:d.Span.End], d.Message)
		}
	}
	return file
}

func TestTheSecondVersionKeepsItsMeaning(t *testing.T) {
	file := parseFixture(t, "v2.gofd")
	var got strings.Builder
	for _, s := range file.Statements {
		fmt.Fprintln(&got, s)
	}
	if diff := cmp.Diff(readFixture(t, "v2.meaning"), got.String()); diff != "" {
		t.Error(diff)
	}
	checkParse(t, file.Text)
	checkFormat(t, file)
}

func TestTheFirstVersionKeepsItsMeaning(t *testing.T) {
	file := parseFixture(t, "v1.gofd")
	var got strings.Builder
	fmt.Fprintf(&got, "%s\n%s", file.Graph.Path.Text, file.Types)
	for _, d := range file.Dependencies() {
		fmt.Fprintln(&got, d)
	}
	if diff := cmp.Diff(readFixture(t, "v1.meaning"), got.String()); diff != "" {
		t.Error(diff)
	}
}
