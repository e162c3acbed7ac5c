// Package slice has what the standard package slices lacks.
package slice

import (
	"cmp"
	"slices"
)

// Subset reports whether all has each item of some. It is for short slices.
func Subset[T comparable](some, all []T) bool {
	return !slices.ContainsFunc(some, func(item T) bool { return !slices.Contains(all, item) })
}

// Map returns f of each item.
func Map[T, R any](items []T, f func(T) R) []R {
	results := make([]R, len(items))
	for i, item := range items {
		results[i] = f(item)
	}
	return results
}

// MapOrNil is [Map], but gives nil for no items, so that what is read back equals what was stored.
func MapOrNil[T, R any](items []T, f func(T) R) []R {
	if len(items) == 0 {
		return nil
	}
	return Map(items, f)
}

// Sorted returns the items in order, each once.
func Sorted[T cmp.Ordered](items []T) []T { return slices.Compact(slices.Sorted(slices.Values(items))) }
