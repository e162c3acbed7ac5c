// Package lines tells on which line of a stream an offset is.
package lines

import (
	"bytes"
	"io"
)

// A Counter turns offsets into line numbers for a decoder that reads ahead.
type Counter struct {
	r        io.Reader
	offset   int64
	passed   int     // line ends before the last offset asked for
	newlines []int64 // the offsets of the later ones
}

// NewCounter counts the lines of what is read from r through it.
func NewCounter(r io.Reader) *Counter { return &Counter{r: r} }

func (c *Counter) Read(p []byte) (int, error) {
	n, err := c.r.Read(p)
	for at := 0; ; at++ {
		i := bytes.IndexByte(p[at:n], '\n')
		if i < 0 {
			break
		}
		at += i
		c.newlines = append(c.newlines, c.offset+int64(at))
	}
	c.offset += int64(n)
	return n, err
}

// At must be called with offsets that do not decrease.
func (c *Counter) At(offset int64) int {
	for len(c.newlines) > 0 && c.newlines[0] < offset {
		c.newlines = c.newlines[1:]
		c.passed++
	}
	return c.passed + 1
}
