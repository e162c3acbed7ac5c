package engine

import "slices"

// A trie holds numbered sequences so that those with a common prefix are
// accepted or passed over together. Node 0 is the root.
type trie struct {
	nodes []trieNode
	items []int32 // the sequences' numbers, in the order of the sequences
}

type trieNode struct {
	symbol      int32
	parent      int32
	first, last int32 // its children are nodes[first:last], by rising symbol
	from, to    int32 // items[from:to] end here
}

func newTrie(sequences [][]int32) trie {
	items, size := make([]int32, len(sequences)), 1
	for i, s := range sequences {
		items[i] = int32(i)
		size += len(s)
	}
	slices.SortFunc(items, func(a, b int32) int {
		if c := slices.Compare(sequences[a], sequences[b]); c != 0 {
			return c
		}
		return int(a - b)
	})
	// Until a node's turn comes, from:to is all that lies below it, and first is its depth.
	nodes := append(make([]trieNode, 0, size), trieNode{parent: -1, to: int32(len(items))})
	for n := 0; n < len(nodes); n++ {
		i, end, depth := nodes[n].from, nodes[n].to, nodes[n].first
		for i < end && len(sequences[items[i]]) == int(depth) {
			i++
		}
		nodes[n].to, nodes[n].first = i, int32(len(nodes))
		for i < end {
			child := trieNode{symbol: sequences[items[i]][depth], parent: int32(n), first: depth + 1, from: i}
			for i < end && sequences[items[i]][depth] == child.symbol {
				i++
			}
			child.to = i
			nodes = append(nodes, child)
		}
		nodes[n].last = int32(len(nodes))
	}
	return trie{nodes, items}
}

func (t *trie) endingAt(node int32) []int32 { return t.items[t.nodes[node].from:t.nodes[node].to] }

// seek returns the first of nodes[first:last] whose symbol is not below the given one.
func (t *trie) seek(first, last, symbol int32) int32 {
	for first < last {
		if middle := (first + last) / 2; t.nodes[middle].symbol < symbol {
			first = middle + 1
		} else {
			last = middle
		}
	}
	return first
}

// appendSubsets appends the sequences below node that use only the given
// symbols. Both must be sorted.
func (t *trie) appendSubsets(found []int32, node int32, symbols []int32) []int32 {
	found = append(found, t.endingAt(node)...)
	child, last := t.nodes[node].first, t.nodes[node].last
	for i := 0; i < len(symbols) && child < last; i++ {
		if t.nodes[child].symbol < symbols[i] {
			child = t.seek(child+1, last, symbols[i])
		}
		if child < last && t.nodes[child].symbol == symbols[i] {
			found = t.appendSubsets(found, child, symbols[i+1:])
			child++
		}
	}
	return found
}
