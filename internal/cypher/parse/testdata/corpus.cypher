// Queries that Cypher 5 or Cypher 25 takes, in the order of the manual.

// MATCH
MATCH (n) RETURN n;
match (movie:Movie) return movie.title;
MATCH (:Person {name: 'Oliver Stone'})--(n) RETURN n AS connected;
MATCH (:Person {name: $name})-->(movie:Movie) RETURN movie.title AS title;
MATCH (a)<-[r:ACTED_IN|DIRECTED]-(b) RETURN type(r);
MATCH (a)<-[r]->(b), (b)<--(c), (c)<-->(d) RETURN *;
MATCH (a)-[:`TYPE WITH SPACE` {since: 2001}]-(b) RETURN a, b;
MATCH (a $props)-[r $more]->(b) RETURN a;
MATCH path = (a)-[:T]->(b)<-[:U]-(c) RETURN nodes(path), relationships(path);
MATCH (a:Person WHERE a.age > 3)-[r:KNOWS WHERE r.since < 2000]->(b WHERE b:Admin) RETURN b;
MATCH (WHERE true)-[WHERE false]->() RETURN 1;
MATCH (a) OPTIONAL MATCH (a)-[r:T]->(b) WHERE b.x IS NULL RETURN a, r;
MATCH (a)< - [r] - (b) - - > (c) RETURN r;
MATCH (a)⟨—[r]—(b)–[s]–⟩(c)＜－－(d) RETURN r;
MATCH REPEATABLE ELEMENTS (a)-->{1,3}(b) RETURN a;
MATCH REPEATABLE ELEMENT BINDINGS (a)-->(b) RETURN a;
MATCH DIFFERENT RELATIONSHIPS p = (a)-->(b), (c) RETURN p;
MATCH DIFFERENT RELATIONSHIP (a)-->(b) RETURN a;

// Labels
MATCH (n:A:B:C) RETURN n;
MATCH (n:A&B|!C) RETURN n;
MATCH (n:(A|B)&!(C&D)) RETURN n;
MATCH (n:%), (m:!%), (o:!!A) RETURN n;
MATCH (n IS A|B)-[r IS !T]->(IS C) RETURN n;
MATCH ()-[r:A|:B]->() RETURN r;
MATCH (n:$($label))-[r:$any($types)]->(m:$all(['A', 'B'])&C) RETURN n;
MATCH (n) WHERE n:A:B OR n:C|D AND NOT n:!E RETURN n:A&B AS both;
MATCH (n) WHERE n IS A&B RETURN n IS C;
MATCH (n) WHERE n IS NOT A RETURN n IS LABELED A|B, n IS NOT LABELED C;
MATCH (n) WHERE n:$(x.label) RETURN n;

// Repetition and selectors
MATCH (a)-[*]->(b)-[*2]-(c)-[*1..]-(d)-[*..3]-(e)-[r:T*0..5 {k: 1}]-(f)-[*..]-(g) RETURN a;
MATCH (a)-[:T]->+(b)-->*(c)<--{2}(d)--{1,}(e)-[r]->{,3}(f)-->{,}(g) RETURN a;
MATCH (a) ((x)-[r:NEXT]->(y) WHERE x.k < y.k){1,3} (b) RETURN r;
MATCH ((a)-->(b))+ ((c)<--(d))* RETURN a;
MATCH (p = (a)-->(b) WHERE length(p) > 1) RETURN p;
MATCH (((a)-->(b))) RETURN a;
MATCH p = shortestPath((a)-[*..5]-(b)) RETURN p;
MATCH p = allShortestPaths((a:A)-[:T*]->(b:B)), shortestPath((c)-[*]-(d)) RETURN p;
MATCH (a), (b) RETURN shortestPath((a)-[*]-(b)), length(allShortestPaths((a)-[:T*]->(b))[0]);
MATCH p = SHORTEST 1 (a)-[:T]-+(b) RETURN p;
MATCH p = SHORTEST 2 PATHS (a)--+(b) RETURN p;
MATCH p = SHORTEST 2 GROUPS (a)--+(b) RETURN p;
MATCH SHORTEST PATH GROUP (a)--+(b) RETURN a;
MATCH p = SHORTEST $k (a)--+(b) RETURN p;
MATCH p = ALL SHORTEST (a)--+(b) RETURN p;
MATCH ANY SHORTEST PATH (a)--+(b) RETURN a;
MATCH p = ANY (a)--+(b) RETURN p;
MATCH ANY 3 PATHS (a)--+(b) RETURN a;
MATCH ALL PATHS (a)--+(b) RETURN a;
MATCH p = ACYCLIC (a)-->+(b) RETURN p;
MATCH p = ANY SHORTEST TRAIL PATHS (a)-->+(b) RETURN p;
MATCH p = SHORTEST 2 WALK PATH GROUPS (a)-->{1,4}(b) RETURN p;
MATCH ALL TRAIL (a)-->+(b) RETURN a;

// Hints and SEARCH
MATCH (n:A) USING INDEX n:A(k) WHERE n.k = 1 RETURN n;
MATCH (n:A)-[r:T]->(m) USING TEXT INDEX SEEK n:A(k, j) USING RANGE INDEX r:T(k) USING POINT INDEX m:B(at) RETURN n;
MATCH (n:A)-->(m)<--(o) USING SCAN n:A USING JOIN ON m, o RETURN n;
MATCH (a)-[r]->(b) USING EXPAND FROM a TO b RETURN a;
MATCH (a)-[r]->(b) USING EXPAND INTO FROM a TO b VIA r RETURN a;
MATCH (n:Movie) SEARCH n IN (VECTOR INDEX plots FOR $v WHERE n.year > 1990 LIMIT 3) SCORE AS s WHERE n.seen RETURN n, s;
MATCH (n) WHERE n.seen SEARCH n IN (VECTOR INDEX `my index` FOR [1, 2] LIMIT $k) RETURN n;
MATCH (n) SEARCH n IN (FULLTEXT INDEX $i FOR 'word' WITH ANALYZER 'english' SKIP 1 LIMIT 3) RETURN n;

// Projections
MATCH (n) RETURN DISTINCT n.a AS a, n.b ORDER BY a DESC, n.b ASCENDING SKIP 1 LIMIT 2;
MATCH (n) RETURN *, n.a AS `a b`;
MATCH (n) RETURN DISTINCT *;
MATCH (n) RETURN DISTINCT (n.a), count(DISTINCT (n.b));
MATCH (n) RETURN ALL n.a, count(ALL n.b);
MATCH (n) WITH n ORDER BY n.a DESCENDING, n.b ASC OFFSET $o LIMIT toInteger(rand() * 3) WHERE n.c RETURN n;
MATCH (n) WITH *, 1 AS one WHERE one = 1 WITH DISTINCT n RETURN count(*);
MATCH (n) ORDER BY n.a SKIP 1 LIMIT 2 RETURN n;
MATCH (n) LIMIT 2 OFFSET 1 ORDER BY n.a ORDER BY n.b RETURN n;
MATCH (n) WITH n SKIP 1 ORDER BY n.a RETURN n;
MATCH (n) RETURN n.a, count(*) GROUP BY n.a ORDER BY n.a;
MATCH (n) WITH n.a AS a, count(*) AS c GROUP BY a, n.b WHERE c > 1 RETURN a;
MATCH (n) RETURN count(*) GROUP BY ();
MATCH (n) RETURN n.a, count(*) GROUP BY ALL;
UNWIND [1, 2] + $more AS x UNWIND x.items AS y RETURN y;
FOR x IN [1, 2] RETURN x;
MATCH (n) LET a = n.a, b = a = 1 FILTER b FILTER WHERE (a > 1) RETURN a;
MATCH (n) FINISH;

// Writes
CREATE (a:A:B {k: 1, j: [1, 2]})-[r:T {k: $v}]->(b:B), p = (c)<-[:U]-(d) RETURN p;
CREATE (n:Person $props);
CREATE (n:$($label) {k: 1})-[:$($type)]->(m);
CREATE index = (a)-[:T]->(b) RETURN index;
CREATE user = (a), constraint = (b);
INSERT (a:A&B {k: 1})-[:T {j: 2}]->(b IS B), (c)<-[r IS U]-(a);
MERGE (n:A {k: 1}) RETURN n;
MERGE p = (a)-[r:T]-(b) ON CREATE SET r.k = 1, a:New ON MATCH SET r.k = r.k + 1 ON CREATE SET b += $m RETURN p;
MATCH (n) SET n.a = 1, n.b = null, n = {a: 1}, n += $map, n:A:B, n IS C, n[$key] = 2, n:$($label):D;
MATCH (n) SET (CASE WHEN n.a THEN n END).k = 1, head(n.list).k = n.a = n.b;
MATCH (n) SET n.a.b = 1, n['a' + 'b'] = NOT (n.c);
MATCH (n) REMOVE n.a, n:A:B, n IS C, n[$key], n:$($labels), (n).b;
MATCH (n)-[r]->() DELETE r, n;
MATCH p = (n) DETACH DELETE nodes(p)[0];
MATCH (n) NODETACH DELETE n;
MATCH p = (a)-[*]->(b) FOREACH (n IN nodes(p) | SET n.marked = true);
FOREACH (x IN CASE WHEN n:A|B THEN [1] ELSE [] END | CREATE (m:M) SET m.k = n:C|D FOREACH (y IN [x] | MERGE (:N {y: y})));
LOAD CSV FROM 'file:///a.csv' AS row CREATE (:A {k: row[0]});
LOAD CSV WITH HEADERS FROM $url AS row FIELDTERMINATOR ';' MERGE (:A {k: row.k}) RETURN linenumber();

// Calls
CALL db.labels;
CALL db.labels() YIELD *;
CALL db.labels() YIELD label AS l WHERE l STARTS WITH 'A' RETURN l;
CALL `db`.`index`.fulltext.queryNodes('i', $q, {limit: 3}) YIELD node, score RETURN node.k, score;
MATCH (n) OPTIONAL CALL apoc.neighbors.tohop(n, 'T>', 1) YIELD node RETURN node;
CALL { RETURN 1 AS a } RETURN a;
MATCH (n) CALL { WITH n MATCH (n)-->(m) RETURN m UNION WITH n RETURN n AS m } RETURN m;
MATCH (n), (o) CALL (n, o) { CREATE (n)-[:T]->(o) } CALL (*) { RETURN 1 AS a } CALL () { FINISH } RETURN a;
MATCH (n) OPTIONAL CALL (n) { MATCH (n)-->(m) RETURN m } RETURN m;
MATCH (n) CALL (n) { DETACH DELETE n } IN TRANSACTIONS;
MATCH (n) CALL (n) { DELETE n } IN TRANSACTIONS OF 10 ROWS ON ERROR CONTINUE REPORT STATUS AS s RETURN s;
MATCH (n) CALL (n) { DELETE n } IN 3 CONCURRENT TRANSACTIONS ON ERROR BREAK OF $size ROW;
MATCH (n) CALL (n) { DELETE n } IN CONCURRENT TRANSACTIONS ON ERROR FAIL;
MATCH (n) CALL (n) { DELETE n } IN TRANSACTIONS ON ERROR RETRY FOR 2.5 SECONDS THEN CONTINUE;
MATCH (n) CALL (n) { DELETE n } IN TRANSACTIONS ON ERROR RETRY 3 SEC RETURN 1;
MATCH (n) CALL (n) { DELETE n } IN TRANSACTIONS ON ERROR RETRY THEN FAIL;
MATCH (n) CALL (n) { DELETE n } IN TRANSACTIONS ON ERROR RETRY RETURN 1;
MATCH (n) CALL (n) { DELETE n } IN CONCURRENT TRANSACTIONS DISJOINT BY (n.a, n.b);
MATCH (n) CALL (n) { DELETE n } IN CONCURRENT TRANSACTIONS DISJOINT BY AUTO;

// Composed queries
RETURN 1 AS a UNION RETURN 2 AS a UNION DISTINCT RETURN 3 AS a;
RETURN 1 AS a UNION ALL RETURN 2 AS a;
{ RETURN 1 AS a UNION RETURN 2 AS a } UNION ALL { RETURN 3 AS a };
USE g { MATCH (n) RETURN n } UNION USE h { MATCH (n) RETURN n };
MATCH (n) RETURN n NEXT MATCH (n)-->(m) RETURN m NEXT RETURN count(*) AS c;
WHEN $a THEN RETURN 1 AS x WHEN $b > 1 THEN { RETURN 2 AS x UNION RETURN 3 AS x } ELSE RETURN 4 AS x;
MATCH (n) CALL (n) { WHEN n.a THEN SET n.b = 1 ELSE SET n.c = 1 } RETURN n NEXT WHEN n.b THEN RETURN n;
USE neo4j MATCH (n) RETURN n;
USE composite.`part one` MATCH (n) RETURN n;
USE GRAPH (a.b) RETURN 1;
UNWIND graph.names() AS name CALL { USE graph.byName(name) MATCH (n) RETURN n } RETURN n;

// Literals
RETURN 1, -1, +1, - -1, 1_000, 0x1F, 0o17, 1.5, .5, 1e3, 1.5E-3, 6.022e+23, Inf, Infinity, NaN;
RETURN true, FALSE, Null, 'a', "b", 'it\'s', "a \"b\"", '\t\n\\', '\u00e9\uD83D\uDE00', 'é😀', '//', '/* ; */';
RETURN [], [1], [1, [2, 3]], {}, {a: 1, `b c`: {d: [e]}};
RETURN $a, $0, $`a b`, $ spaced, $limit;
RETURN s'Hello {n.name}, {a + 1}!', S"{ {k: x}.k }", s'plain \{text\}', s'a {s"b {c}"} d';
RETURN /* one */ 1 // two
  + 2;
MATCH (größe:Straße {名前: 'é'}) RETURN größe.höhe, größe.`a``b`, _x, a1;
\u0052ETURN n.\u0061, `a\u0060, 'b\u0027;

// Operators
RETURN a + b - c * d / e % f ^ g ^ -h, 'a' || b || c;
RETURN a OR b XOR c AND NOT d, NOT NOT a, NOT (a OR b), NOT(a) = b, NOT [a][0];
RETURN a = b, a <> b, a < b <= c, a > b, a >= b;
RETURN a != b;
RETURN a IN [1, 2], a + 1 IN b + c, a STARTS WITH 'a', a ENDS WITH b, a CONTAINS b.c, a =~ '(?i)a.*';
RETURN a IS NULL, a.b IS NOT NULL, a IS NULL = b IS NULL, NOT a + b IS NULL;
RETURN a IS NORMALIZED, a IS NOT NFKC NORMALIZED, a IS NFD NORMALIZED;
RETURN a.b.c, a[0], a['k'].j, a[1..2], a[..2], a[1..], a[..], a[-1][b..c + 1], $p.k, {a: 1}.a, [1][0], f(a).k;
RETURN (a), ((a + b)) * (c), (a.b) - -(c), (1)--(2), (a) < -(b), (a) - [1], (a)-[1]-(b);

// Types
RETURN a IS :: INTEGER, a IS NOT :: STRING NOT NULL, a :: BOOL!, a IS TYPED FLOAT, a IS NOT TYPED DATE;
RETURN a :: INT | FLOAT | LIST<STRING NOT NULL | BOOLEAN> NOT NULL, a :: INT! LIST ARRAY!, a :: ARRAY<LIST<ANY>>;
RETURN a :: LOCAL TIME, a :: ZONED DATETIME, a :: TIME WITH TIME ZONE, a :: TIMESTAMP WITHOUT TIMEZONE, a :: DURATION, a :: POINT;
RETURN a :: NODE, a :: ANY VERTEX, a :: RELATIONSHIP, a :: ANY EDGE, a :: MAP, a :: PATH, a :: NOTHING, a :: NULL, a :: VARCHAR;
RETURN a :: PROPERTY VALUE, a :: ANY PROPERTY VALUE, a :: ANY VALUE, a :: ANY<INT | SIGNED INTEGER>, a :: ANY VALUE<DATE>;
RETURN a :: VECTOR, a :: VECTOR<INT8>(3), a :: VECTOR(3, FLOAT32), a :: VECTOR<FLOAT NOT NULL>, a :: VECTOR(3), a :: UUID, a :: INT64;

// Functions
RETURN count(*), count(n), collect(DISTINCT n.k), rand(), date.truncate('day', d), apoc.coll.sum([1]), percentileCont(a, 0.5);
RETURN trim(a), trim(BOTH 'x' FROM a), trim(LEADING FROM a), trim('x' FROM a), trim(FROM a), trim(a.from);
RETURN normalize(a), normalize(a, NFKD);
RETURN vector([1, 2], 2, INT8), vector(a, 2, SIGNED INTEGER), vector(a, 2, FLOAT NOT NULL), vector_distance(a, b, COSINE), vector_norm(a, EUCLIDEAN);
MATCH (n) WHERE property_exists(n, name) RETURN n;
RETURN all(x IN l WHERE x > 0), any(x IN l WHERE x:A|B), none(x IN a + b WHERE x IN c), single(x IN l WHERE (x)-->());
RETURN reduce(sum = 0, x IN l | sum + x), reduce(a = n:A|B, x IN [y IN l | y] | a OR x:C|D);
RETURN allReduce(sum = 0, x IN l | sum + x.k, sum < 10);
MATCH (n) WHERE exists((n)-->()) AND exists(n.k) RETURN n;

// CASE
RETURN CASE WHEN a THEN 1 WHEN (b) THEN 2 ELSE 3 END, CASE WHEN NOT a THEN CASE b WHEN 1 THEN 2 END END.k;
RETURN CASE n.k WHEN 1, 2 THEN 'a' WHEN 'b' THEN 'c' ELSE null END, CASE (a) WHEN -1 THEN 1 END, CASE -a WHEN [1] THEN 1 END;
RETURN CASE a WHEN > 1, <= b + 1, = 3, <> 4 THEN 1 WHEN IS NULL, IS NOT NULL THEN 2 WHEN IS TYPED INT, :: FLOAT THEN 3 END;
RETURN CASE a WHEN STARTS WITH 'a', ENDS WITH b, =~ 'c' THEN 1 WHEN IS NOT NFC NORMALIZED THEN 2 END;
RETURN CASE a WHEN IN [1, b] THEN 1 WHEN CONTAINS 'a' THEN 2 WHEN :A|B, IS NOT C THEN 3 END;

// Comprehensions and projections
RETURN [x IN l], [x IN l WHERE x > 1], [x IN l | x.k], [x IN range(0, 9) WHERE x % 2 = 0 | x ^ 2], [x IN l, y];
RETURN [x IN l WHERE x:A | x.k], [x IN l WHERE x:A|B | x], [x IN l | x:A|B], [x IN l WHERE x:A|B AND x.k | x:C|D];
RETURN [x IN l WHERE x:A|B AND x:C | x], [x IN l WHERE x IS A | [y IN x.l | y]], [x IN l WHERE x:(A|B) | (x.k)];
RETURN [x IN l WHERE x :: INT | FLOAT | x], [x IN l WHERE x :: LIST<INT | FLOAT> | size(x)], [x IN l WHERE x IS NULL | x:A|B];
RETURN [x IN l WHERE x IS :: STRING | date(x)], [x IN l WHERE x:A | {k: x}], [x IN l WHERE x:A | x {.k}];
RETURN [x IN l WHERE x:A | CASE WHEN x:B|C THEN 1 END], [x IN l WHERE x:A | NOT x:D|E], [x IN l WHERE x:A|:F];
RETURN [x IN l WHERE CASE WHEN x:B|C THEN true END], [x IN l WHERE x:A|y], [x IN l WHERE x:A|D AND x:E|z], [x IN l:A|F];
RETURN [(a)-->(b) | b.k], [p = (a)<-[r:T|U]-(b:B|C) WHERE b:D|E | p], [(a)--(b) WHERE b.k > 1 | b:A|B];
RETURN [(a)-->(b)], [(a)-->(b) OR a:A|B], [(a), n:A|B], [p = (a)];
RETURN n {.a, .*, b: 1, c}, n {}, n {k: m {.j}, l: [(n)-->(o) | o {.k}]}.k;

// Patterns and queries in expressions
MATCH (a), (b) WHERE (a)-->(b) AND NOT (a)<-[:T*1..2]-(:B {k: 1})--(b) OR (a)--() RETURN size([(a)--(c) | c]);
MATCH (a) WHERE ({k: 1})-[r]-(a) AND ((a)-[]-(b)) AND (:A)<-[{k: 1}]-(a) RETURN a;
MATCH (a) WHERE EXISTS { (a)-->(b) } AND EXISTS { p = (a)-->(b), (c) WHERE b.k } RETURN a;
MATCH (a) WHERE NOT EXISTS { MATCH (a)-->(b) WHERE EXISTS { (b)-->() } RETURN b UNION MATCH (c) RETURN c AS b } RETURN a;
MATCH (a) RETURN COUNT { (a)--() } > 1, count { MATCH (a)-->(b) RETURN DISTINCT b }, COUNT { ANY SHORTEST (a)--+(b) };
MATCH (a) RETURN COLLECT { MATCH (a)-->(b) RETURN b.k ORDER BY b.k LIMIT 3 }[0], EXISTS { FINISH };
MATCH (a) RETURN COUNT { REPEATABLE ELEMENTS (a)--(b) }, EXISTS { WHEN a.k THEN RETURN 1 ELSE RETURN 2 };

// Keywords as names
MATCH (order:Order)-[in:IN]->(end:End {limit: 1, null: 2}) RETURN order.order, end.end AS end ORDER BY order.by LIMIT limit;
MATCH (where), (is), (where WHERE where), (is IS is), (match:Match)-[return]->(with) WITH with, match RETURN return;
RETURN not, case, distinct, all, any, count, exists, reduce, trim, shortestPath;
RETURN not AS a, case AS b, n.not - 1, n.case[0], 1 + not[0], {not: 1, case: 2, is: 3};
RETURN distinct AS a;
RETURN a$b, n.limit$x, $in$y;
RETURN CASE WHEN a THEN 1 ELSE not END, b;
MATCH (n) WHERE n.k IN$list RETURN n LIMIT$n;
MATCH (n) WITH collect(n) AS all WITH all MATCH (m) RETURN all[0], size(all), size(all[1..]);
RETURN count {.a}, exists {a}, collect {a: 1}, count {}, null {.a}, true.k;
RETURN CASE case WHEN when THEN then ELSE else END;
RETURN CASE when WHEN 1 THEN end END, CASE a WHEN in THEN is WHEN contains THEN starts END;
MATCH any = (a), shortest = (b), repeatable = (c) SET set.set = set, remove:Remove DELETE delete, detach;
UNWIND as AS as RETURN as AS as, and AND and, in IN in, [in IN in | in], is IS NULL;
RETURN any(a, b), all.k, reduce(a), trim(both), trim(leading FROM from), filter(a), shortestPath(a);
CALL call.call() YIELD yield AS where WHERE where RETURN union UNION RETURN next AS union;

// Commands
CREATE INDEX name IF NOT EXISTS FOR (n:A) ON (n.k);
CREATE INDEX FOR (n:A) ON (n.k);
CREATE VECTOR INDEX plots FOR (n:A) ON n.k OPTIONS {indexConfig: {`vector.dimensions`: 3}};
CREATE FULLTEXT INDEX words FOR (n:A|B) ON EACH [n.k];
CREATE CONSTRAINT FOR (n:A) REQUIRE n.k IS UNIQUE;
CREATE OR REPLACE DATABASE d;
CREATE USER u SET PASSWORD 'secret';
DROP CONSTRAINT c IF EXISTS;
SHOW INDEXES YIELD name WHERE name = 'a' RETURN name;
USE system SHOW DATABASES;
GRANT MATCH {*} ON GRAPH * NODES A TO r;
DENY WRITE ON GRAPH g TO r;
REVOKE ROLE r FROM u;
ALTER DATABASE d SET ACCESS READ ONLY;
RENAME ROLE a TO b;
START DATABASE d;
STOP DATABASE d;
TERMINATE TRANSACTIONS 'neo4j-transaction-1';
