package discover

import (
	"fmt"
	"slices"

	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/remedy"
	"github.com/gofd-lang/gofd/internal/slice"
)

// A gap is a reason why the result may lack a dependency, or have one too many.
type gap int

const (
	outOfTime gap = iota
	untidy
	largeDeterminant
	manyParts
	manyKeys
	badName
	badValue
	changed
	gapCount
)

// gaps lists the scopes or names that each gap concerns.
type gaps [gapCount][]string

func (g *gaps) add(why gap, subject string) {
	if !slices.Contains(g[why], subject) {
		g[why] = append(g[why], subject)
	}
}

func (g *gaps) notices(o Options) (notices []string) {
	for why, subjects := range g {
		if len(subjects) > 0 {
			notices = append(notices, gap(why).notice(some(subjects), o))
		}
	}
	return notices
}

func (why gap) notice(subjects string, o Options) string {
	switch why {
	case outOfTime:
		return fmt.Sprintf("The time limit of %s cut the search in %s. %s", o.Timeout, subjects, remedy.SearchLonger)
	case untidy:
		return fmt.Sprintf("The time limit of %s cut the comparing of %s, so some may follow from others or be known already.", o.Timeout, subjects)
	case largeDeterminant:
		return fmt.Sprintf("Left sides of more than %s were not searched, and may exist in %s. %s",
			present.Count(o.MaxDeterminant, "item"), subjects, remedy.SearchWider)
	case manyParts:
		return fmt.Sprintf("The limit of %s dependencies cut the search in %s.", present.Number(maxParts), subjects)
	case manyKeys:
		return fmt.Sprintf("There are many keys in %s: at most the %d most frequent were searched, and combined only in blocks of %d.", subjects, maxKeys, blockSize)
	case badName:
		return fmt.Sprintf("A schema or a query cannot spell %s, so the search passed over it.", subjects)
	case badValue:
		return fmt.Sprintf("The search passed over %s where it holds vectors or other values that gofd cannot read.", subjects)
	}
	return fmt.Sprintf("The graph changed during the search in %s, so a dependency may be missing.", subjects)
}

// some lists the first few of many.
func some(items []string) string {
	const most = 4
	shown := slice.Map(items[:min(len(items), most)], present.Visible)
	if len(items) > most {
		shown = append(shown[:most-1], present.Number(len(items)-most+1)+" more")
	}
	return present.And(shown)
}
