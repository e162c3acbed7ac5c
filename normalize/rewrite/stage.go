package rewrite

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/gofd-lang/gofd/internal/codes"
	"github.com/gofd-lang/gofd/internal/cypher/ast"
	"github.com/gofd-lang/gofd/internal/cypher/parse"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/edit"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/forms"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/mapping"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/peel"
	"github.com/gofd-lang/gofd/normalize/rewrite/internal/unfold"
)

// A stage is one migration, with its assumptions and without.
type stage struct{ assuming, plain *mapping.Map }

var modes = []forms.Mode{forms.Both, forms.BothNewWrites, forms.New}

func (s stage) unfold(d draft, o unfold.Options) *unfold.Outcome {
	o.Newline = d.newline
	if o.Mode == forms.New {
		return unfold.Rewrite(s.assuming, d.text, d.tree.Query, o)
	}
	return unfold.Rewrite(s.plain, d.text, d.tree.Query, o)
}

// peeled returns a draft as it was before gofd rewrote it for this migration, if that is certain: rewriting it again gives the draft.
func (s stage) peeled(d draft) draft {
	found := peel.Of(s.assuming, d.text, d.tree.Query)
	if len(found.Edits) == 0 || s.label(d) != "" {
		return d
	}
	old, err := d.edited(found.Buffer)
	if err != nil || old.tree.Query == nil {
		return d
	}
	if bare, err := old.edited(found.Unname(old.text, old.tree.Query)); err == nil && s.leadsTo(bare, d, found.Mode) {
		return bare
	}
	if s.leadsTo(old, d, found.Mode) {
		return old
	}
	return d
}

// leadsTo reports whether rewriting a draft gives another, in the mode given if there is one.
func (s stage) leadsTo(old, d draft, only forms.Mode) bool {
	for _, mode := range modes {
		if only != "" && only != mode {
			continue
		}
		again := s.unfold(old, unfold.Options{Mode: mode})
		failed := slices.ContainsFunc(again.Reasons, func(r unfold.Reason) bool { return r.Code != codes.ReturnedObject })
		if !failed && sameTokens(d.text, again.String(), again.Names.Made) && s.shape(old, false).old {
			return true
		}
	}
	return false
}

// A shape says which graph a query is written for.
type shape struct {
	old   bool
	mixed []ast.Span // the places that mean the old shape, in a query for the new one
	mode  forms.Mode // of the blocks around its writes
	// final is the rewrite that this was learned from, if it can serve as one.
	final *unfold.Outcome
}

// shape goes by the assumptions in every mode, since they tell what a name means.
func (s stage) shape(d draft, asMaps bool) shape {
	if mode := s.label(d); mode != "" {
		return shape{mode: mode}
	}
	own := peel.Of(s.assuming, d.text, d.tree.Query)
	o := s.unfold(d, unfold.Options{Mode: forms.New, AsMaps: asMaps, Own: own.Own})
	switch {
	case !o.NamesNew && len(own.Own) == 0 && !d.later:
		return shape{old: true, final: o}
	case own.Mode != "":
		return shape{mixed: o.OldReads, mode: own.Mode}
	}
	return shape{mixed: slices.Concat(o.OldReads, o.OldWrites)}
}

// rewrite returns a draft for the graph after this migration, and the reasons against it.
func (s stage) rewrite(d draft, mode forms.Mode, asMaps bool) (draft, []unfold.Reason) {
	found := s.shape(d, asMaps)
	switch {
	case len(found.mixed) > 0:
		return d, []unfold.Reason{{Span: found.mixed[0], Code: codes.MixedShapes,
			Message: "This means the old shape, and the query also names what the migration creates. Write all of it for one shape: the old one is then rewritten."}}
	case found.mode == forms.Both && mode != forms.Both:
		return d, []unfold.Reason{{Span: d.tree.Span, Code: codes.MixedShapes,
			Message: "This still writes the old shape, and is no longer as gofd wrote it, so gofd cannot take it on. Put back the query as it was before, and rewrite that."}}
	case !found.old:
		return d, nil
	}
	o := found.final
	if mode != forms.New {
		o = s.unfold(d, unfold.Options{Mode: mode, AsMaps: asMaps})
	}
	if len(o.Edits) == 0 || slices.ContainsFunc(o.Reasons, func(r unfold.Reason) bool { return r.Code != codes.ReturnedObject }) {
		return d, o.Reasons
	}
	next, err := d.edited(o.Buffer)
	next.names = append(slices.Clip(d.names), o.Names)
	if err == nil && !s.recognizes(next, mode) {
		next, err = next.edited(s.labelled(next, mode))
	}
	if e, ok := errors.AsType[*parse.Error](err); ok {
		code := map[bool]string{false: codes.NoRewrite, true: codes.TooLarge}[e.Limit]
		return d, []unfold.Reason{{Span: d.tree.Span, Code: code, Message: fmt.Sprintf("This query must change, and gofd could not read its own rewrite: %s. Rewrite it by hand.", e.Message)}}
	}
	return next, o.Reasons
}

// recognizes reports whether a later run would know a rewritten query for one, and could take it on.
func (s stage) recognizes(d draft, mode forms.Mode) bool {
	if mode != forms.New && s.peeled(d).text != d.text {
		return true
	}
	found := s.shape(d, false)
	if !found.old {
		return len(found.mixed) == 0
	}
	// It names nothing new, and is then rewritten again. That must come to nothing.
	again := found.final
	if mode != forms.New {
		again = s.unfold(d, unfold.Options{Mode: mode})
	}
	return len(again.Edits)+len(again.Reasons) == 0
}

// A label is a comment for a query whose text does not show that it has been rewritten.
func (s stage) labelText(mode forms.Mode) string {
	return "/* gofd " + s.assuming.Marks.Tag + " " + string(mode) + ": rewritten */"
}

func (s stage) labelled(d draft, mode forms.Mode) *edit.Buffer {
	b := &edit.Buffer{Source: d.text}
	// A query that has no write of gofd's is right on the new graph in every mode.
	if peel.Of(s.assuming, d.text, d.tree.Query).Mode == "" {
		mode = forms.New
	}
	// After the first word it is a part of the query, wherever that is kept.
	b.Insert(d.tree.Start+parse.Tokens(d.text[d.tree.Start:])[0].End, " "+s.labelText(mode))
	return b
}

func (s stage) label(d draft) forms.Mode {
	for _, mode := range modes {
		if strings.Contains(d.text, s.labelText(mode)) && slices.Contains(comments(d.text), s.labelText(mode)) {
			return mode
		}
	}
	return ""
}
