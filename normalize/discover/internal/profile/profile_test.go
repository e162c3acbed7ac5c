package profile

import (
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/graph"
)

func TestRoles(t *testing.T) {
	for _, c := range []struct {
		key    string
		values []graph.Value
		want   Role
	}{
		{"c1", []graph.Value{"1", "2", "4", "NULL"}, Coded},
		{"c1", []graph.Value{"VINET", "K-17"}, Coded},
		{"c1", []graph.Value{int64(120), int64(4500)}, Number},
		{"c1", []graph.Value{"14.00", "9,80", "$1,200.50", "12%", "3"}, Measure},
		{"c1", []graph.Value{"1996-07-04", "4.7.1996", "1996-07-05 00:00:00.000"}, Period},
		{"c1", []graph.Value{"1999", "2004"}, Period},
		{"c1", []graph.Value{"2024-01-01T10:00:00Z", "10:15"}, Instant},
		{"c1", []graph.Value{int64(1700000000), int64(1700086400)}, Instant},
		{"c1", []graph.Value{"Yes", "no"}, Flag},
		{"c1", []graph.Value{strings.Repeat("so it goes ", 4)}, Prose},
		{"c1", []graph.Value{[]graph.Value{"a"}}, List},
		{"quantity", []graph.Value{"1", "2", "3"}, Measure},
		{"size", []graph.Value{"small", "large"}, Word},
		{"icd_code", []graph.Value{"250.01", "401.9"}, Code},
	} {
		if got := Of(c.key, c.values).Role; got != c.want {
			t.Errorf("%s with %v has the role %d, want %d", c.key, c.values, got, c.want)
		}
	}
}
