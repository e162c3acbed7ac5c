package lsp

import (
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"go.lsp.dev/protocol"
)

// settings never include an address, a credential or a path, since a
// workspace can supply them.
type settings struct {
	GraphChecks  bool    `json:"graphChecks"`
	GraphTimeout float64 `json:"graphTimeout"` // seconds
	InlayHints   bool    `json:"inlayHints"`
	CodeLenses   bool    `json:"codeLenses"`
}

var defaults = settings{GraphChecks: true, GraphTimeout: 10, InlayHints: true, CodeLenses: true}

const maxGraphTimeout = 24 * 60 * 60

func (s settings) timeout() time.Duration {
	return time.Duration(s.GraphTimeout * float64(time.Second))
}

// extensions are the additions to the protocol that the client asked for.
type extensions struct {
	Status      bool   `json:"statusNotification"`
	Show        bool   `json:"showRequest"`
	AskPath     bool   `json:"askPathRequest"`
	ConnectHelp string `json:"connectHelp"`
}

func readExtensions(options []byte) (e extensions) {
	_ = json.Unmarshal(options, &e) // a value of the wrong type asks for nothing
	return e
}

// readSettings lays each source over the defaults. A value of the wrong type
// is reported, and the others still count.
func (s *server) readSettings(sources ...[]byte) settings {
	result := defaults
	for _, source := range sources {
		var wrong *json.UnmarshalTypeError
		// A source that is no object is skipped: Lua sends an empty table as [].
		if errors.As(json.Unmarshal(source, &result), &wrong) && wrong.Field != "" {
			want := "true or false"
			if wrong.Field == "graphTimeout" {
				want = "a number of seconds"
			}
			s.client.tell(s.ctx, protocol.MessageTypeWarning, fmt.Sprintf("The setting gofd.%s must be %s.", wrong.Field, want))
		}
	}
	if result.GraphTimeout <= 0 || result.GraphTimeout > maxGraphTimeout {
		s.client.tell(s.ctx, protocol.MessageTypeWarning,
			fmt.Sprintf("The setting gofd.graphTimeout must be above 0 and at most %d seconds.", maxGraphTimeout))
		result.GraphTimeout = defaults.GraphTimeout
	}
	return result
}

func (s *server) currentSettings() settings {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.settings
}

func (s *server) didChangeConfiguration(params *protocol.DidChangeConfigurationParams) error {
	var pushed struct {
		Section json.RawMessage `json:"gofd"`
	}
	if json.Unmarshal(params.Settings, &pushed) == nil && pushed.Section != nil {
		s.configure(s.configurations.Add(1), pushed.Section)
	} else {
		s.pullSettings()
	}
	return nil
}

func (s *server) pullSettings() {
	if !s.client.Workspace.Configuration {
		return
	}
	turn := s.configurations.Add(1)
	answered := make(chan struct{})
	s.mu.Lock()
	s.configured = answered
	s.mu.Unlock()
	s.spawn(func() {
		defer close(answered)
		var sections []protocol.LSPAny
		params := &protocol.ConfigurationParams{Items: []protocol.ConfigurationItem{{Section: new("gofd")}}}
		if s.client.call(s.ctx, protocol.MethodWorkspaceConfiguration, params, &sections) == nil && len(sections) == 1 {
			s.configure(turn, sections[0])
		}
	})
}

// settledSettings waits for settings that have been asked for, so that a graph
// is not opened in the moment before checks turn out to be off.
func (s *server) settledSettings() settings {
	s.mu.Lock()
	answered := s.configured
	s.mu.Unlock()
	if answered != nil {
		<-answered
	}
	return s.currentSettings()
}

// configure applies the workspace's section, unless a later one has come.
func (s *server) configure(turn int64, section []byte) {
	now := s.readSettings(s.client.options, section)
	s.mu.Lock()
	old := s.settings
	if turn != s.configurations.Load() {
		now = old
	}
	s.settings = now
	s.mu.Unlock()

	if now.GraphChecks != old.GraphChecks || now.GraphTimeout != old.GraphTimeout {
		s.recheckAll()
	}
	if now.InlayHints != old.InlayHints {
		s.refresh(s.client.Workspace.InlayHint, protocol.MethodWorkspaceInlayHintRefresh)
	}
	if now.CodeLenses != old.CodeLenses {
		s.refresh(s.client.Workspace.CodeLens, protocol.MethodWorkspaceCodeLensRefresh)
	}
}
