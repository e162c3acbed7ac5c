package cypher

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"
)

// maxNameLength is Neo4j's limit on a label, a type or a key, in characters.
const maxNameLength = 16383

// Quote returns a label, a type or a key as Cypher. It is safe for any name,
// but only one that passes [CheckName] is sure to mean itself.
func Quote(name string) string {
	// Cypher decodes \u0060 before it looks for the closing backtick.
	name = strings.ReplaceAll(name, `\u`, `\u005Cu`)
	return "`" + strings.ReplaceAll(name, "`", "``") + "`"
}

var plainName = regexp.MustCompile(`^[A-Za-z_][A-Za-z0-9_]*$`)

// Name is [Quote] for people to read: a plain name gets no backticks.
func Name(name string) string {
	if plainName.MatchString(name) {
		return name
	}
	return Quote(name)
}

// CheckName refuses a label, a type or a key that cannot be written in Cypher.
func CheckName(name string) error {
	if strings.Contains(name, `\u`) {
		return fmt.Errorf(`the name %q contains \u, which Cypher would read as an escape`, name)
	}
	return CheckStorable(name)
}

// CheckStorable refuses a name that Neo4j would not take even as a parameter.
func CheckStorable(name string) error {
	switch {
	case name == "":
		return errors.New("a label, type or key cannot be empty in Neo4j")
	case utf8.RuneCountInString(name) > maxNameLength:
		return fmt.Errorf("the name %.20q… is longer than Neo4j's limit of %d characters", name, maxNameLength)
	case strings.ContainsRune(name, 0), !utf8.ValidString(name):
		return fmt.Errorf("the name %q contains a character that Neo4j does not allow", name)
	}
	return nil
}
