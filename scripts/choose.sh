# shellcheck shell=bash
# The rules that choose tests for the race detector and for the second release of Neo4j.
# They read the source, so a new test or package needs no entry here.

# What a test file mentions if it uses the shared server.
uses_server='inNeo4j|onBothStores|neo4jtest\.Get|^package neo4j'

# packages prints each package, after "server" if its tests use Neo4j and "other" if not.
packages() {
	go list -f '{{.ImportPath}} {{.TestImports}} {{.XTestImports}}' ./... | awk '{ print (/\/neo4jtest[] ]/ ? "server" : "other"), $1 }'
}

server_packages() { packages | sed -n 's/^server //p'; }
other_packages() { packages | sed -n 's/^other //p'; }

# concurrent_packages prints the product's packages that start a goroutine.
concurrent_packages() {
	local dir
	for dir in $(go list -f '{{.Dir}}' ./... | sed "s|^$(go list -m -f '{{.Dir}}')|.|" | grep -Ev '^\./(internal/(testing|bench)|editors)'); do
		if grep -Eqs '^\s*go [a-z]|\.Go\(' --exclude='*_test.go' "$dir"/*.go; then echo "$dir"; fi
	done
}

# server_tests race|plain prints a line for each package: its folder, and a pattern for go test -run.
#
# It takes each test file under normalize that uses the server, and elsewhere each test that feeds
# cypher-shell. It leaves out what sends no new kind of statement, or would not use this server:
# random cases, tests on the data sets or on frozen records, tests that stop a run at a chosen batch,
# and tests with a server of their own. In normalize itself it also leaves out the tests of what gofd
# refuses, warns of or writes as a schema or a migration, and those that edit a graph in the client,
# unless they have rare values, constraints of their own, or a run with every kind of phase.
server_tests() {
	local file
	grep -rlE --include='*_test.go' "$uses_server" normalize cmd | sort | while read -r file; do
		if ! grep -q 'serverSeeds' "$file"; then tests_in "$file"; fi
	done | awk -v kind="$1" '
		$1 == kind { names[$2] = names[$2] separator[$2] $3; separator[$2] = "|" }
		END { for (dir in names) print dir, "^(" names[dir] ")$" }
	' | sort
}

# tests_in FILE prints the kind, the folder and the name of each test that it takes. For the race detector
# are the store's own tests, the files in which an application works beside a run, and a test that starts a goroutine.
tests_in() {
	local usual=plain
	if [[ $1 == normalize/neo4j/* ]] || grep -q '\.application(' "$1"; then usual=race; fi
	awk -v dir="./$(dirname "$1")" -v usual="$usual" '
		/^func Test.*testing\.T\)/ { name = $2; sub(/\(.*/, "", name); kind = usual; wanted = (dir ~ /^\.\/normalize/); barred = decides = rare = 0 }
		/CypherShell\(/ { wanted = 1 }
		/go func|\.Go\(/ { kind = "race" }
		/^func Test[A-Za-z]*Random|datasets\.|frozen\(|stopWhen\(|atEachStop\(|twinConstraints\(|neo4jtest\.Own/ { barred = 1 }
		/Refusals|refuses\(|Warnings|\.Schema|[mM]igrat|\.edit\(/ { decides = (dir == "./normalize") }
		/EveryValue|NaN|bytes\(|CREATE CONSTRAINT|everyPhase/ { rare = 1 }
		/^}/ || /^func .*}$/ {
			if (name != "" && wanted && !barred && (kind == "race" || rare || !decides)) print kind, dir, name
			name = ""
		}
	' "$1"
}
