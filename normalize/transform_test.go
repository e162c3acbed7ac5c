package normalize_test

import (
	"testing"

	"github.com/gofd-lang/gofd/internal/testing/graphtest"
)

var transformations = []struct{ name, schema, before, after string }{
	{"within-n", `(p:Pet:breed&size) :: p.breed => p.size`,
		`(:Pet {n: 1, breed: 'pug', size: 's'}), (:Pet:Old {n: 2, breed: 'pug', size: 's'}), (:Pet {n: 3, breed: 'dane'}), (:Toy {breed: 'pug', size: 'x'})`,
		`(:Pet {n: 1})-[:HAS_BREED]->(f:PetBreed {breed: 'pug', size: 's'}), (:Pet:Old {n: 2})-[:HAS_BREED]->(f),
		 (:Pet {n: 3, breed: 'dane'}), (:Toy {breed: 'pug', size: 'x'})`},
	{"within-e, with a self-loop and parallel edges", `()-[r:ROAD:class&limit]->() :: r.class => r.limit AS RoadClass VIA IS`,
		`(a:A)-[:ROAD {class: 1, limit: 50, km: 2}]->(b:B), (a)-[:ROAD {class: 1, limit: 50, km: 2}]->(b), (a)-[:ROAD {class: 1, limit: 50}]->(a), (b)-[:ROAD {class: 2}]->(a)`,
		`(a:A)-[:SRC_ROAD]->(r:ROAD {km: 2})-[:TGT_ROAD]->(b:B), (a)-[:SRC_ROAD]->(s:ROAD {km: 2})-[:TGT_ROAD]->(b), (a)-[:SRC_ROAD]->(l:ROAD)-[:TGT_ROAD]->(a),
		 (r)-[:IS]->(f:RoadClass {class: 1, limit: 50}), (s)-[:IS]->(f), (l)-[:IS]->(f), (b)-[:ROAD {class: 2}]->(a)`},
	{"between-n-ep", `(s:Shop)<-[b:BUYS:currency]-(:Client) :: s => b.currency`,
		`(s:Shop)<-[:BUYS {currency: 'EUR', n: 1}]-(c:Client), (s)<-[:BUYS {currency: 'EUR'}]-(c), (s)<-[:BUYS]-(c), (s)<-[:BUYS {currency: 'USD'}]-(:Robot), (:Shop)`,
		`(s:Shop {currency: 'EUR'})<-[:BUYS {n: 1}]-(c:Client), (s)<-[:BUYS]-(c), (s)<-[:BUYS]-(c), (s)<-[:BUYS {currency: 'USD'}]-(:Robot), (:Shop)`},
	{"between-n-ep onto a key that is in use", `(s:Shop)<-[b:BUYS:currency]-() :: s => b.currency`,
		`(:Shop)<-[:BUYS {currency: 'EUR'}]-(), (:Shop {currency: 'own'})`,
		`(:Shop {buysCurrency: 'EUR'})<-[:BUYS]-(), (:Shop {currency: 'own'})`},
	{"between-np-ep", `(s:Shop:country)<-[b:BUYS:vat]-() :: s.country => b.vat`,
		`(s:Shop {country: 'AT'})<-[:BUYS {vat: 20}]-(c), (:Shop {country: 'AT', n: 2})<-[:BUYS {vat: 20}]-(c), (s)<-[:BUYS {n: 3}]-(c), (:Shop {country: 'AT', n: 4})`,
		`(s:Shop)<-[:BUYS]-(c), (t:Shop {n: 2})<-[:BUYS]-(c), (s)<-[:BUYS {n: 3}]-(c), (:Shop {country: 'AT', n: 4}),
		 (s)-[:HAS_COUNTRY]->(f:ShopCountry {country: 'AT', vat: 20}), (t)-[:HAS_COUNTRY]->(f)`},
	{"between-ep-np", `()-[c:CALLS:prefix]->(p:Phone:city) :: c.prefix => p.city`,
		`(a)-[:CALLS {prefix: 1}]->(p:Phone {city: 'Wien'}), (a)-[:CALLS]->(p), (:Phone {city: 'Graz'})`,
		`(a)-[:SRC_CALLS]->(r:CALLS)-[:TGT_CALLS]->(p:Phone), (r)-[:HAS_PREFIX]->(:CallsPrefix {prefix: 1, city: 'Wien'}), (a)-[:CALLS]->(p), (:Phone {city: 'Graz'})`},
	{"between-ep-n", `()-[p:PAYS:iban]->(a:Account) :: p.iban => a`,
		`(x)-[:PAYS {iban: 'a', n: 1}]->(a:Account), (x)-[:PAYS {iban: 'a', n: 2}]->(a)`,
		`(x)-[:SRC_PAYS]->(r:PAYS {n: 1})-[:TGT_PAYS]->(a:Account), (x)-[:SRC_PAYS]->(s:PAYS {n: 2})-[:TGT_PAYS]->(a),
		 (r)-[:HAS_IBAN]->(f:PaysIban {iban: 'a'}), (s)-[:HAS_IBAN]->(f)`},
	{"two determinants, one fact", "()-[e:AT:code]->(p:Port:code) :: p.code => e.code\n()-[x:AT:code]->(y:Port:code) :: x.code => y.code",
		`()-[:AT {code: 'VIE'}]->(:Port {code: 7})`,
		`()-[:SRC_AT]->(r:AT)-[:TGT_AT]->(p:Port), (p)-[:HAS_CODE]->(f:PortCode {portCode: 7, atCode: 'VIE'}), (r)-[:HAS_CODE_2]->(f)`},
	{"an edge is reified once", "()-[e:T:a&b]->() :: e.a => e.b\n()-[e:T:c&d]->() :: e.c => e.d",
		`()-[:T {a: 1, b: 2, c: 3, d: 4}]->()`,
		`()-[:SRC_T]->(r:T)-[:TGT_T]->(), (r)-[:HAS_A]->(:TA {a: 1, b: 2}), (r)-[:HAS_C]->(:TC {c: 3, d: 4})`},
	{"edges of any type", `()-[e::a&b]->() :: e.a => e.b`,
		`(n)-[:S {a: 1, b: 2}]->(n), (n)-[:T {a: 1, b: 2}]->(n)`,
		`(n)-[:SRC_S]->(s:S)-[:TGT_S]->(n), (n)-[:SRC_T]->(t:T)-[:TGT_T]->(n), (s)-[:HAS_A]->(f:A {a: 1, b: 2}), (t)-[:HAS_A]->(f)`},
	{"a step that follows from another skips the match", "(n:N:a&b&c) :: n.a => n.c\n(n:N:a&c&d) :: n.a, n.d => n.c",
		`(:N {a: 1, b: 0, c: 2, d: 3}), (:N {a: 1, c: 2, d: 3})`,
		`(:N {b: 0, d: 3})-[:HAS_A]->(:NA {a: 1, c: 2}), (:N)-[:HAS_A_D]->(:NAD {a: 1, d: 3, c: 2})`},
	{"a chain links from the holder", "(n:N:a&b) :: n.a => n.b\n(n:N:b&c) :: n.b => n.c",
		`(:N {a: 1, b: 2, c: 3})`,
		`(n:N)-[:HAS_A]->(:NA {a: 1, b: 2}), (n)-[:HAS_B]->(:NB {b: 2, c: 3})`},
	{"a scope sees the edges that another step reifies", "(x)-[:S:k]->(y)-[e:T:a&b]->() :: e.a => e.b\n()-[s:S:k&l]->() :: s.k => s.l",
		`()-[:S {k: 1, l: 2}]->()-[:T {a: 3, b: 4}]->()`,
		`()-[:SRC_S]->(s:S)-[:TGT_S]->()-[:SRC_T]->(t:T)-[:TGT_T]->(), (s)-[:HAS_K]->(:SK {k: 1, l: 2}), (t)-[:HAS_A]->(:TA {a: 3, b: 4})`},
	{"generated names give way", `()-[e:T:a&b]->() :: e.a => e.b`,
		`(n:T:TA)-[:T {a: 1, b: 2}]->(n), (n)-[:HAS_A]->(n), (n)-[:SRC_T]->(n)`,
		`(n:T:TA)-[:SRC_T_2]->(r:T2)-[:TGT_T]->(n), (r)-[:HAS_A_2]->(:TA2 {a: 1, b: 2}), (n)-[:HAS_A]->(n), (n)-[:SRC_T]->(n)`},
	{"names are only text", "(n:`a``) DETACH DELETE (n`:`größe kg`&`名'`) :: n.`größe kg` => n.`名'`",
		"(:`a``) DETACH DELETE (n` {`größe kg`: '$x', `名'`: '`'})",
		"(:`a``) DETACH DELETE (n`)-[:HAS_GRÖßE_KG]->(:ADETACHDELETENGrößeKg {`größe kg`: '$x', `名'`: '`'})"},
}

func TestTransformations(t *testing.T) {
	for _, tt := range transformations {
		t.Run(tt.name, func(t *testing.T) {
			onBothStores(t, func(s *subject) {
				before := s.load(tt.before)
				s.normalize(tt.schema)
				s.shows(graphtest.Parse(s, tt.after))
				if again := s.prepare(tt.schema); again.Changes || !again.Extends {
					s.Errorf("a second run: Changes is %t and Extends is %t", again.Changes, again.Extends)
				}
				s.undo()
				s.is(before)
			})
		})
	}
}
