package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/gofd-lang/gofd/internal/testing/manual"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
)

const (
	repository = "../.."
	shownURI   = "neo4j://localhost"
)

// A shell runs the commands that the docs show, in a folder of its own.
type shell struct {
	t   *testing.T
	dir string
	db  *neo4jtest.Server
}

func newShell(t *testing.T, copyOf string) *shell {
	t.Helper()
	if runtime.GOOS == "windows" {
		t.Skip("the docs show commands for sh")
	}
	sh := &shell{t: t, dir: t.TempDir()}
	if err := os.CopyFS(sh.dir, os.DirFS(copyOf)); err != nil {
		t.Fatal(err)
	}
	return sh
}

func (sh *shell) appendTo(name, text string) {
	path := filepath.Join(sh.dir, name)
	old, err := os.ReadFile(path)
	if errors.Is(err, os.ErrNotExist) {
		err = os.MkdirAll(filepath.Dir(path), 0o777)
	}
	if err = errors.Join(err, os.WriteFile(path, append(old, text...), 0o666)); err != nil {
		sh.t.Fatal(err)
	}
}

// run returns what the line printed. It fails the test if the exit code is above worst.
func (sh *shell) run(line string, worst int) string {
	sh.t.Helper()
	if sh.db == nil && strings.Contains(line, shownURI) {
		sh.db = neo4jtest.Get(sh.t)
	}
	cmd := exec.CommandContext(sh.t.Context(), "sh", "-c", line)
	cmd.Dir, cmd.Env = sh.dir, neo4jtest.Environ()
	if sh.db != nil {
		cmd.Args[2], cmd.Env = strings.ReplaceAll(line, shownURI, sh.db.URI), neo4jtest.Environ(sh.db.Env()...)
	}
	if strings.Contains(line, "python3 ") {
		cmd.Env = append(cmd.Env, "PATH="+python(sh.t)+string(os.PathListSeparator)+os.Getenv("PATH"))
	}
	out, err := cmd.CombinedOutput()
	if code := cmd.ProcessState.ExitCode(); code < 0 || code > worst {
		sh.t.Fatalf("%s: %v\n%s", line, err, out)
	}
	return string(out)
}

// python returns the folder of one that can run the example application.
func python(t *testing.T) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), repository+"/scripts/python")
	cmd.Stderr = t.Output()
	out, err := cmd.Output()
	if err != nil {
		t.Fatal(err)
	}
	return strings.TrimSpace(string(out))
}

// amongExamples returns a shell in a copy of the tutorial's folder, with all the examples in a folder of it.
func amongExamples(t *testing.T) *shell {
	t.Helper()
	sh := newShell(t, repository+"/examples/tutorial")
	if err := os.CopyFS(filepath.Join(sh.dir, "examples"), os.DirFS(repository+"/examples")); err != nil {
		t.Fatal(err)
	}
	return sh
}

// A transcript is the console blocks of one page. A block marked file=NAME is
// appended to that file, and … stands for any text.
func TestTranscripts(t *testing.T) {
	for _, page := range manual.Pages(t, repository) {
		if !strings.Contains(page.Text, "```console") {
			continue
		}
		t.Run(page.Name, func(t *testing.T) {
			sh := amongExamples(t)
			for _, block := range page.Blocks {
				if block.File != "" {
					sh.appendTo(block.File, block.Text)
				}
				if block.Language != "console" {
					continue
				}
				for _, exchange := range strings.Split("\n"+block.Text, "\n$ ")[1:] {
					line, want, _ := strings.Cut(exchange, "\n")
					if testing.Short() && strings.Contains(line, shownURI) {
						return
					}
					if got := sh.run(line, exitNo); !resembles(got, want) {
						t.Errorf("line %d: %s printed:\n%s\nThe page shows:\n%s", block.Line, line, got, want)
					}
				}
			}
		})
	}
}

func resembles(got, shown string) bool {
	pattern := regexp.QuoteMeta(strings.TrimSpace(shown) + "\n")
	pattern = regexp.MustCompile(`(?m)^…\n`).ReplaceAllLiteralString(pattern, `(?:.*\n)*`)
	pattern = strings.ReplaceAll(pattern, "…", ".*")
	return regexp.MustCompile(`\A` + pattern + `\z`).MatchString(strings.TrimSpace(got) + "\n")
}

// The gofd lines of each sh block and of each command's help succeed, one after the
// other, among the files that they name.
func TestShownCommands(t *testing.T) {
	scripts, files := map[string]string{}, shownFiles(t)
	for _, page := range manual.Pages(t, repository) {
		for _, block := range page.Blocks {
			if block.Language == "sh" {
				scripts[block.String()] = block.Text
			} else if block.File != "" && !strings.Contains(page.Text, "```console") {
				files.appendTo(block.File, block.Text)
			}
		}
	}
	root := newRoot()
	for _, cmd := range append(root.Commands(), root) {
		if scripts["help "+cmd.Name()] = cmd.Example; !strings.Contains(cmd.Example, cmd.CommandPath()) {
			t.Errorf("the help of %s has no example", cmd.Name())
		}
	}
	for name, script := range scripts {
		lines := regexp.MustCompile(`(?m)^ *gofd .*`).FindAllString(script, -1)
		if len(lines) == 0 {
			continue
		}
		t.Run(name, func(t *testing.T) {
			sh := newShell(t, files.dir)
			if strings.Contains(script, shownURI) && !strings.Contains(script, "gofd load") {
				sh.run("gofd load shop.jsonl --uri "+shownURI, exitYes)
			}
			for _, line := range lines {
				sh.run(line, exitYes)
			}
		})
	}
}

// shownFiles returns a shell whose folder has the files that the shown commands read.
func shownFiles(t *testing.T) *shell {
	t.Helper()
	sh := amongExamples(t)
	archive, err := txtar.ParseFile("testdata/shown.txtar")
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range archive.Files {
		sh.appendTo(file.Name, string(file.Data))
	}
	sh.run("set -e\n"+string(archive.Comment), exitYes)
	return sh
}
