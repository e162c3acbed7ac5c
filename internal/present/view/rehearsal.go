package view

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/slice"
	"github.com/gofd-lang/gofd/normalize"
	"github.com/gofd-lang/gofd/normalize/rehearse"
	"github.com/gofd-lang/gofd/normalize/rewrite"
)

// A Rehearsed is a query's result, with its place.
type Rehearsed struct {
	File   string `json:"file"`
	Line   int    `json:"line"`
	Column int    `json:"column"`
	rehearse.Result
}

func (r Rehearsed) place() string { return fmt.Sprintf("%s:%d", r.File, r.Line) }

// RehearsalPlan is the preview of rehearsing some queries with the migrations in some files.
func RehearsalPlan(p *rehearse.Plan, files []string, queries int, o Options) present.Document {
	var doc present.Document
	doc.Heading(1, "Rehearsal of %s", present.Join(slice.Map(files, present.Code), ", "))
	if len(p.Refusals) > 0 {
		doc.Paragraph("%s Nothing was changed in %s.", present.Bad("Refused."), o.graph())
		problems(&doc, "Why it is refused", p.Refusals)
		return doc
	}
	doc.Paragraph("It runs %s on %s, migrates it, runs them again as they are rewritten, and undoes the migration. The queries' own writes are rolled back.",
		countQueries(queries), o.graph())
	doc.Paragraph("%s Other clients see the new shape meanwhile, and their writes can show as differences. If gofd is killed, %s puts the graph back.",
		present.Warning("Use a copy of the data."), present.Code("gofd undo"))
	if len(files) > 1 {
		doc.Paragraph("These figures are for %s. Each other is planned once those before it are applied.", present.Code(files[0]))
	}
	doc.Add(sizes(*p.First.Before, p.First.After))
	pauses(&doc, p.First.Pause)
	problems(&doc, "Warnings", p.First.Warnings)
	return doc
}

func countQueries(n int) string {
	if n == 1 {
		return "1 query"
	}
	return present.Number(n) + " queries"
}

// RehearsalQuestion names the target and the counts.
func RehearsalQuestion(p *rehearse.Plan, target string) string {
	return fmt.Sprintf("Migrate %s and undo that again? Meanwhile: %s.", present.Visible(target), Change(*p.First.Before, *p.First.After))
}

// RehearsalReport has a line for each query, and then what differs.
func RehearsalReport(all []Rehearsed, warnings []normalize.Problem, o Options) present.Document {
	var doc present.Document
	doc.Heading(1, "Rehearsed")
	table := present.Table{Columns: []present.Column{
		{Title: "Query"}, {Title: "Verdict"}, {Title: "Rows", Number: true}, {Title: "Hits before", Number: true}, {Title: "Hits after", Number: true}, {Title: "Answer"},
	}}
	for _, r := range all {
		rows, was, is := "", "", ""
		if r.Before != nil {
			rows, was = present.Number(r.Before.Rows), present.Number(r.Before.Hits)
		}
		if r.After != nil {
			is = present.Number(r.After.Hits)
		}
		table.Rows = append(table.Rows, append(slice.Map([]string{r.place(), string(r.Verdict), rows, was, is}, present.Plain), rehearsedAnswer(r.Result)))
	}
	doc.Add(table)
	rehearsedSection(&doc, "Different", all, func(r Rehearsed) bool { return r.Outcome == rehearse.Different })
	rehearsedSection(&doc, "Not run", all, func(r Rehearsed) bool { return r.Outcome == rehearse.NotRun })
	rehearsedSection(&doc, "Compared in part", all, func(r Rehearsed) bool { return r.Outcome == rehearse.Same && len(r.Notes) > 0 })
	problems(&doc, "Warnings", warnings)
	rehearsedSummary(&doc, all)
	if len(warnings) > 0 {
		doc.Paragraph("The migration is undone in %s, with the warnings above.", o.graph())
	} else {
		doc.Paragraph("The graph in %s is as it was.", o.graph())
	}
	return doc
}

// costlier is true from twice the hits on, unless they are few.
func costlier(r rehearse.Result) bool {
	const few = 100
	return r.Outcome == rehearse.Same && r.After.Hits >= 2*r.Before.Hits && r.After.Hits > few
}

func rehearsedAnswer(r rehearse.Result) present.Text {
	switch r.Outcome {
	case rehearse.Different:
		return present.Bad("different")
	case rehearse.NotRun:
		return present.Warning("not run")
	}
	parts := []present.Text{present.Good("same")}
	if r.Tied {
		parts = append(parts, present.Plain("but for ties"))
	}
	if r.Empty {
		parts = append(parts, present.Plain("found nothing"))
	}
	if costlier(r) {
		parts = append(parts, present.Warning(fmt.Sprintf("%.1f× the hits", float64(r.After.Hits)/float64(max(r.Before.Hits, 1)))))
	}
	return present.Join(parts, ", ")
}

func rehearsedSection(doc *present.Document, title string, all []Rehearsed, belongs func(Rehearsed) bool) {
	var list present.List
	for _, r := range all {
		if !belongs(r) {
			continue
		}
		var item present.Document
		if r.Reason == "" {
			item.Paragraph("%s", present.Strong(r.place()))
		} else {
			item.Paragraph("%s %s.", present.Strong(r.place()+":"), strings.TrimSuffix(r.Reason, "."))
		}
		if len(r.Params) > 0 {
			item.Paragraph("With %s.", present.Join(slice.Map(slices.Sorted(maps.Keys(r.Params)), func(name string) present.Text {
				return present.Code("$" + name + " = " + r.Params[name])
			}), ", "))
		}
		if lines := slices.Concat(prefixed("before: ", r.Was), prefixed("after:  ", r.Is)); len(lines) > 0 {
			item.Code("", strings.Join(lines, "\n"))
		}
		for _, note := range r.Notes {
			item.Paragraph("%s", note)
		}
		if r.Outcome == rehearse.Different && r.Verdict == rewrite.Review {
			item.Paragraph("It is left to review, and ran as it is: %s says why.", present.Code("gofd rewrite"))
		}
		list.Items = append(list.Items, item)
	}
	if len(list.Items) > 0 {
		doc.Heading(2, "%s", title)
		doc.Add(list)
	}
}

func prefixed(prefix string, lines []string) []string {
	return slice.Map(lines, func(line string) string { return prefix + present.Visible(line) })
}

func rehearsedSummary(doc *present.Document, all []Rehearsed) {
	outcomes, empty, costly := map[rehearse.Outcome]int{}, 0, 0
	for _, r := range all {
		if outcomes[r.Outcome]++; r.Empty {
			empty++
		}
		if costlier(r.Result) {
			costly++
		}
	}
	text := fmt.Sprintf("%s: %s same, %s different, %s not run.", countQueries(len(all)),
		present.Number(outcomes[rehearse.Same]), present.Number(outcomes[rehearse.Different]), present.Number(outcomes[rehearse.NotRun]))
	if costly > 0 {
		text += fmt.Sprintf(" The hits at least doubled for %s.", present.Number(costly))
	}
	if empty > 0 {
		text += fmt.Sprintf(" Of those that are the same, %s found nothing, which shows little.", present.Number(empty))
	}
	doc.Paragraph("%s", text)
}
