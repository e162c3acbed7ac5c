package appcode

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// maxCells bounds the work of an alignment. Beyond it, all between the first and the last difference is one edit.
const maxCells = 4 << 20

// words cuts a text into words, runs of blanks, holes and single characters.
func words(text string) (all []string) {
	for text != "" {
		r, n := utf8.DecodeRuneInString(text)
		if !isMark(r) {
			word := text[:wordLength(text)]
			if i := strings.IndexFunc(word, isMark); i >= 0 {
				word = word[:i]
			}
			n = max(n, len(word), run(text, blanks))
		}
		all, text = append(all, text[:n]), text[n:]
	}
	return all
}

// align returns the edits that make one text of another. A shortest diff would scatter the old words over a long
// new block. This keeps them in runs, and keeps the holes, so that each stays in the literal that it was in.
func align(old, text string) (edits []Edit) {
	a, b := words(old), words(text)
	at := 0
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		at, a, b = at+len(a[0]), a[1:], b[1:]
	}
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	i, k := 0, 0
	for _, pair := range append(kept(a, b), [2]int{len(a), len(b)}) {
		gone, added := strings.Join(a[i:pair[0]], ""), strings.Join(b[k:pair[1]], "")
		if gone != added {
			edits = append(edits, Edit{at, at + len(gone), added})
		}
		if i, k = pair[0]+1, pair[1]+1; i <= len(a) {
			at += len(gone) + len(a[i-1])
		}
	}
	return edits
}

// kept returns the pairs of equal words with the best score. Each run of them costs a little.
func kept(a, b []string) (pairs [][2]int) {
	const perWord, perHole, perRun = 2, 1000, 3
	width := len(b) + 1
	if len(a)*width > maxCells {
		return nil
	}
	// For the first i and k words: the best score, and the best that pairs the last two.
	best, paired := make([]int32, (len(a)+1)*width), make([]int32, (len(a)+1)*width)
	same := func(i, k int) bool { return i > 0 && k > 0 && a[i-1] == b[k-1] }
	for i := 1; i <= len(a); i++ {
		gain := int32(perWord)
		if strings.ContainsFunc(a[i-1], isMark) {
			gain = perHole
		}
		for k := 1; k <= len(b); k++ {
			cell := i*width + k
			best[cell] = max(best[cell-1], best[cell-width])
			if same(i, k) {
				paired[cell] = best[cell-width-1] - perRun + gain
				if same(i-1, k-1) {
					paired[cell] = max(paired[cell], paired[cell-width-1]+gain)
				}
				best[cell] = max(best[cell], paired[cell])
			}
		}
	}
	for i, k, inRun := len(a), len(b), false; i > 0 && k > 0; {
		switch cell := i*width + k; {
		case inRun || same(i, k) && best[cell] == paired[cell]:
			pairs, i, k = append(pairs, [2]int{i - 1, k - 1}), i-1, k-1
			inRun = same(i, k) && paired[cell-width-1] >= best[cell-width-1]-perRun
		case best[cell] == best[cell-1]:
			k--
		default:
			i--
		}
	}
	slices.Reverse(pairs)
	return pairs
}
