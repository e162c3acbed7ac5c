# shellcheck shell=bash
# The rules that choose tests for the race detector and for the second release of Neo4j.
# They read the source, so a new test or package needs no entry here.

# What a test file mentions if it uses the shared server, and if it works beside a run.
uses_server='inNeo4j|onBothStores|neo4jtest\.Get|^package neo4j'
works_beside='go func|\.Go\(|\.application\('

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
# random cases, tests on the data sets, and tests with a server of their own.
# Those of the store itself, and the files that work beside a run, are for the race detector.
server_tests() {
	local file kind
	grep -rlE --include='*_test.go' "$uses_server" normalize cmd | sort | while read -r file; do
		if grep -q 'serverSeeds' "$file"; then continue; fi
		kind=plain
		if [[ $file == normalize/* ]] && { [[ $file == normalize/neo4j/* ]] || grep -Eq "$works_beside" "$file"; }; then kind=race; fi
		if [[ $kind == "$1" ]]; then tests_in "$file"; fi
	done | awk '{ names[$1] = names[$1] (names[$1] == "" ? "" : "|") $2 } END { for (dir in names) print dir, "^(" names[dir] ")$" }' | sort
}

tests_in() {
	awk -v dir="./$(dirname "$1")" '
		/^func Test.*testing\.T\)/ { name = $2; sub(/\(.*/, "", name); wanted = dir ~ /^\.\/normalize/; barred = 0 }
		/CypherShell\(/ { wanted = 1 }
		/^func Test[A-Za-z]*Random|datasets\.|neo4jtest\.Own/ { barred = 1 }
		/^}/ || /^func .*}$/ { if (name != "" && wanted && !barred) print dir, name; name = "" }
	' "$1"
}
