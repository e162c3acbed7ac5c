package main

import (
	"cmp"
	"fmt"
	"io"
	"sync"
	"time"

	"github.com/mattn/go-runewidth"
	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"

	"github.com/gofd-lang/gofd/internal/present"
	"github.com/gofd-lang/gofd/normalize"
)

const (
	logInterval  = 10 * time.Second
	drawInterval = 100 * time.Millisecond
	barSteps     = 1000
)

func addPaceFlags(cmd *cobra.Command) *normalize.Pace {
	pace := &normalize.Pace{}
	cmd.Flags().IntVar(&pace.BatchSize, "batch-size", 0, "write at most `N` objects in one transaction (default: automatic)")
	cmd.Flags().DurationVar(&pace.Pause, "pause", 0, "wait for `TIME`, such as 200ms, between transactions")
	return pace
}

func checkPace(cmd *cobra.Command, pace *normalize.Pace) error {
	if cmd.Flags().Changed("batch-size") && pace.BatchSize < 1 {
		return usagef("--batch-size must be at least 1")
	}
	if pace.Pause < 0 {
		return usagef("--pause cannot be negative")
	}
	return nil
}

// A meter shows progress: as a bar on a terminal, and otherwise as lines for a log.
type meter struct {
	out            io.Writer
	now            func() time.Time
	bar            *progressbar.ProgressBar
	first          normalize.Progress // of this phase
	started, shown time.Time
	wait           string // the latest that was logged
}

// withMeter returns pace with a meter on standard error, and a function that takes it away.
func withMeter(cmd *cobra.Command, pace normalize.Pace) (normalize.Pace, func()) {
	m := &meter{out: cmd.ErrOrStderr(), now: time.Now}
	pace.Progress = m.log
	if isTerminal(m.out) {
		pace.Progress = m.draw
	}
	return pace, m.clear
}

// begins reports whether p is the first news of its phase.
func (m *meter) begins(p normalize.Progress) bool {
	if p.Phase == m.first.Phase && p.Title == m.first.Title {
		return false
	}
	m.first, m.started = p, m.now()
	return true
}

func phaseTitle(p normalize.Progress) string {
	title := p.Title
	if p.Waiting != "" {
		title = "Waiting for " + p.Waiting
	}
	if p.Phases == 0 {
		return present.Visible(title)
	}
	return fmt.Sprintf("[%d/%d] %s", p.Phase, p.Phases, present.Visible(title))
}

// speed measures from the phase's first report, which in a resumed run is not at zero.
func (m *meter) speed(p normalize.Progress) string {
	done, elapsed := p.Done-m.first.Done, m.now().Sub(m.started)
	if done <= 0 || elapsed <= 0 {
		return ""
	}
	rate := float64(done) / elapsed.Seconds()
	left := time.Duration(float64(max(p.Total-p.Done, 0)) / rate * float64(time.Second))
	if rate < 1 {
		return fmt.Sprintf(", %s left", left.Round(time.Second))
	}
	return fmt.Sprintf(", %s/s, %s left", present.Number(int64(rate+0.5)), left.Round(time.Second))
}

func (m *meter) figures(p normalize.Progress) string {
	if p.Total == 0 || p.Waiting != "" {
		return ""
	}
	return fmt.Sprintf(": %s of %s%s", present.Number(p.Done), present.Number(p.Total), m.speed(p))
}

func (m *meter) log(p normalize.Progress) {
	newWait := p.Waiting != "" && p.Waiting != m.wait
	if m.begins(p) || newWait || m.now().Sub(m.shown) >= logInterval {
		m.shown, m.wait = m.now(), cmp.Or(p.Waiting, m.wait)
		fmt.Fprintln(m.out, phaseTitle(p)+m.figures(p))
	}
}

func (m *meter) draw(p normalize.Progress) {
	m.begins(p)
	if m.bar == nil {
		// One step is never made, since a bar that has been full stays so.
		m.bar = progressbar.NewOptions(barSteps+1,
			progressbar.OptionSetWriter(m.out),
			progressbar.OptionSetWidth(10),
			progressbar.OptionSetPredictTime(false),
			progressbar.OptionSetElapsedTime(false),
			progressbar.OptionShowDescriptionAtLineEnd(),
		)
	}
	if p != m.first && p.Waiting == "" && p.Done < p.Total && m.now().Sub(m.shown) < drawInterval {
		return
	}
	m.shown = m.now()
	// A line that wraps cannot be redrawn, so the title gives way to the figures.
	const barColumns = 20
	room := terminalWidth(m.out) - barColumns
	figures := runewidth.Truncate(m.figures(p), room, "")
	m.bar.Describe(runewidth.Truncate(phaseTitle(p), room-len(figures), "…") + figures)
	_ = m.bar.Set64(barSteps * min(p.Done, p.Total) / max(p.Total, 1)) // a bar that cannot be drawn must not stop the work
}

func (m *meter) clear() {
	if m.bar != nil {
		_ = m.bar.Clear()
	}
}

// withClock counts the seconds of work of unknown length, on a terminal.
func withClock[T any](cmd *cobra.Command, title string, work func() (T, error)) (T, error) {
	out := cmd.ErrOrStderr()
	if !isTerminal(out) {
		return work()
	}
	done := make(chan struct{})
	var drawing sync.WaitGroup
	defer drawing.Wait()
	defer close(done)
	drawing.Go(func() {
		var line string
		for start, tick := time.Now(), time.Tick(time.Second); ; {
			select {
			case <-tick:
				line = fmt.Sprintf("%s... %s", title, time.Since(start).Round(time.Second))
				fmt.Fprintf(out, "\r%s", line)
			case <-done:
				if line != "" {
					fmt.Fprintf(out, "\r%*s\r", len(line), "")
				}
				return
			}
		}
	})
	return work()
}
