package compile

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/gofd-lang/gofd/internal/cypher"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize/internal/engine"
)

// EnforceStatement creates a constraint unless it is there.
func EnforceStatement(r engine.Enforce) string {
	variable, pattern, entity := "n", "(n:%s)", "NODE"
	if r.Edges {
		variable, pattern, entity = "r", "()-[r:%s]-()", "RELATIONSHIP"
	}
	keys := strings.Join(slice.Map(r.Keys, func(key string) string { return variable + "." + cypher.Quote(key) }), ", ")
	if len(r.Keys) > 1 {
		keys = "(" + keys + ")"
	}
	demand := ":: " + strings.Join(r.Sorts.Names(), " | ")
	switch {
	case r.Unique && r.Mandatory:
		demand = entity + " KEY"
	case r.Unique:
		demand = "UNIQUE"
	case r.Mandatory:
		demand = "NOT NULL"
	}
	return escapeControls(fmt.Sprintf("CREATE CONSTRAINT %s IF NOT EXISTS FOR "+pattern+" REQUIRE %s IS %s", cypher.Quote(r.Name), cypher.Quote(r.Labels[0]), keys, demand))
}

// escapeControls keeps the meaning, since Cypher decodes escapes inside backticks too.
func escapeControls(statement string) string {
	var b strings.Builder
	for _, r := range statement {
		if unicode.IsControl(r) || unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp) {
			fmt.Fprintf(&b, `\u%04X`, r)
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}
