package graph

import (
	"bytes"
	"io"
)

// A lineCounter turns offsets into line numbers for a decoder that reads ahead.
type lineCounter struct {
	r        io.Reader
	offset   int64
	passed   int     // line ends before the last offset asked for
	newlines []int64 // the offsets of the later ones
}

func (c *lineCounter) Read(p []byte) (int, error) {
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

// lineAt must be called with offsets that do not decrease.
func (c *lineCounter) lineAt(offset int64) int {
	for len(c.newlines) > 0 && c.newlines[0] < offset {
		c.newlines = c.newlines[1:]
		c.passed++
	}
	return c.passed + 1
}
