package lsp

import (
	"context"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/gofd"
)

// formatting ignores the client's options: a schema has one format.
func (s *server) formatting(ctx context.Context, snap *snapshot, _ *protocol.DocumentFormattingParams) ([]protocol.TextEdit, error) {
	text, err := gofd.Format(snap.text)
	if err != nil {
		// The error is underlined already, and a pop-up on each save would only annoy.
		s.client.log(ctx, protocol.MessageTypeInfo, "Not formatted: "+err.Error())
		return nil, nil
	}
	return snap.editsTo(text), nil
}
