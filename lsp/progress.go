package lsp

import (
	"context"
	"fmt"
	"time"

	"go.lsp.dev/protocol"

	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/normalize"
)

// A progress shows that a command is at work, and lets the user cancel it.
type progress struct {
	client *client
	token  protocol.ProgressToken // nil if the client shows no progress
	done   func()

	last     normalize.Progress
	reported time.Time
}

// beginProgress uses the client's token, and makes one if there is none: few
// clients send one with a command.
func (s *server) beginProgress(ctx context.Context, token protocol.ProgressToken, title string) (context.Context, *progress) {
	if token == nil && s.client.Window.Progress {
		ours := protocol.String(fmt.Sprintf("gofd-%d", s.tokens.Add(1)))
		if s.client.call(ctx, protocol.MethodWindowWorkDoneProgressCreate, &protocol.WorkDoneProgressCreateParams{Token: ours}, nil) == nil {
			token = ours
		}
	}
	p := &progress{client: &s.client, token: token, done: func() {}}
	if token != nil {
		ctx, p.done = s.progress.add(ctx, fmt.Sprint(token))
	}
	p.send(ctx, &protocol.WorkDoneProgressBegin{Kind: "begin", Title: title, Cancellable: new(true), Percentage: new(uint32(0))})
	return ctx, p
}

func (s *server) cancelProgress(params *protocol.WorkDoneProgressCancelParams) error {
	s.progress.cancel(fmt.Sprint(params.Token))
	return nil
}

func (p *progress) send(ctx context.Context, value any) {
	if data, err := protocol.Marshal(value); err == nil && p.token != nil {
		p.client.notify(ctx, protocol.MethodProgress, &protocol.ProgressParams{Token: p.token, Value: data})
	}
}

func (p *progress) say(ctx context.Context, message string) {
	p.send(ctx, &protocol.WorkDoneProgressReport{Kind: "report", Message: new(oneLine(message))})
}

// pace reports each phase, and a few batches a second.
func (p *progress) pace(ctx context.Context) normalize.Pace {
	return normalize.Pace{Progress: func(now normalize.Progress) {
		if now.Phase == p.last.Phase && time.Since(p.reported) < 200*time.Millisecond {
			return
		}
		message := now.Title
		if now.Waiting != "" {
			message = "Waiting for " + now.Waiting
		} else if now.Total > 0 {
			message += fmt.Sprintf(" (%s of %s)", present.Number(now.Done), present.Number(now.Total))
		}
		p.send(ctx, &protocol.WorkDoneProgressReport{
			Kind: "report", Message: new(oneLine(message)), Percentage: new(max(percent(now), percent(p.last))),
		})
		if percent(now) >= percent(p.last) { // a total can grow, and a bar must not shrink
			p.last = now
		}
		p.reported = time.Now()
	}}
}

func percent(p normalize.Progress) uint32 {
	if p.Phases == 0 {
		return 0
	}
	phases := float64(p.Phase - 1)
	if p.Total > 0 {
		phases += min(float64(p.Done)/float64(p.Total), 1)
	}
	return uint32(100 * max(phases, 0) / float64(p.Phases))
}

func (p *progress) end(ctx context.Context) {
	p.send(ctx, &protocol.WorkDoneProgressEnd{Kind: "end"})
	p.done()
}
