package nearest

import "testing"

func TestName(t *testing.T) {
	candidates := []string{"name", "names", "customerID", "x", "größe"}
	for name, want := range map[string]string{
		"naem": "name", "nam": "name", "Names": "names", "customer_id": "customerID", "X": "x", "grße": "größe",
		"date": "", "y": "", "": "", "customer address": "",
	} {
		if got := Name(name, candidates); got != want {
			t.Errorf("Name(%q) = %q, want %q", name, got, want)
		}
	}
}
