package compat_test

import (
	"encoding/json"
	"fmt"
	"go/constant"
	"os/exec"
	"regexp"
	"testing"

	"github.com/gofd-lang/gofd/internal/testing/lsptest"
)

var (
	ownMethod       = regexp.MustCompile(`^gofd/\w+$`)
	nvimSubcommands = regexp.MustCompile(`(?s)\nlocal subcommands = \{\n(.*?)\n\}`)
	nvimSubcommand  = regexp.MustCompile(`(?m)^  (\w+) =`)
	nvimVariable    = regexp.MustCompile(`vim\.g\.gofd_\w+`)
)

// editors lists the commands and methods of the server, and the commands and settings of
// its clients. The settings that the server reads are among [jsonTypes].
func editors(t *testing.T, c *checkout) (list []string) {
	client := lsptest.Start(t, lsptest.Config{}, exec.Command(c.binary, "lsp"))
	for _, name := range client.Server.Capabilities.ExecuteCommandProvider.Commands {
		list = append(list, "lsp command "+name)
	}
	m := c.load(t)
	for _, p := range m.packages {
		for _, e := range p.TypesInfo.Types {
			if m.short(p.Types) == "lsp" && e.Value != nil && e.Value.Kind() == constant.String && ownMethod.MatchString(constant.StringVal(e.Value)) {
				list = append(list, "lsp method "+constant.StringVal(e.Value))
			}
		}
	}

	var manifest struct {
		Contributes struct {
			Commands      []struct{ Command string }
			Configuration struct {
				Properties map[string]struct{ Type, Default any }
			}
		}
	}
	if err := json.Unmarshal(c.read(t, "editors/vscode/package.json"), &manifest); err != nil {
		t.Fatal(err)
	}
	for _, command := range manifest.Contributes.Commands {
		list = append(list, "vscode command "+command.Command)
	}
	for name, setting := range manifest.Contributes.Configuration.Properties {
		list = append(list, fmt.Sprintf("vscode setting %s %v = %#v", name, setting.Type, setting.Default))
	}

	table := nvimSubcommands.Find(c.read(t, "editors/nvim/lua/gofd/command.lua"))
	for _, found := range nvimSubcommand.FindAllSubmatch(table, -1) {
		list = append(list, "nvim command :Gofd "+string(found[1]))
	}
	for _, name := range nvimVariable.FindAll(c.read(t, "editors/nvim/plugin/gofd.lua"), -1) {
		list = append(list, "nvim setting "+string(name))
	}
	return list
}
