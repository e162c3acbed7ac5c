package lsp

import (
	"context"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/gofd-lang/gofd/gofd"
	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/internal/present/diagram"
	"github.com/gofd-lang/gofd/normalize"
)

const (
	methodDiagram  = "gofd/diagram"
	diagramCommand = "gofd.diagram"
)

// diagramOptions are the flags of "gofd diagram".
type diagramOptions struct {
	Fold       bool `json:"fold,omitzero"`
	Normalized bool `json:"normalized,omitzero"`
}

type diagramResult struct {
	Version int32            `json:"version"`
	SVG     string           `json:"svg"`    // empty if it cannot be drawn
	Places  []protocol.Range `json:"places"` // by an element's data-place
	Groups  bool             `json:"groups"` // whether there is anything to fold
	Message string           `json:"message"`
}

// diagramPreview is asked after every edit, so it reads no graph.
func (s *server) diagramPreview(ctx context.Context, snap *snapshot, options *diagramOptions) (*diagramResult, error) {
	r := &diagramResult{Version: snap.version, Groups: len(snap.schema.File().Types.Groups) > 0}
	d, caveat, err := options.diagram(ctx, nil, snap.schema.File())
	var picture diagram.Picture
	if err == nil {
		picture, err = inTurn(ctx, &s.drawing, func() (diagram.Picture, error) { return d.Preview(ctx) })
	}
	r.SVG = picture.SVG
	for _, span := range picture.Places {
		r.Places = append(r.Places, snap.toRange(span))
	}
	if r.Message = caveat; err != nil {
		r.Message = s.client.describe(err)
	}
	return r, ctx.Err()
}

func (o diagramOptions) diagram(ctx context.Context, store normalize.Store, file *gofd.File) (d *diagram.Diagram, caveat string, err error) {
	if o.Normalized {
		d, caveat, err = diagram.Normalized(ctx, store, file)
	} else {
		d, err = diagram.New(ctx, file)
	}
	if err != nil {
		return nil, "", err
	}
	if o.Fold {
		d.Fold()
	}
	faults := 0
	for _, finding := range file.Diagnostics {
		if finding.Severity == gofd.Error {
			faults++
		}
	}
	if faults > 0 {
		caveat = "The file has " + present.Count(faults, "error") + ". What has one is not drawn."
	}
	return d, caveat, nil
}

// openDiagram has the editor open the picture in another program.
func (c *command) openDiagram(ctx context.Context) (r result, err error) {
	var store normalize.Store
	if c.arg.Normalized && c.target != nil {
		if store, _, err = c.open(ctx, *c.target); err != nil {
			return r, err
		}
	}
	d, caveat, err := c.arg.diagram(ctx, store, c.snap.schema.File())
	if err != nil {
		return r, err
	}
	svg, err := inTurn(ctx, &c.drawing, d.SVG)
	if err != nil {
		return r, err
	}
	path, err := c.pages.write("diagram", ".svg", svg)
	if err != nil {
		return r, err
	}
	var answer protocol.ShowDocumentResult
	params := &protocol.ShowDocumentParams{URI: uri.File(path), External: new(true)}
	if !c.client.Window.ShowDocument.Support || c.client.call(ctx, protocol.MethodWindowShowDocument, params, &answer) != nil || !answer.Success {
		caveat = strings.TrimSpace(caveat + " The diagram is in " + path)
	}
	return result{Outcome: shown, Message: caveat, Output: path}, nil
}
