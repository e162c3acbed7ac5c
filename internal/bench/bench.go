package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"
	"time"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
	"github.com/gofd-lang/gofd/internal/testing/workload"
)

var contenders = []string{"gofd", "baseline", "floor"}

type bench struct {
	options
	server *neo4jtest.Server // nil for the embedded store
	dir    string
	log    io.Writer
}

func (b *bench) path(name string) string { return filepath.Join(b.dir, name) }

func (b *bench) run(ctx context.Context, out io.Writer) error {
	if err := b.build(ctx); err != nil {
		return err
	}
	for _, name := range b.workloads {
		if b.warmUp > 0 && b.server != nil {
			small := b.Options
			small.Scale = min(b.warmUp, b.Scale)
			if _, err := b.measure(ctx, name, small, 1); err != nil {
				return err
			}
		}
		r, err := b.measure(ctx, name, b.Options, b.rounds)
		if err != nil {
			return err
		}
		if err := r.print(out, name); err != nil {
			return err
		}
	}
	return nil
}

func (b *bench) measure(ctx context.Context, name string, o workload.Options, rounds int) (*results, error) {
	w, err := workload.New(name, o)
	if err != nil {
		return nil, err
	}
	if err := os.WriteFile(b.path("schema.gofd"), []byte(w.Schema), 0o600); err != nil {
		return nil, err
	}
	r := &results{samples: map[string][]sample{}, failures: map[string]error{}, log: b.log, title: fmt.Sprint(name, " ", o.Scale)}
	if b.server == nil {
		return r, b.measureEmbedded(ctx, w, r, rounds)
	}
	for round := range rounds {
		for i := range b.only {
			contender := b.only[(round+i)%len(b.only)]
			if r.failures[contender] != nil {
				continue
			}
			if err := b.turn(ctx, w, contender, r); err != nil {
				return nil, fmt.Errorf("%s, %s: %w", name, contender, err)
			}
		}
	}
	return r, nil
}

// turn runs one contender on a fresh graph.
func (b *bench) turn(ctx context.Context, w *workload.Workload, contender string, r *results) (err error) {
	db, err := connect(b.server)
	if err != nil {
		return err
	}
	defer db.Close(ctx)
	if err := b.server.Empty(ctx); err != nil {
		return err
	}
	if err := db.exec(ctx, w.Fill); err != nil {
		return err
	}
	if r.before, err = db.size(ctx); err != nil {
		return err
	}
	if contender == "gofd" {
		return b.gofdTurn(ctx, db, r)
	}
	statements := w.Floor
	if contender == "baseline" {
		statements = slices.Concat(w.Checks, w.Baseline)
	}
	start := time.Now()
	if err := db.exec(ctx, statements); outOfMemory(err) && ctx.Err() == nil {
		// That is a result. The server may not have survived it.
		r.fail(contender, err)
		return b.server.Restart(ctx)
	} else if err != nil {
		return err
	}
	r.add(contender, sample{time: time.Since(start)})
	size, err := db.size(ctx)
	if err != nil {
		return err
	}
	return r.agree(contender, size)
}

func (b *bench) gofdTurn(ctx context.Context, db database, r *results) error {
	if err := b.gofd(ctx, r, "gofd", "normalize", b.path("schema.gofd"), "--apply"); err != nil {
		return err
	}
	after, err := db.size(ctx)
	if err != nil {
		return err
	}
	if err := b.gofd(ctx, r, "undo", "undo", "--apply"); err != nil {
		return err
	}
	restored, err := db.size(ctx)
	if err != nil {
		return err
	}
	// Last, so that it does not warm the caches for gofd alone.
	return errors.Join(r.agree("gofd", after), r.restored(restored), b.gofd(ctx, r, "validate", "validate", b.path("schema.gofd")))
}

func (b *bench) measureEmbedded(ctx context.Context, w *workload.Workload, r *results, rounds int) error {
	in, out, back := b.path("in.jsonl"), b.path("out.jsonl"), b.path("back.jsonl")
	g := w.Graph()
	r.before = g.Size()
	if err := graph.WriteFile(in, g); err != nil {
		return err
	}
	debug.FreeOSMemory()
	for range rounds {
		err := errors.Join(
			b.gofd(ctx, r, "gofd", "normalize", b.path("schema.gofd"), "--graph", in, "--apply", "--out", out),
			b.gofd(ctx, r, "undo", "undo", "--graph", out, "--apply", "--out", back),
			b.gofd(ctx, r, "validate", "validate", b.path("schema.gofd"), "--graph", in),
		)
		if err != nil {
			return err
		}
	}
	after, err := fileSize(out)
	if err != nil {
		return err
	}
	restored, err := fileSize(back)
	if err != nil {
		return err
	}
	return errors.Join(r.agree("gofd", after), r.restored(restored))
}

func fileSize(path string) (graph.Size, error) {
	g, err := graph.ReadFiles(path)
	if err != nil {
		return graph.Size{}, err
	}
	return g.Size(), nil
}
