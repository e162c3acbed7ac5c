package neo4j

import "testing"

func TestAWrongTypeIsAnError(t *testing.T) {
	s, _ := emptyStore(t)
	d := &database{Store: s}
	for query, got := range map[string]string{"RETURN 1, 2.0": "float64", "RETURN null": "<nil>", "RETURN '3'": "string"} {
		_, err := d.numbers(t.Context(), query, nil)
		wantError(t, err, "a value of the type "+got+" where gofd expects int64")
	}
	_, err := d.names(t.Context(), "RETURN 1")
	wantError(t, err, "where gofd expects string")
	_, err = collect(t.Context(), d, "RETURN 1", func(row []any) []bool { return listOf[bool](row[0]) })
	wantError(t, err, "where gofd expects []interface {}")
	_, err = collect(t.Context(), d, "RETURN {}", func(row []any) string { return objectOf(row[0]).ID })
	wantError(t, err, "where gofd expects dbtype.Node")

	if n, err := d.numbers(t.Context(), "RETURN 7", nil); err != nil || n[0] != 7 {
		t.Errorf("afterwards: %v, %v", n, err)
	}
}
