package lsp

import (
	"context"
	"errors"
	"reflect"
	"slices"
	"strings"
	"time"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/gofd-lang/gofd/docs/findings"
	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/ide"
)

// publisher sends a document's diagnostics and status until it is closed.
// Edits that come while it works are taken together, so it needs no delay.
func (s *server) publisher(doc *document) {
	var sent status
	for {
		select {
		case <-doc.ctx.Done():
			return
		case <-doc.dirty:
		}
		if err := s.publish(doc.current.Load(), &sent); err != nil && !errors.Is(err, context.Canceled) {
			s.client.log(s.ctx, protocol.MessageTypeError, err.Error())
		}
	}
}

func (s *server) publish(snap *snapshot, sent *status) (err error) {
	defer s.survive("diagnostics", &err)
	if snap.doc.kind == queryFile {
		s.sendDiagnostics(snap, s.queryFindings(snap))
		return nil
	}
	own, err := snap.schema.Findings(snap.doc.ctx)
	if err != nil {
		return err
	}
	f := s.knowledge(snap) // once, so that the status never tells of more than the diagnostics
	if !s.sendDiagnostics(snap, append(slices.Clip(own), f.Findings(snap.schema)...)) || !s.client.extensions.Status {
		return nil
	}
	select {
	case <-snap.doc.dirty:
		snap.doc.touch()
		return nil
	case <-snap.doc.ctx.Done():
		return nil
	case <-time.After(statusDelay):
	}
	now, err := s.status(snap, f)
	if err == nil && !reflect.DeepEqual(now, sent) {
		s.client.notify(s.ctx, methodStatus, now)
		*sent = *now
	}
	return err
}

// sendDiagnostics does not, if they have become out of date.
func (s *server) sendDiagnostics(snap *snapshot, all []gofd.Diagnostic) bool {
	params := &protocol.PublishDiagnosticsParams{URI: snap.uri, Diagnostics: make([]protocol.Diagnostic, len(all))}
	if s.client.TextDocument.Diagnostics.Version {
		params.Version.Set(snap.version)
	}
	for i, finding := range all {
		params.Diagnostics[i] = s.diagnostic(snap, finding)
	}
	s.publishing.Lock()
	defer s.publishing.Unlock()
	if doc := snap.doc; doc.current.Load() != snap || doc.ctx.Err() != nil || doc.gone.Load() {
		return false
	}
	s.client.notify(s.ctx, protocol.MethodTextDocumentPublishDiagnostics, params)
	return true
}

func (s *server) clearDiagnostics(snap *snapshot) {
	s.publishing.Lock()
	defer s.publishing.Unlock()
	s.client.notify(s.ctx, protocol.MethodTextDocumentPublishDiagnostics,
		&protocol.PublishDiagnosticsParams{URI: snap.uri, Diagnostics: []protocol.Diagnostic{}})
}

var severities = map[gofd.Severity]protocol.DiagnosticSeverity{
	gofd.Error:   protocol.DiagnosticSeverityError,
	gofd.Warning: protocol.DiagnosticSeverityWarning,
	gofd.Info:    protocol.DiagnosticSeverityInformation,
}

func (s *server) diagnostic(snap *snapshot, d gofd.Diagnostic) protocol.Diagnostic {
	can := s.client.TextDocument.Diagnostics
	lines := []string{d.Message}
	if d.Severity == gofd.Error { // a warning's notes are its proof, which hover shows
		lines = append(lines, d.Notes...)
	}
	if d.Help != "" {
		lines = append(lines, d.Help)
	}
	result := protocol.Diagnostic{
		Range:    snap.toRange(d.Span),
		Severity: severities[d.Severity],
		Code:     protocol.String(d.Code),
		Source:   protocol.NewOptional("gofd"),
		Message:  protocol.String(strings.Join(lines, "\n")),
	}
	if can.Links {
		result.CodeDescription.Href = uri.URI(findings.URL(d.Code))
	}
	if ide.Unnecessary(d) && slices.Contains(can.Tags.Values, protocol.DiagnosticTagUnnecessary) {
		result.Tags = protocol.NewDiagnosticTags(protocol.DiagnosticTagUnnecessary)
	}
	if can.Related {
		for _, related := range d.Related {
			result.RelatedInformation = append(result.RelatedInformation,
				protocol.DiagnosticRelatedInformation{Location: snap.location(related.Span), Message: related.Message})
		}
	}
	return result
}

const methodStatus = "gofd/status"

// statusDelay waits for a pause in typing, since the normal form is a question
// about the whole file.
const statusDelay = 150 * time.Millisecond

// status is what a client shows in its status bar.
type status struct {
	URI           string       `json:"uri"`
	NormalForm    string       `json:"normalForm"`
	Summary       string       `json:"summary"`
	Untransformed int          `json:"untransformed"`
	Targets       []ide.Target `json:"targets"`
	State         string       `json:"state"`
	Message       string       `json:"message"`
	Violated      int          `json:"violated"`
	Unfinished    bool         `json:"unfinished"`
}

func (s *server) status(snap *snapshot, f *knowledge) (*status, error) {
	v, err := snap.schema.Verdict(snap.doc.ctx)
	if err != nil {
		return nil, err
	}
	return &status{
		URI: string(snap.uri), NormalForm: string(v.Form), Summary: v.Summary, Untransformed: v.Untransformed,
		Targets: s.targets(snap), State: f.state, Message: f.Message, Violated: f.Violated(snap.schema),
		Unfinished: s.database != nil && s.database.unfinished.Load(),
	}, nil
}
