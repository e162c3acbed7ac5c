# shellcheck shell=bash
# What the editors' test scripts share. Source it at the root of the checkout.
# It sets $work, a folder that goes when the script ends.

. scripts/tools.sh

if [[ -z ${NEO4J_TEST_URI-} ]]; then
	exec go run ./internal/testing/neo4jtest/serve "$self" "$@"
fi

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# testdb refuses a test database that is also the user's, so it runs before that name is hidden.
export GOFD_TEST_DB=$work/testdb GOFD_TEST_DATA=$PWD/editors/testdata
go build -o "$GOFD_TEST_DB" ./editors/internal/testdb
"$GOFD_TEST_DB" 'RETURN 1' >/dev/null
unset NEO4J_URI NEO4J_USERNAME NEO4J_PASSWORD NEO4J_DATABASE
