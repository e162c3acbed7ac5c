package normalize_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/gofd-lang/gofd/normalize"
)

const shop = `(a:Customer {id: 'A'}), (b:Customer {id: 'B'}), (s:Shipper {shipperID: 1}), (t:Shipper {shipperID: 2}),
	(:Aisle {aisleID: 1}), (:Aisle {aisleID: 2}), (:Region {land: 'NO', no: 1, tax: 25}), (:Region {land: 'SE', no: 1, tax: 12}),
	(:Depot {name: 'X'}), (:Depot {name: 'X'}), (p:Product {productID: 7, price: 3}),
	(a)-[:PURCHASED]->(o:Order {customerID: 'A', city: 'Oslo', via: 1, floor: 1, land: 'NO', no: 1, tax: 25, depot: 'X', payerCustomerID: 'B'}),
	(a)-[:PURCHASED]->(q:Order {customerID: 'A', city: 'Oslo', via: 2, floor: 1, land: 'NO', no: 1, tax: 20, depot: 'X', payerCustomerID: 'C'}),
	(b)-[:VIEWED]->(o), (a)-[:VIEWED]->(o), (a)-[:VIEWED]->(q), (b)-[:VIEWED]->(q), (o)-[:SENT_BY]->(s), (q)-[:SENT_BY]->(t),
	(o)-[:ORDERS {productID: 7, price: 2}]->(p), (q)-[:ORDERS {productID: 7, price: 2}]->(p)`

func TestHintsUseWhatTheGraphHas(t *testing.T) {
	// Each is a scope and a rule, the clauses that it has, and those that it should have.
	cases := [][3]string{
		{"(o:Order:customerID&city) :: o.customerID => o.city", "", "INTO (:Customer:id) VIA <-PURCHASED"},
		{"(o:Order:customerID) :: o.customerID", "AS Customer VIA BY", "INTO (:Customer:id) VIA <-PURCHASED"}, // refused as it is
		{"(o:Order:via) :: o.via", "AS Carrier", "INTO (:Shipper:shipperID) VIA SENT_BY"},
		{"(o:Order:land&no) :: o.land, o.no", "VIA IN", "INTO (:Region) VIA IN"},
		{"()-[e:ORDERS:productID]->(p:Product) :: p => e.productID", "", "INTO (p)"},
		{"()-[e:ORDERS:productID]->(p:Product) :: p => e.productID", "// gofd:ignore second-key", ""},
		{"()-[e:ORDERS:price]->(p:Product) :: p => e.price", "", ""},                        // another value
		{"()-[e:ORDERS:productID&price]->(p:Product) :: p => e.productID, e.price", "", ""}, // INTO would be refused
		{"(o:Order:land&no&tax) WHERE o.tax = 20 :: o.land, o.no => o.tax", "", ""},         // likewise
		{"(o:Order:floor) :: o.floor", "AS Floor", ""},                                      // small numbers, by chance
		{"(o:Order:depot) :: o.depot", "AS Store", ""},                                      // no key
		{"(o:Order:payerCustomerID) :: o.payerCustomerID", "AS Payer", ""},                  // one dangles
	}
	check := func(s *subject, cases [][3]string) {
		s.load(shop)
		for _, c := range cases {
			var got string
			for _, h := range s.prepare(c[0] + " " + c[1]).Hints {
				got += strings.TrimPrefix(h.Statement, c[0]+" ")
				if plan := s.prepare(h.Statement); len(plan.Refusals)+len(plan.Hints) > 0 || !plan.Changes {
					s.Errorf("%s has %+v and %+v", h.Statement, plan.Refusals, plan.Hints)
				}
			}
			if got != c[2] {
				s.Errorf("%s %s gets %q, want %q", c[0], c[1], got, c[2])
			}
		}
	}
	t.Run("embedded", func(t *testing.T) { check(inMemory(t), cases) })
	// These send every kind of query.
	t.Run("neo4j", func(t *testing.T) { check(inNeo4j(t), cases[2:5]) })
}

func TestARefusedHintLeavesTheOthers(t *testing.T) {
	s := inMemory(t)
	s.load(shop)
	hints := s.prepare(`()-[e:ORDERS:productID&price]->(p:Product) :: p => e.productID, e.price
(o:Order:customerID&city) :: o.customerID => o.city AS Buyer
(o:Order:city) :: o.city AS City FROM Buyer`).Hints
	if !slices.EqualFunc(hints, []string{"2 second-node"}, func(h normalize.Hint, want string) bool {
		return fmt.Sprint(h.Line, " ", h.Code) == want && strings.HasSuffix(h.Message, "Change each FROM Buyer to FROM Customer too.")
	}) {
		t.Errorf("got %+v", hints)
	}
}
