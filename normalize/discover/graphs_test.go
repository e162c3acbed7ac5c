package discover_test

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/gofd-lang/gofd/graph"
	"github.com/gofd-lang/gofd/internal/testing/datasets"
	"github.com/gofd-lang/gofd/internal/testing/graphtest"
	"github.com/gofd-lang/gofd/normalize/discover"
	"github.com/gofd-lang/gofd/normalize/embedded"
)

// Each case has 12 targets, t0 to t11, and 120 holders. The last holder is in no sample.
var refactorings = map[string]struct {
	target, holder func(i int) string
	want           []string
	says           string
}{
	"a key named after a label": {
		target: format("(t%d:Team {id: %[1]d})"), holder: func(i int) string { return fmt.Sprintf("(:Player {team_id: %d})", i%12) },
		want: []string{"(p:Player:team_id) :: p.team_id INTO (:Team:id) VIA HAS_TEAM"}, says: "each team_id is the id of one Team, and its name says so too",
	},
	"small numbers that lie in a range of ids": {
		target: format("(t%d:Team {id: %[1]d})"), holder: func(i int) string { return fmt.Sprintf("(:Player {shirt: %d, agentId: %d})", i%12, i%11) },
	},
	"an edge that agrees, against the arrow": {
		target: format("(t%d:Team {id: %[1]d})"), holder: func(i int) string { return fmt.Sprintf("(t%d)-[:FIELDS]->(:Player {side: %[1]d})", i%12) },
		want: []string{"(p:Player:side) :: p.side INTO (:Team:id) VIA <-FIELDS"}, says: "120 edges of the type FIELDS lead to just that node",
	},
	"two roles, one with an edge": {
		target: format("(t%d:Team {id: %[1]d})"),
		holder: func(i int) string {
			return fmt.Sprintf("(:Match {homeTeamId: %d, awayTeamId: %d})-[:AT]->(t%[1]d)", i%12, i%11)
		},
		want: []string{
			"(m:Match:homeTeamId) :: m.homeTeamId INTO (:Team:id) VIA AT", "(m:Match:awayTeamId) :: m.awayTeamId INTO (:Team:id) VIA HAS_AWAY_TEAM",
		},
	},
	"codes under another name": {
		target: format("(t%d:Country {iso: 'C%[1]d'})"), holder: func(i int) string { return fmt.Sprintf("(:Ship {flag: 'C%d'})", i%9) },
		want: []string{"(s:Ship:flag) :: s.flag INTO (:Country:iso) VIA HAS_FLAG"},
	},
	"a key of its own label": {
		holder: func(i int) string { return fmt.Sprintf("(:Employee {id: %d, reportsTo: %d})", i, i/10) },
		want:   []string{"(e:Employee:reportsTo) :: e.reportsTo INTO (:Employee:id) VIA REPORTS_TO"},
	},
	"a manager for each department": {
		holder: func(i int) string {
			return fmt.Sprintf("(:Staff {id: %d, managerId: %d, deptId: %[2]d, deptName: 'd%[2]d'})", i, i%6)
		},
		want: []string{
			"(s:Staff:deptId&deptName&managerId) :: s.deptId => s.deptName, s.managerId AS Department VIA IN_DEPARTMENT",
			"(s:Staff:managerId) :: s.managerId INTO (:Staff:id) VIA HAS_MANAGER FROM Department",
		},
	},
	"a manager and a parent of another kind": {
		holder: func(i int) string {
			return fmt.Sprintf("(:Sale {id: %d, managerId: %d, parentId: %d, parentName: 'p%[3]d'})", i, i%7, i%11)
		},
		want: []string{"(s:Sale:parentId&parentName) :: s.parentId => s.parentName AS Parent VIA HAS_PARENT"},
	},
	"a key on an edge": {
		target: format("(t%d:Carrier {id: %[1]d})"), holder: func(i int) string { return fmt.Sprintf("(t%d)-[:HANDS_TO {carrierId: %d}]->(t%d)", i%7, i%11, i%5) },
		want: []string{"()-[h:HANDS_TO:carrierId]->() :: h.carrierId INTO (:Carrier:id) VIA HAS_CARRIER"},
	},
	"a value with no node": {
		target: format("(t%d:Team {id: %[1]d})"),
		holder: func(i int) string { return fmt.Sprintf("(:Player {teamId: %d, teamColour: 'c%[1]d'})", i%12+i/119) },
		says:   "Player.teamId stays as it is. It looks like a foreign key to Team.id, but for 1 of its 13 values there is no Team.",
	},
	"a value of another type": {
		target: format("(t%d:Team {id: %[1]d})"),
		holder: func(i int) string { return fmt.Sprintf("(:Player {teamId: %d%s})", i%12, strings.Repeat(".0", i/119)) },
		says:   "for 1 of its 12 values the Team has another type",
	},
	"an edge that disagrees": {
		target: format("(t%d:Team {id: %[1]d})"), holder: func(i int) string { return fmt.Sprintf("(:Player {teamId: %d})-[:IN]->(t%d)", i%12, i%119%12) },
		says: "with 1 edge of the type IN it does not agree",
	},
	"a copy, a twin and a value that is new": {
		target: format("(t%d:Team {id: %[1]d, city: 'a%[1]d x', name: 'n%[1]d x'})"),
		holder: func(i int) string {
			return fmt.Sprintf("(:Player {teamId: %d, city: 'a%[1]d x', teamName: 'n%[1]d x', kit: %d})", i%12, i%12%5)
		},
		want: []string{"(p:Player:teamId&city&kit) :: p.teamId => p.city, p.kit INTO (:Team:id) VIA HAS_TEAM"},
		says: "Player.teamName stays as it is. It is a copy of Team.name",
	},
	"a foreign key of a new node": {
		target: format("(t%d:Team {id: %[1]d})"),
		holder: func(i int) string {
			return fmt.Sprintf("(:Goal {playerId: %d, playerName: 'p%[1]d', teamId: %d})", i%30, i%30%12)
		},
		want: []string{
			"(g:Goal:playerId&playerName&teamId) :: g.playerId => g.playerName, g.teamId AS Player VIA HAS_PLAYER",
			"(g:Goal:teamId) :: g.teamId INTO (:Team:id) VIA HAS_TEAM FROM Player",
		},
	},
	"a new node of an existing one": {
		target: format("(t%d:Team {id: %[1]d})"),
		holder: func(i int) string {
			return fmt.Sprintf("(:Player {teamId: %d, leagueId: %d, leagueName: 'l%[2]d'})", i%12, i%3)
		},
		want: []string{
			"(p:Player:teamId) :: p.teamId INTO (:Team:id) VIA HAS_TEAM",
			"(p:Player:leagueId&leagueName) :: p.leagueId => p.leagueName AS League VIA HAS_LEAGUE FROM Team",
		},
	},
	"a copy of a neighbour's value": {
		target: func(i int) string { return fmt.Sprintf("(t%d:Team {land: 'l%d'})", i, i%4) },
		holder: func(i int) string { return fmt.Sprintf("(:Player {land: 'l%d'})-[:IN]->(t%d)", i%4, i%12) },
		want:   []string{"(p:Player:land)-[:IN]->(t:Team) :: t => p.land INTO (t)"},
	},
	"a copy with an exception": {
		target: func(i int) string { return fmt.Sprintf("(t%d:Team {land: 'l%d'})", i, i%4) },
		holder: func(i int) string { return fmt.Sprintf("(:Player {land: 'l%d'})-[:IN]->(t%d)", i%4+i/119, i%12) },
	},
	"another value under the node's key": {
		target: format("(t%d:Team {fee: %[1]d.5})"), holder: func(i int) string { return fmt.Sprintf("(t%d)-[:PAYS {fee: %d}]->(t%d)", i%12, i%4, i%11) },
		want: []string{"(t:Team)-[p:PAYS:fee]->() :: t => p.fee AS paysFee"},
	},
	"a list": {
		holder: func(i int) string { return fmt.Sprintf("(:Post {tags: ['a%d', 'b%d']})", i%5, i%7) },
		want:   []string{"(p:Post:tags) :: EACH p.tags AS Tag VIA HAS_TAG"}, says: "Its 12 items become nodes: 120 nodes list them 240 times.",
	},
	"a list with a stray value": {
		holder: func(i int) string {
			return fmt.Sprintf("(:Post {tags: %s})", []string{fmt.Sprintf("['a%d', 'b%d']", i%5, i%7), "'a1'"}[i/119])
		},
	},
	"a list of keys": {
		target: format("(t%d:Team {id: %[1]d})"), holder: func(i int) string { return fmt.Sprintf("(:Fan {teamIds: [%d, %d]})", i%5, 5+i%7) },
		says: "Its items look like keys of Team nodes",
	},
	"a string with separators": {
		holder: func(i int) string {
			return fmt.Sprintf("(:Cv {`Key Skills`: 's%d%s'})", i%7, strings.Repeat(fmt.Sprintf(", s%d", i%5), i%3))
		},
		want: []string{"(c:Cv:`Key Skills`) :: EACH split(c.`Key Skills`, ', ') AS KeySkill VIA HAS_KEY_SKILL"},
	},
	"commas that are no list": {
		holder: func(i int) string {
			return fmt.Sprintf("(:Cv {place: 'town%d, land%d', pay: '%d,%d', scores: [%d.5, 1.5]})", i%7, i%5, i%11, i%3, i%13)
		},
	},
	"a condition": {
		holder: func(i int) string {
			return fmt.Sprintf("(:Address {country: '%s', zip: 'z%d', street: 's%d'})", []string{"UK", "O\\'s"}[i%2], i/2%12, []int{i / 2 % 12, i % 17}[i%2])
		},
		want: []string{"(a:Address:country&zip&street) WHERE a.country = 'UK' :: a.zip => a.street AS UkZip VIA IN_UK_ZIP"},
	},
	"a condition with an exception": {
		holder: func(i int) string {
			return fmt.Sprintf("(:Address {country: '%s', zip: 'z%d', street: 's%d'})", []string{"US", "UK"}[i%2], i/2%12, []int{i % 17, i/2%12 - i/119}[i%2])
		},
	},
	"a slip is no condition": {
		holder: func(i int) string {
			return fmt.Sprintf("(:Address {express: %t, zip: 'z%d', town: 's%d'})", i%7 < 3, i%12, i%6+i/119)
		},
	},
	"measures, times and prose": {
		holder: func(i int) string {
			return fmt.Sprintf("(:Post {content: 'word %d', length: %d, price: '%d.25', net: %d, at: '2024-01-01 10:%02d', shift: %d})", i%11, i%11%4, i%7, i%7%3, i%13, i%13%3)
		},
	},
	"a number that is computed": {
		holder: func(i int) string {
			return fmt.Sprintf("(:Line {partId: %d, partName: 'p%[1]d', qty: %d, net: %d})", i%7, 1+i%3, (900+i%7)*(1+i%3))
		},
		want: []string{"(l:Line:partId&partName) :: l.partId => l.partName AS Part VIA HAS_PART"},
	},
	"a name with a slip": {
		holder: func(i int) string {
			return fmt.Sprintf("(:Order {customer: %d, name: 'Ltd %[1]d%s', town: 'in %[1]d'})", i%3, strings.Repeat("x", i/119))
		},
		want: []string{"(o:Order:customer&town) :: o.customer => o.town AS Customer VIA HAS_CUSTOMER"},
	},
	"one thing on two labels": {
		target: func(i int) string { return fmt.Sprintf("(t%d:Shop {landId: %d, landName: 'l%[2]d'})", i, i%3) },
		holder: func(i int) string { return fmt.Sprintf("(:Firm {landId: %d, landName: 'l%[1]d'})", i%5) },
		want:   []string{"(f:Firm:landId&landName) :: f.landId => f.landName AS Land VIA IN_LAND"},
		says:   "Shop.landId stays as it is for now. Its nodes are those that Firm.landId becomes",
	},
	"two that copy from each other": {
		target: func(i int) string {
			return fmt.Sprintf("(t%d:Team {id: %[1]d, playerId: %d, land: 'l%d'})", i, i%6, i%3)
		},
		holder: func(i int) string { return fmt.Sprintf("(:Player {id: %d, teamId: %d, land: 'l%d'})", i, i%12, i%3) },
		want: []string{
			"(p:Player:teamId&land) :: p.teamId => p.land INTO (:Team:id) VIA HAS_TEAM", "(t:Team:playerId) :: t.playerId INTO (:Player:id) VIA HAS_PLAYER",
		},
	},
	"names that are taken": {
		target: func(i int) string { return fmt.Sprintf("(t%d:shelf)-[:HAS_SHELF]->(t%[1]d)", i) },
		holder: func(i int) string { return fmt.Sprintf("(:Book {SHELF_NO: %d, floor: %d})", i%10, i%5) },
		want:   []string{"(b:Book:SHELF_NO&floor) :: b.SHELF_NO => b.floor AS BookShelf VIA BOOK_HAS_SHELF"},
	},
	"a child that only some holders of a parent have": {
		holder: func(i int) string {
			return fmt.Sprintf("(:Line {orderId: %d, orderDate: 'd%[1]d'%s})", i%30, strings.Repeat(fmt.Sprintf(", repId: %d, repName: 'r%[1]d'", i%5), 1-i/119))
		},
		want: []string{
			"(l:Line:repId&repName) :: l.repId => l.repName AS Rep VIA HAS_REP", "(l:Line:orderId&orderDate) :: l.orderId => l.orderDate AS Order VIA HAS_ORDER",
		},
	},
	"two parents": {
		holder: func(i int) string {
			return fmt.Sprintf("(:Seat {studentId: %d, studentName: 's%[1]d', courseId: %d, courseName: 'c%[2]d', deptId: %d, deptName: 'd%[3]d'})", i%28, i%20, i%4)
		},
		want: []string{
			"(s:Seat:courseId&courseName&deptId) :: s.courseId => s.courseName, s.deptId AS Course VIA HAS_COURSE",
			"(s:Seat:deptId&deptName) :: s.deptId => s.deptName AS Department VIA IN_DEPARTMENT FROM Course",
			"(s:Seat:studentId&studentName) :: s.studentId => s.studentName AS Student VIA HAS_STUDENT",
		},
		says: "Each studentId has one too",
	},
}

func format(pattern string) func(int) string {
	return func(i int) string { return fmt.Sprintf(pattern, i) }
}

func refactoring(t *testing.T, name string) *graph.Graph {
	c := refactorings[name]
	return repeated(t, 132, func(i int) string {
		switch {
		case i >= 12:
			return c.holder(i - 12)
		case c.target != nil:
			return c.target(i)
		}
		return "(:Other)"
	})
}

func TestRefactorings(t *testing.T) {
	for name, c := range refactorings {
		t.Run(name, func(t *testing.T) {
			g := refactoring(t, name)
			store, whole := embedded.New(g), in(t, g, discover.Options{})
			for _, r := range []*discover.Result{whole, sampled(t, g, discover.Options{Sample: 100})} {
				if diff := cmp.Diff(c.want, steps(r)); diff != "" {
					t.Fatalf("(-want +got):\n%s\n%s", diff, r.Schema)
				}
				says(t, r, c.says)
				sound(t, store, r)
			}
			if file := sound(t, store, whole); len(c.want) > 0 {
				if again := in(t, g, discover.Options{Known: file}); len(again.Dependencies) > 0 {
					t.Errorf("its own schema leaves:\n%s", again.Schema)
				}
				roundTrip(t, store, file, g.Clone, func() {})
			}
		})
	}
}

// One graph has a case of each query that the server is asked.
func TestRefactoringsFromASampleOfNeo4j(t *testing.T) {
	g := &graph.Graph{}
	for _, name := range []string{"an edge that agrees, against the arrow", "a list with a stray value", "a condition", "a child that only some holders of a parent have"} {
		part := refactoring(t, name)
		g.Nodes, g.Edges = append(g.Nodes, part.Nodes...), append(g.Edges, part.Edges...)
	}
	for _, n := range g.Nodes {
		n.ID = ""
	}
	want := steps(in(t, g, discover.Options{MaxDeterminant: 1}))
	got := must(discover.Run(t.Context(), inNeo4j(t, g), discover.Options{Sample: 100, MaxDeterminant: 1}))(t)
	if diff := cmp.Diff(want, steps(got)); diff != "" || len(want) != 4 {
		t.Errorf("(-embedded +neo4j):\n%s\n%s", diff, got.Schema)
	}
}

func TestWhatSomeRowsLackMovesInASecondRun(t *testing.T) {
	g, _ := flat("visits", domains["visits"].rows(world{rand.New(rand.NewPCG(1, 2)), 0.25}), styles["snake"])
	store, r := embedded.New(g), in(t, g, discover.Options{})
	says(t, r, "Left in place, since some nodes have none: pager.")
	roundTrip(t, store, sound(t, store, r), g.Clone, func() {
		want := []string{"(v:visits:pager)-[:HAS_DOCTOR]->(d:Doctor) :: d => v.pager INTO (d)"}
		if diff := cmp.Diff(want, steps(in(t, g, discover.Options{}))); diff != "" {
			t.Errorf("(-want +got):\n%s", diff)
		}
	})
}

// census counts the nodes by their labels, and the edges by those of their ends.
func census(g *graph.Graph) map[string]int {
	counts := map[string]int{}
	g = graphtest.Visible(g)
	for _, n := range g.Nodes {
		counts[strings.Join(n.Labels, ":")]++
	}
	for _, e := range g.Edges {
		counts[e.Source.Labels[0]+">"+e.Target.Labels[0]]++
	}
	return counts
}

func TestOrderLines(t *testing.T) {
	g := must(graph.ReadFiles(filepath.Join(datasets.Dir(t), "models", "OrderLine.csv")))(t)
	store := embedded.New(g)
	roundTrip(t, store, sound(t, store, in(t, g, discover.Options{})), g.Clone, func() {
		if diff := cmp.Diff(map[string]int{
			"OrderLine": 2155, "Order": 830, "Customer": 89, "Product": 77, "Category": 8, "Supplier": 29,
			"OrderLine>Order": 2155, "OrderLine>Product": 2155, "Order>Customer": 830, "Product>Category": 77, "Product>Supplier": 77,
		}, census(g)); diff != "" {
			t.Errorf("(-want +got):\n%s", diff)
		}
		if again := steps(in(t, g, discover.Options{})); len(again) > 0 {
			t.Errorf("the model leaves %q", again)
		}
	})
}
