package main

import (
	"strings"
	"testing"
	"time"

	"github.com/gofd-lang/gofd/normalize"
)

func TestMeterLog(t *testing.T) {
	var out strings.Builder
	var clock time.Time
	m := &meter{out: &out, now: func() time.Time { return clock }}
	// A resumed phase starts at 50,000, which must not count as speed.
	for done := int64(50000); done <= 70000; done += 10000 {
		m.log(normalize.Progress{Phase: 2, Phases: 3, Title: "Linking", Done: done, Total: 200000})
		clock = clock.Add(5 * time.Second)
	}
	m.log(normalize.Progress{Phase: 3, Phases: 3, Title: "Checking \x1b[2J"})
	const want = `[2/3] Linking: 50,000 of 200,000
[2/3] Linking: 70,000 of 200,000, 2,000/s, 1m5s left
[3/3] Checking `
	if got := out.String(); !strings.HasPrefix(got, want) || strings.Contains(got, "\x1b") {
		t.Errorf("got\n%q, want\n%q", got, want)
	}
}
