package neo4jtest

import (
	"cmp"
	"fmt"
	"os"
	"slices"
)

// The releases of Neo4j Community that tests can start.
const (
	Release5    = "5.26.30"
	Release2026 = "2026.08.1"
)

// Options describe a server to start. The zero value suits most tests.
type Options struct {
	Release  string   // by default NEO4J_TEST_RELEASE, and failing that Release5
	Heap     string   // as for Java's -Xmx, such as "512m"; by default 1g
	FullJIT  bool     // Java's usual compiler and collector, for benchmarks
	Suite    bool     // tuned to plan thousands of queries on small graphs; the heap is then 3g by default
	Routing  bool     // a neo4j:// URI in place of bolt://
	TLS      bool     // required, with a self-signed certificate: the URI's scheme ends in +ssc
	Settings string   // more lines for neo4j.conf
	Import   []string // arguments for "neo4j-admin database import full", which fills the database first
}

// A release is a version of Neo4j and how to run it.
type release struct {
	version   string
	java      int // the oldest Java that runs it
	mainClass string
	settings  string
}

var releases = map[string]release{
	Release5: {Release5, 17, "org.neo4j.server.CommunityEntryPoint", ""},
	// By default this one announces itself on the local network.
	Release2026: {Release2026, 21, "org.neo4j.server.Neo4jCommunity", "server.fleet_discovery.enabled=false\ndbms.fleet_manager.enabled=false\n"},
}

func (o Options) release() (release, error) {
	version := cmp.Or(o.Release, os.Getenv("NEO4J_TEST_RELEASE"), Release5)
	r, ok := releases[version]
	if !ok {
		return r, fmt.Errorf("the release of Neo4j must be %s or %s, not %q", Release5, Release2026, version)
	}
	return r, nil
}

func (o Options) uri(addr string) string {
	scheme := "bolt"
	if o.Routing {
		scheme = "neo4j"
	}
	if o.TLS {
		scheme += "+ssc"
	}
	return scheme + "://" + addr
}

// quickStart suits a process that runs many different things once each, which
// the optimizing compiler only slows down.
var quickStart = []string{"-XX:TieredStopAtLevel=1", "-XX:ReservedCodeCacheSize=256m", "-XX:+UseSerialGC"}

// throughput suits the query planner, which allocates much and keeps little.
// The system may lack huge pages, and compact headers came with Java 24, as an experiment.
var throughput = []string{
	"-XX:+UseParallelGC", "-XX:+IgnoreUnrecognizedVMOptions", "-XX:+UseTransparentHugePages",
	"-XX:+UnlockExperimentalVMOptions", "-XX:+UseCompactObjectHeaders",
}

// lessInlining nearly halves the work of the optimizing compiler, which shares the cores with the tests.
var lessInlining = []string{"-XX:FreqInlineSize=100", "-XX:InlineSmallCode=1000", "-XX:MaxInlineLevel=9"}

// unverified saves a part of each start. The jars are the released ones.
var unverified = []string{"-XX:+UnlockDiagnosticVMOptions", "-XX:-BytecodeVerificationRemote"}

func (o Options) javaFlags() []string {
	if o.Suite {
		heap := cmp.Or(o.Heap, "3g")
		return slices.Concat([]string{"-Xms" + heap, "-Xmx" + heap}, throughput, lessInlining, unverified)
	}
	flags := []string{"-Xmx" + cmp.Or(o.Heap, "1g")}
	if o.FullJIT {
		return append(flags, "-XX:+UseG1GC")
	}
	return slices.Concat(flags, quickStart, unverified)
}

// By default a server reports usage. Tests of a wrong password must not lock the account.
const settings = `server.bolt.enabled=true
server.bolt.listen_address=%[1]s
server.bolt.advertised_address=%[1]s
server.default_listen_address=127.0.0.1
server.http.enabled=false
server.https.enabled=false
dbms.usage_report.enabled=false
dbms.security.auth_enabled=true
dbms.security.auth_max_failed_attempts=0
server.memory.pagecache.size=%[2]s
db.tx_log.preallocate=false
`

// A change of the schema drops the plans, but not the parsed queries. A small graph's
// statistics always seem to have changed much, and by default that drops a plan after ten seconds.
const suiteSettings = `server.memory.query_cache.per_db_cache_num_entries=20000
dbms.cypher.min_replan_interval=10m
`

func (o Options) settings(r release, addr string) string {
	pageCache := "256m"
	if o.FullJIT {
		pageCache = "1g"
	}
	text := fmt.Sprintf(settings, addr, pageCache) + r.settings + o.Settings + "\n"
	if o.Suite {
		text += suiteSettings
	}
	if o.TLS {
		text += tlsSettings
	}
	return text
}
