package appcode

import (
	"strings"
	"sync"

	"github.com/gofd-lang/gofd/normalize/rewrite"
)

// generation is about how many bytes of text a cache takes in before it forgets what has not been asked for since.
const generation = 4 << 20

// A cache keeps answers, since an editor sends nearly the same file on each keystroke.
type cache[V any] struct {
	mu       sync.Mutex
	new, old map[question]V
	size     int
}

type question struct {
	rewriter      *rewrite.Rewriter
	text, context string
}

func (c *cache[V]) get(q question, answer func() V) V {
	c.mu.Lock()
	v, fresh := c.new[q]
	known := fresh
	if !fresh {
		v, known = c.old[q]
	}
	c.mu.Unlock()
	if fresh {
		return v
	}
	if !known {
		v = answer()
	}
	q.text = strings.Clone(q.text) // a part of a file would keep all of it alive
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.size += len(q.text) + 100; c.new == nil || c.size > generation {
		c.old, c.new, c.size = c.new, map[question]V{}, 0
	}
	c.new[q] = v
	return v
}
