package main

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"time"

	"github.com/gofd-lang/gofd/internal/testing/neo4jtest"
)

func (b *bench) build(ctx context.Context) error {
	if b.binary != "" {
		return nil
	}
	b.binary = b.path("gofd.exe") // Windows needs the extension, and no other system minds
	out, err := exec.CommandContext(ctx, "go", "build", "-o", b.binary, "github.com/gofd-lang/gofd/cmd/gofd").CombinedOutput()
	if err != nil {
		return fmt.Errorf("building gofd: %w\n%s", err, out)
	}
	return nil
}

// gofd times the binary from start to exit, and files the sample under name.
func (b *bench) gofd(ctx context.Context, r *results, name string, args ...string) error {
	if b.size > 0 && name != "validate" {
		args = append(args, "--batch-size", strconv.Itoa(b.size))
	}
	cmd := exec.CommandContext(ctx, b.binary, args...)
	cmd.Env = neo4jtest.Environ()
	if b.server != nil {
		cmd.Env = neo4jtest.Environ(b.server.Env()...)
	}
	var output bytes.Buffer
	cmd.Stdout, cmd.Stderr = &output, &output
	start := time.Now()
	if err := cmd.Start(); err != nil {
		return err
	}
	exited := make(chan error, 1)
	go func() { exited <- cmd.Wait() }()
	var s sample
	for tick := time.Tick(20 * time.Millisecond); ; {
		s.memory = max(s.memory, peakMemory(cmd.Process.Pid))
		select {
		case <-tick:
		case err := <-exited:
			if err != nil {
				return fmt.Errorf("gofd %s: %w\n%s", args[0], err, &output)
			}
			s.time = time.Since(start)
			r.add(name, s)
			return nil
		}
	}
}

// peakMemory is a running process's largest resident size so far, in bytes, or
// 0 off Linux. The figure at its exit would not do: it includes ours at the fork.
func peakMemory(pid int) int64 {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", pid))
	_, rest, _ := bytes.Cut(status, []byte("VmHWM:"))
	var kilobytes int64
	_, _ = fmt.Sscan(string(rest), &kilobytes)
	return kilobytes << 10
}
