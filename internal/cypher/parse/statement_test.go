package parse

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/gofd-lang/gofd/internal/cypher/ast"
)

// show prints a node with its fields that are set. A variable is its name, and what has only a span is its text in «».
func show(text string, v reflect.Value) string {
	switch n := v.Interface().(type) {
	case *ast.Variable:
		return n.Name
	case *ast.Name:
		return "#" + n.Text
	case *ast.Span:
		return "«" + text[n.Start:n.End] + "»"
	case *ast.Repeat:
		return fmt.Sprintf("«%s»%d:%d", text[n.Start:n.End], n.Min, n.Max)
	case *ast.Literal:
		return fmt.Sprintf([]string{"null:%s", "bool:%s", "%s", "float:%s", "%q"}[n.Kind], n.Text)
	case *ast.Operation:
		return "(" + n.Op + " " + strings.Trim(show(text, reflect.ValueOf(n.Args)), "[]") + ")"
	case *ast.Labels:
		operands := show(text, reflect.ValueOf(n.Operands))
		if n.Op == ast.LabelDynamic {
			return "$" + show(text, reflect.ValueOf(n.Expr))
		}
		return []string{":" + n.Name, "and" + operands, "or" + operands, "not" + operands, "%"}[n.Op]
	}
	var parts []string
	switch v.Kind() {
	case reflect.Interface:
		return show(text, v.Elem())
	case reflect.Pointer:
		return v.Elem().Type().Name() + "{" + show(text, v.Elem()) + "}"
	case reflect.Slice:
		for _, item := range v.Seq2() {
			parts = append(parts, show(text, item))
		}
		return "[" + strings.Join(parts, " ") + "]"
	case reflect.Struct:
		for field, value := range v.Fields() {
			switch {
			case field.Name == "Span" || value.IsZero():
			case field.Anonymous:
				parts = append(parts, show(text, value))
			case value.Kind() == reflect.Bool:
				parts = append(parts, field.Name)
			default:
				parts = append(parts, field.Name+"="+show(text, value))
			}
		}
		return strings.Join(parts, " ")
	}
	return fmt.Sprint(v.Interface())
}

func mustParse(t *testing.T, text string) *ast.Statement {
	t.Helper()
	s, err := Statement(text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	checkTree(t, text, s)
	return s
}

// checkFirst compares the outermost node of type N in the tree of each text, after a prefix.
func checkFirst[N ast.Node](t *testing.T, prefix string, cases [][2]string) {
	t.Helper()
	for _, c := range cases {
		text, got := prefix+c[0], ""
		ast.Inspect(mustParse(t, text), func(n ast.Node) bool {
			if _, ok := n.(N); ok && got == "" {
				got = show(text, reflect.ValueOf(n))
			}
			return true
		})
		if got != c[1] {
			t.Errorf("%s\n got %s\nwant %s", c[0], got, c[1])
		}
	}
}

func TestExpressions(t *testing.T) {
	checkFirst[ast.Expr](t, "RETURN ", [][2]string{
		{"a OR b OR c XOR d AND NOT NOT e", "(OR a b (XOR c (AND d (NOT (NOT e)))))"},
		{"a + b + c - d * e / f ^ -g || h", "(|| (- (+ a b c) (/ (* d e) (^ f (- g)))) h)"},
		{"-a.k + - -1", "(+ (- Property{Subject=a Key=#k}) (- (- 1)))"},
		{"NOT a != b", "(NOT (<> a b))"},
		{"NOT (a) = b", "(NOT (= Paren{Expr=a} b))"},
		{"a < b <= c", "(CHAIN a b c)"},
		{"a + 1 in b = c starts  with d", "(= (IN (+ a 1) b) (STARTS WITH c d))"},
		{"a is not null AND b IS NULL", "(AND (IS NOT NULL a) (IS NULL b))"},
		{"a :: INT OR a IS NOT TYPED INT NOT NULL OR a IS :: NULL", "(OR (IS :: a) (IS NOT :: a) (IS :: a))"},
		{"a IS NOT NFC NORMALIZED", "(IS NOT NORMALIZED a)"},
		{`[NULL, True, 0x1E, 1e-3, .5, NaN, 'a\'\n\q\u00e9\uD83D\uDE00\\u0041']`, `List{Items=[null:NULL bool:True 0x1E float:1e-3 float:.5 float:NaN "a'\n\\qé😀\\u0041"]}`},
		{"[$0, $`a b`]", "List{Items=[Parameter{Name=0} Parameter{Name=a b}]}"},
		{"s'a {b} c {s\"{d}\"}' + s'\\{e\\}'", `(+ (INTERPOLATE b (INTERPOLATE d)) "{e}")`},
		{"a[1][..2][3..]", "Slice{Subject=Slice{Subject=Index{Subject=a Index=1} To=2} From=3}"},
		{"n {.a, b: 1, c, .*}", "MapProjection{Subject=n Entries=[Entry{Kind=1 Key=#a} Entry{Key=#b Value=1} Entry{Kind=2 Key=#c Value=c} Entry{Kind=3}]}"},
		{"n:A:B|!(C&%)|$(x)", "HasLabels{Subject=n Labels=or[and[:A :B] not[and[:C %]] $x]}"},
		{"n IS NOT LABELED A", "(NOT HasLabels{Subject=n Labels=:A})"},
		{"a . `b`.c(DISTINCT x, y)", "Call{Name=#a.b.c Distinct Args=[x y]}"},
		{"COUNT(*)", "Call{Name=#COUNT Star}"},
		{"Trim(BOTH a FROM b)", "Call{Name=#Trim Args=[a b]}"},
		{"normalize(a, NFC)", `Call{Name=#normalize Args=[a "NFC"]}`},
		{"property_exists(n, k)", `Call{Name=#property_exists Args=[n "k"]}`},
		{"CASE WHEN a THEN b ELSE c END", "Case{Tests=[a] Results=[b c]}"},
		{"CASE a WHEN 1, > b, IS NULL THEN c WHEN IN d, :A THEN e END", "Case{Subject=a Tests=[1 b d] Results=[c e] Labels=[:A]}"},
		{"[x IN l WHERE x:A|B | x]", "Comprehension{Kind=list Variables=[#x] Source=l Where=Where{Condition=HasLabels{Subject=x Labels=or[:A :B]}} Results=[x]}"},
		{"[x IN l | x:A|B]", "Comprehension{Kind=list Variables=[#x] Source=l Results=[HasLabels{Subject=x Labels=or[:A :B]}]}"},
		{"[x IN l, y]", "List{Items=[(IN x l) y]}"},
		{"{k: v IN m WHERE v | k + 'x': v:A}", `Comprehension{Kind=map Variables=[#k #v] Source=m Where=Where{Condition=v} Results=[(+ k "x") HasLabels{Subject=v Labels=:A}]}`},
		{"{k: v IN m}", "Map{Entries=[Entry{Key=#k Value=(IN v m)}]}"},
		{"ALL(x IN l WHERE x)", "Comprehension{Kind=all Variables=[#x] Source=l Where=Where{Condition=x}}"},
		{"allReduce(a = 0, x IN l | b, c)", "Comprehension{Kind=allreduce Accumulator=Item{Expr=0 Alias=#a} Variables=[#x] Source=l Results=[b c]}"},
		{"[p = ()--() WHERE a | b]", "PatternComprehension{Path=Path{Variable=#p Elements=[NodePattern{} EdgePattern{} NodePattern{}]} Where=Where{Condition=a} Result=b}"},
		{"(a)--(b)", "PatternExpr{Path=Path{Elements=[NodePattern{Variable=#a} EdgePattern{} NodePattern{Variable=#b}]}}"},
		{"(a)--(1)", "(- Paren{Expr=a} (- Paren{Expr=1}))"},
		{"shortestPath(()--())", "PatternExpr{Path=Path{Selector=«shortestPath» Elements=[NodePattern{} EdgePattern{} NodePattern{}]}}"},
		{"EXISTS { () WHERE a }", "Nested{Kind=exists Bare Query=Single{Clauses=[Match{Paths=[Path{Elements=[NodePattern{}]}] Where=Where{Condition=a}}]}}"},
		{"collect { FINISH }", "Nested{Kind=collect Query=Single{Clauses=[Finish{}]}}"},
		{"count {a}", "MapProjection{Subject=count Entries=[Entry{Kind=2 Key=#a Value=a}]}"},
		{"all[0]", "Index{Subject=all Index=0}"},
	})
	checkFirst[ast.Expr](t, "CYPHER 25 RETURN ", [][2]string{{"all[0]", "List{Items=[0]}"}})
}

func TestPatterns(t *testing.T) {
	checkFirst[*ast.Path](t, "MATCH ", [][2]string{
		{"p = (a IS A $m WHERE b)", "Path{Variable=#p Elements=[NodePattern{Variable=#a Labels=:A Properties=Parameter{Name=m} Where=Where{Condition=b}}]}"},
		{"() ((a) WHERE b){2}", "Path{Elements=[NodePattern{} Group{Path=Path{Elements=[NodePattern{Variable=#a}]} Where=Where{Condition=b} Quantifier=«{2}»2:2}]}"},
		{"ALL PATHS ()", "Path{Elements=[NodePattern{}]}"},
		{"ALL SHORTEST ()", "Path{Selector=«ALL SHORTEST» Elements=[NodePattern{}]}"},
		{"SHORTEST 2 trail GROUPS ()", "Path{Selector=«SHORTEST 2 trail GROUPS» Mode=#TRAIL Elements=[NodePattern{}]}"},
		{"acyclic ()", "Path{Mode=#ACYCLIC Elements=[NodePattern{}]}"},
		{"allShortestPaths((a))", "Path{Selector=«allShortestPaths» Elements=[NodePattern{Variable=#a}]}"},
	})
	checkFirst[*ast.EdgePattern](t, "MATCH ()", [][2]string{
		{"-->()", "EdgePattern{Direction=1}"},
		{"⟨——()", "EdgePattern{Direction=2}"},
		{"<-[r:A|:B {}]->()", "EdgePattern{Variable=#r Labels=or[:A :B] Properties=Map{} Brackets=«[r:A|:B {}]»}"},
		{"-[*]-()", "EdgePattern{Brackets=«[*]» Length=«*»1:-1}"},
		{"-[*3]-()", "EdgePattern{Brackets=«[*3]» Length=«*3»3:3}"},
		{"-[*0..]-()", "EdgePattern{Brackets=«[*0..]» Length=«*0..»0:-1}"},
		{"-[*..1_0]-()", "EdgePattern{Brackets=«[*..1_0]» Length=«*..1_0»1:10}"},
		{"--*()", "EdgePattern{Quantifier=«*»0:-1}"},
		{"--+()", "EdgePattern{Quantifier=«+»1:-1}"},
		{"--{,3}()", "EdgePattern{Quantifier=«{,3}»0:3}"},
		{"--{2,}()", "EdgePattern{Quantifier=«{2,}»2:-1}"},
	})
}

func TestClauses(t *testing.T) {
	const node = "Path{Elements=[NodePattern{}]}"
	checkFirst[ast.Clause](t, "", [][2]string{
		{"OPTIONAL MATCH REPEATABLE ELEMENTS () USING INDEX n:A(k, j) USING JOIN ON a, b",
			"Match{Optional Repeatable Paths=[" + node + "] Hints=[Hint{Variables=[n] Label=#A Keys=[#k #j]} Hint{Variables=[a b]}]}"},
		{"MATCH () SEARCH n IN (VECTOR INDEX i FOR a WHERE b LIMIT 1) SCORE AS s WHERE c",
			"Match{Paths=[" + node + "] Search=Search{Variable=n Args=[a b 1] Score=#s} Where=Where{Condition=c}}"},
		{"WITH DISTINCT *, a AS b ORDER BY c DESC, d OFFSET 1 LIMIT 2 WHERE e",
			"Projection{Distinct Star=«*» Items=[Item{Expr=a Alias=#b}] Page=Page{Order=[Sort{Expr=c Descending} Sort{Expr=d}] Skip=1 Limit=2} Where=Where{Condition=e}}"},
		{"RETURN ALL a GROUP BY b", "Projection{Return Items=[Item{Expr=a}] GroupBy=GroupBy{Keys=[b]}}"},
		{"RETURN a GROUP BY ALL", "Projection{Return Items=[Item{Expr=a}] GroupBy=GroupBy{All}}"},
		{"FOR x IN l", "Unwind{List=l Variable=#x}"},
		{"UNWIND l AS x", "Unwind{List=l Variable=#x}"},
		{"LET a = b = c", "Let{Items=[Item{Expr=(= b c) Alias=#a}]}"},
		{"FILTER WHERE (a)", "Filter{Condition=Paren{Expr=a}}"},
		{"INSERT ()", "Create{Insert Paths=[" + node + "]}"},
		{"CREATE index = ()", "Create{Paths=[Path{Variable=#index Elements=[NodePattern{}]}]}"},
		{"MERGE () ON MATCH SET a = b ON CREATE SET a += b",
			"Merge{Path=" + node + " Actions=[Action{Set=Set{Items=[Change{Kind=1 Target=a Value=b}]}} Action{OnCreate Set=Set{Items=[Change{Kind=2 Target=a Value=b}]}}]}"},
		{"SET a.k = 1, a:A:$(b)", "Set{Items=[Change{Target=Property{Subject=a Key=#k} Value=1} Change{Kind=3 Target=a Labels=[:A $b]}]}"},
		{"REMOVE a[k], a IS A", "Set{Remove Items=[Change{Target=Index{Subject=a Index=k}} Change{Kind=3 Target=a Labels=[:A]}]}"},
		{"DETACH DELETE a, b", "Delete{Detach Exprs=[a b]}"},
		{"FOREACH (x IN l | NODETACH DELETE x)", "Foreach{Variable=#x List=l Body=[Delete{Exprs=[x]}]}"},
		{"OPTIONAL CALL (*) { FINISH }", "Subquery{Optional Scope=«(*)» ImportAll Query=Single{Clauses=[Finish{}]}}"},
		{"CALL (a) { FINISH } IN 2 CONCURRENT TRANSACTIONS OF 3 ROWS REPORT STATUS AS s",
			"Subquery{Scope=«(a)» Imports=[a] Query=Single{Clauses=[Finish{}]} Transactions=Transactions{Args=[2 3] Status=#s}}"},
		{"CALL db.p(a) YIELD b AS c, d WHERE e", "Procedure{Name=#db.p Args=[a] Yields=[Item{Expr=b Alias=#c} Item{Expr=d}] Where=Where{Condition=e}}"},
		{"OPTIONAL CALL p YIELD *", "Procedure{Optional Name=#p YieldAll}"},
		{"LOAD CSV FROM a AS b", "LoadCSV{From=a Variable=#b}"},
		{"USE graph.byName(a) FINISH", "Use{Args=[a]}"},
	})
}

func TestQueries(t *testing.T) {
	const finish = "Single{Clauses=[Finish{}]}"
	checkFirst[ast.Query](t, "", [][2]string{
		{"SKIP 1 LIMIT 2 SKIP 3 ORDER BY a", "Single{Clauses=[Page{Skip=1 Limit=2} Page{Skip=3} Page{Order=[Sort{Expr=a}]}]}"},
		{"FINISH UNION ALL FINISH", "Union{Parts=[" + finish + " " + finish + "] All}"},
		{"FINISH UNION USE g { FINISH }", "Union{Parts=[" + finish + " Braced{Use=Use{} Query=" + finish + "}]}"},
		{"WHEN a THEN FINISH ELSE FINISH NEXT FINISH", "Next{Parts=[When{Conditions=[a] Branches=[" + finish + " " + finish + "]} " + finish + "]}"},
	})
}

func TestSpans(t *testing.T) {
	const text = "\uFEFF// 😀\rEXPLAIN MATCH\u00A0p = (é:(Ä|`ö`) /* ü */)-[:\\u0054]->+ ()\r\nWITH -é . 名 AS x LIMIT 1 /**/ WHERE x IS NOT A ; // ß"
	var got []string
	ast.Inspect(mustParse(t, text).Query, func(n ast.Node) bool {
		got = append(got, reflect.TypeOf(n).Elem().Name()+" "+text[n.Range().Start:n.Range().End])
		return true
	})
	const (
		path = "p = (é:(Ä|`ö`) /* ü */)-[:\\u0054]->+ ()"
		with = "WITH -é . 名 AS x LIMIT 1 /**/ WHERE x IS NOT A"
	)
	want := []string{
		"Single MATCH\u00A0" + path + "\r\n" + with, "Match MATCH\u00A0" + path, "Path " + path, "Name p",
		"NodePattern (é:(Ä|`ö`) /* ü */)", "Name é", "Labels (Ä|`ö`)", "Labels Ä", "Labels `ö`",
		`EdgePattern -[:\u0054]->+`, `Labels \u0054`, "NodePattern ()",
		"Projection " + with, "Item -é . 名 AS x", "Operation -é . 名", "Property é . 名", "Variable é", "Name 名", "Name x",
		"Page LIMIT 1", "Literal 1", "Where WHERE x IS NOT A", "Operation x IS NOT A", "HasLabels x IS NOT A", "Variable x", "Labels A",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s", strings.Join(got, "\n"))
	}
}

func TestPrefixesAndCommands(t *testing.T) {
	for _, c := range []struct {
		before, body, version string
		command               bool
	}{
		{"profile CYPHER 5 runtime=slotted planner = dp ", "RETURN 1", "5", false},
		{"CYPHER 25 EXPLAIN CYPHER replan=force ", "RETURN 1", "25", false},
		{":auto ", "RETURN 1", "", false},
		{"", "CREATE role = ()", "", false},
		{"", "USE a.b CREATE (n)", "", false},
		{"CYPHER 5 ", "create index for (n:A) on (n.k)", "5", true},
		{"", "USE a.b DROP INDEX i", "", true},
		{"", "SHOW INDEXES YIELD name MATCH (n) RETURN n", "", true},
	} {
		text := c.before + c.body + " ;"
		s := mustParse(t, text)
		if text[s.Start:s.End] != c.body || s.Version != c.version || (s.Query == nil) != c.command {
			t.Errorf("%s gives %+v", text, s)
		}
	}
}

func TestEveryKeywordIsAName(t *testing.T) {
	for word := range terminals() {
		if !isWordStart(rune(word[0])) {
			continue
		}
		text := strings.ReplaceAll("MATCH (@:@)-[:@ {@: $@}]->() UNWIND n.@ AS @ RETURN 1, @ {.@} AS x, f(1, @), @.k", "@", word)
		names := 0
		ast.Inspect(mustParse(t, text), func(n ast.Node) bool {
			if strings.TrimPrefix(text[n.Range().Start:n.Range().End], "$") == word {
				names++
			}
			return true
		})
		if names != 11 {
			t.Errorf("%s has %d nodes for the word", text, names)
		}
	}
}

func TestErrors(t *testing.T) {
	// The error is at the ‸.
	for _, c := range [][2]string{
		{"‸ // nothing", "there is no statement"},
		{"EXPLAIN‸", "there is no statement"},
		{"MATCH (é) ‸RETRUN é", `"RETRUN" does not fit here`},
		{"MATCH (n) RETURN‸ ;", "the query ends too early"},
		{"UNWIND a ‸b", `"b" does not fit here; expected "AS"`},
		{"RETURN 1 ‸'secret'", "a string does not fit here"},
		{"RETURN 1‸; RETURN 2", "a semicolon ends the statement here, but more follows"},
		{"MATCH ‸(n RETURN n", `"(" is never closed`},
		{"RETURN [1‸)", `")" does not close "["`},
		{"RETURN 1‸}", `"}" does not fit here`},
		{"RETURN ‸'a", "the string that starts here is never closed"},
		{"RETURN ‸s'a {b", "a string is never closed"},
		{"RETURN ‸s'a }'", `a brace in a string with expressions must be written \}`},
		{"RETURN ‸`a", "the name in backticks that starts here is never closed"},
		{"RETURN 1 ‸/* a", "the comment that starts here is never closed"},
		{`RETURN 'C:‸\users'`, `\u needs four hex digits after it; for a backslash, write two`},
		{"RETURN a ‸— b", `"—" does not fit here`},
		{"RETURN ‸\xff", `"\xff" does not fit here`},
		{"RETURN -‸-a", "only a number can have two signs"},
		{"RETURN sum(‸*)", "only count takes a star"},
		{"SET ‸a[1..2] = 1", "a slice cannot be set or removed"},
		{"MATCH ()-[*‸0x1]-()", "the number of repetitions must be written in decimal digits"},
		{"INSERT ()‸-->()", "INSERT takes only nodes with plain labels, edges with one type, and maps of properties"},
		{"CALL { FINISH } IN TRANSACTIONS REPORT STATUS AS a ‸REPORT STATUS AS b", "REPORT STATUS is given twice"},
		{"‸START n = node(1) RETURN n", `"START" does not fit here`},
	} {
		s, err := Statement(strings.Replace(c[0], "‸", "", 1))
		want := Error{Offset: strings.Index(c[0], "‸"), Message: c[1]}
		if got, ok := errors.AsType[*Error](err); !ok || *got != want || s != nil {
			t.Errorf("%s gives %#v, want %+v", c[0], err, want)
		}
	}
}

func isLimit(err error) bool {
	e, ok := errors.AsType[*Error](err)
	return ok && e.Limit
}

func depthOf(n ast.Node) int {
	return 1 + slices.Max(append(each(ast.Children(n), depthOf), 0))
}

func TestLimits(t *testing.T) {
	for _, s := range deepShapes {
		if _, err := Statement(s.of(MaxDepth / 6)); err != nil {
			t.Errorf("%s: %v", s.name, err)
		}
		for _, n := range []int{MaxDepth, 20 * MaxDepth} {
			if _, err := Statement(s.of(n)); !isLimit(err) {
				t.Errorf("%d times %s gives %v", n, s.name, err)
			}
		}
	}
	for _, s := range longShapes {
		if _, err := Statement(s.of(4 * MaxDepth)); err != nil {
			t.Errorf("%s: %v", s.name, err)
		}
	}
	deepest := "RETURN a" + strings.Repeat(".k", MaxDepth-5)
	if depth := depthOf(mustParse(t, deepest)); depth != MaxDepth {
		t.Errorf("the deepest tree has %d levels", depth)
	}
	for _, text := range []string{
		deepest + ".k",
		"RETURN a :: " + strings.Repeat("LIST<", 20*MaxDepth),
		"RETURN 1" + strings.Repeat(" ", MaxSize),
	} {
		if _, err := Statement(text); !isLimit(err) {
			t.Errorf("%.30s gives %v", text, err)
		}
	}
}

// A statement that needs a second run is right however far into it the cause lies.
func TestWrongGuessInALongQuery(t *testing.T) {
	filler := strings.Repeat("WITH a ORDER BY a ", doubted)
	got := summary(mustParse(t, filler+"WITH CASE when WHEN 1 THEN 2 END AS a "+filler+"RETURN (a)-[1]-(b)"))
	if want := "query variable:a variable:b variable:when"; got != want {
		t.Errorf("got %s", got)
	}
}

func TestConcurrentUse(t *testing.T) {
	texts := corpus(t)
	results := make([][]*ast.Statement, 4)
	var group sync.WaitGroup
	for i := range results {
		group.Go(func() {
			for _, text := range texts {
				good, _ := Statement(text)
				bad, _ := Statement(text + " ?")
				results[i] = append(results[i], good, bad)
			}
		})
	}
	group.Wait()
	for _, result := range results[1:] {
		if !reflect.DeepEqual(result, results[0]) {
			t.Error("two goroutines got different trees")
		}
	}
}
