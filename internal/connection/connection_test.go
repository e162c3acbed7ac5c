package connection

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/spf13/pflag"

	"github.com/gofd-lang/gofd/normalize/neo4j"
)

func write(t *testing.T, name, text string) {
	t.Helper()
	if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestChoose(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "whole.env", "NEO4J_URI=bolt://file\nNEO4J_USERNAME=fu\nNEO4J_PASSWORD=fp\n")
	write(t, "uri.env", "NEO4J_URI=bolt://file\n")
	write(t, "login.env", "NEO4J_PASSWORD=fp\n")
	write(t, "other.env", "PASSWORD=fp\n")
	write(t, ".env", "NEO4J_URI=bolt://workspace\n")
	env := map[string]string{"NEO4J_URI": "bolt://env", "NEO4J_USERNAME": "eu", "NEO4J_PASSWORD": "ep", "NEO4J_DATABASE": "ed"}
	server := func(origin, uri, username, password, database string) Choice {
		return Choice{Origin: origin, Server: &neo4j.Config{URI: uri, Username: username, Password: password, Database: database}}
	}
	for name, c := range map[string]struct {
		flags   Flags
		sample  string
		env     map[string]string
		want    Choice
		wantErr string
	}{
		"nothing, whatever .env says":   {},
		"environment":                   {env: env, want: server("NEO4J_URI", "bolt://env", "eu", "ep", "ed")},
		"graph line over environment":   {sample: "s", env: env, want: Choice{Paths: []string{"s"}, Origin: "the schema's graph line"}},
		"graph over graph line":         {flags: Flags{Graphs: []string{"a", "b"}}, sample: "s", env: env, want: Choice{Paths: []string{"a", "b"}, Origin: "--graph"}},
		"uri over graph line":           {flags: Flags{URI: "bolt://flag"}, sample: "s", env: env, want: server("--uri", "bolt://flag", "eu", "ep", "ed")},
		"database over graph line":      {flags: Flags{Database: "d"}, sample: "s", env: env, want: server("NEO4J_URI", "bolt://env", "eu", "ep", "d")},
		"env file over graph line":      {flags: Flags{EnvFile: "whole.env"}, sample: "s", env: env, want: server("whole.env", "bolt://file", "fu", "fp", "")},
		"a file's server gets no login": {flags: Flags{EnvFile: "uri.env"}, env: env, want: server("uri.env", "bolt://file", "", "", "")},
		"uri over env file":             {flags: Flags{URI: "bolt://flag", EnvFile: "whole.env"}, want: server("--uri", "bolt://flag", "fu", "fp", "")},
		"login from a file":             {flags: Flags{EnvFile: "login.env"}, env: env, want: server("NEO4J_URI", "bolt://env", "eu", "fp", "ed")},
		"login without a server":        {flags: Flags{EnvFile: "login.env"}, sample: "s", wantErr: "no server is named"},
		"graph and uri":                 {flags: Flags{Graphs: []string{"a"}, URI: "bolt://flag"}, wantErr: "cannot be used with --uri"},
		"missing env file":              {flags: Flags{EnvFile: "gone.env"}, env: env, wantErr: "gone.env: "},
		"wrong env file":                {flags: Flags{EnvFile: "other.env"}, env: env, wantErr: "other.env sets none of NEO4J_URI"},
	} {
		got, err := c.flags.Choose(c.sample, func(name string) string { return c.env[name] })
		if (err != nil) != (c.wantErr != "") || err != nil && !strings.Contains(err.Error(), c.wantErr) {
			t.Errorf("%s: error %v, want %q", name, err, c.wantErr)
		}
		if !reflect.DeepEqual(got, c.want) {
			t.Errorf("%s: got %+v, want %+v, or the login differs", name, got, c.want)
		}
	}
}

func TestEmptyFlag(t *testing.T) {
	for _, name := range []string{"--uri", "--database", "--env-file"} {
		flags := pflag.NewFlagSet("test", pflag.ContinueOnError)
		new(Flags).AddServer(flags)
		if err := flags.Parse([]string{name, ""}); err == nil || !strings.Contains(err.Error(), "it is empty") {
			t.Errorf("%s '': %v", name, err)
		}
	}
}

func TestEnvFile(t *testing.T) {
	t.Setenv("SECRET", "expanded")
	path := filepath.Join(t.TempDir(), "db.env")
	for text, want := range map[string]string{
		"# Wait a minute\r\nNEO4J_PASSWORD=a-b_c\r\nAURA_INSTANCEID=1\r\n": "a-b_c",
		"\ufeffNEO4J_PASSWORD=bom":              "bom",
		"\n  export NEO4J_PASSWORD = spaced \n": "spaced",
		"NEO4J_PASSWORD=${SECRET}$x":            "${SECRET}$x",
		"NEO4J_PASSWORD=a#b=c # comment":        "a#b=c",
		`NEO4J_PASSWORD="a #b\n" # "comment"`:   `a #b\n`,
		`NEO4J_PASSWORD='it's'`:                 "it's",
		`NEO4J_PASSWORD="open`:                  `"open`,
		"NEO4J_PASSWORD=a\n#NEO4J_PASSWORD=b":   "a",
	} {
		write(t, path, text)
		if got, err := readEnvFile(path); err != nil || got["NEO4J_PASSWORD"] != want {
			t.Errorf("%q: got %q, %v; want %q", text, got, err, want)
		}
	}
}

func TestSamplePath(t *testing.T) {
	if got, err := SamplePath(filepath.Join("a", "b", "s.gofd"), "../g.jsonl"); err != nil || got != filepath.Join("a", "g.jsonl") {
		t.Errorf("got %q, %v", got, err)
	}
	for _, share := range []string{
		`\\host\share\g.jsonl`, "//host/share/g.jsonl", `/\host/share`, `\\?\UNC\host\share`, `\\.\pipe\p`, `\\host@SSL\dav`,
		`\??\UNC\host\share`, "/??/UNC/host/share", `\??/GLOBALROOT\Device\Mup\host`, `\a\..\??\UNC\host`, `\.\??\C:\g`, ` \\host\share`,
	} {
		if got, err := SamplePath("s.gofd", share); err == nil {
			t.Errorf("%s was taken as %s", share, got)
		}
	}
}

func TestWindowsDevicesAreNoSamples(t *testing.T) {
	for _, name := range []string{"CON", "nul.jsonl", `data\com1`, "C:/data/LPT².csv", "C:aux", "conin$", "PRN .tar.gz", "COM1:", "con/."} {
		if isLocal(name, "windows") || !isLocal(name, "linux") {
			t.Errorf("%s is a device on Windows, and only there", name)
		}
	}
	for _, name := range []string{"console.jsonl", `C:\data\g.csv`, "com10", "falcon.csv", "/data/g.csv", "a??/g.csv"} {
		if !isLocal(name, "windows") {
			t.Errorf("%s is refused", name)
		}
	}
}
