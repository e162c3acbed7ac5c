package lsp

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"

	"go.lsp.dev/jsonrpc2"
)

// frames is the library's stream, with the two methods that a connection looks for.
type frames interface {
	jsonrpc2.Stream
	ReadFrame(ctx context.Context) ([]byte, int64, error)
	WriteFrame(ctx context.Context, data []byte) (int64, error)
}

// tolerant answers a message that cannot be decoded, and reads on. The
// connection would close, and so stop a run that is under way.
type tolerant struct{ frames }

func newStream(t transport) jsonrpc2.Stream {
	stream := jsonrpc2.NewStream(t)
	if f, ok := stream.(frames); ok {
		return tolerant{f}
	}
	return stream
}

func (t tolerant) ReadFrame(ctx context.Context) ([]byte, int64, error) {
	for {
		frame, size, err := t.frames.ReadFrame(ctx)
		if err != nil {
			return nil, 0, err
		}
		code, problem := faultOf(frame)
		if problem == "" {
			return frame, size, nil
		}
		answer := fmt.Appendf(nil, `{"jsonrpc":"2.0","id":null,"error":{"code":%d,"message":%q}}`, code, problem)
		if _, err := t.WriteFrame(ctx, answer); err != nil {
			return nil, 0, err
		}
	}
}

func faultOf(frame []byte) (code jsonrpc2.Code, problem string) {
	if !json.Valid(frame) {
		return jsonrpc2.ParseError, "the message is not JSON"
	}
	if bytes.HasPrefix(bytes.TrimSpace(frame), []byte("[")) {
		return 0, "" // the connection answers each member of a batch
	}
	if _, err := jsonrpc2.DecodeMessage(frame); err != nil {
		return jsonrpc2.InvalidRequest, "the message is not JSON-RPC 2.0"
	}
	return 0, ""
}
