# shellcheck shell=bash
# Steps that run side by side, in any number of processes, and their summary.
# They share the folder $GOFD_STEPS.

# step NAME COMMAND... prints the command's output in one piece, when it has ended. It never fails.
step() {
	local name=$1 start=$SECONDS result=ok log
	shift
	log=$(mktemp "$GOFD_STEPS/log.XXXXXX")
	echo "-- $name"
	"$@" >"$log" 2>&1 </dev/null || result=FAILED
	printf '\n== %s\n%s\n' "$name" "$(<"$log")"
	record "$result" $((SECONDS - start)) "$name" "$log"
}

# record RESULT SECONDS NAME LOG
record() { printf '%s\t%s\t%s\t%s\n' "$@" >>"$GOFD_STEPS/table"; }

# shared_step NAME COMMAND... is a step for whichever process comes to it first.
shared_step() {
	if mkdir "$GOFD_STEPS/taken $1" 2>/dev/null; then step "$@"; fi
}

# summary repeats what failed, since a long log may be cut to its end. It fails if a step did.
summary() {
	local result seconds name log
	while IFS=$'\t' read -r result seconds name log; do
		[[ $result == FAILED ]] || continue
		printf '\n== FAILED: %s\n' "$name"
		{ grep -E -A6 '^ *(--- FAIL|FAIL |✖|panic:|WARNING: DATA RACE)' "$log" || tail -n 20 "$log"; } | cut -c1-300 | sed -n 1,40p
	done <"$GOFD_STEPS/table"
	echo
	awk -F'\t' '{ printf "%-6s %5d s  %s\n", $1, $2, $3 }' "$GOFD_STEPS/table"
	if grep -q ^FAILED "$GOFD_STEPS/table"; then
		echo "Some checks failed, in $SECONDS s."
		return 1
	fi
	echo "All checks passed in $SECONDS s."
}
