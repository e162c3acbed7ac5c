# shellcheck shell=bash
# Installs the tools that scripts/test needs, where they are missing.

cache=${GOFD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/gofd}

# apt_install PACKAGE fails where there is no apt, or no right to use it.
apt_install() {
	local sudo=()
	command -v apt-get >/dev/null || return 1
	if ((EUID != 0)); then sudo=(sudo); fi
	echo "Installing $1" >&2
	"${sudo[@]}" apt-get update -qq && "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$1"
}

missing() {
	echo "This needs $1. Install it and try again. The tests that need Go alone are: go test -short ./..." >&2
	exit 2
}

# need_command COMMAND DESCRIPTION [DEBIAN_PACKAGE]
need_command() {
	command -v "$1" >/dev/null || { [[ -n ${3-} ]] && apt_install "$3"; } || missing "$2"
}

# has_java OLDEST looks where internal/testing/neo4jtest does.
has_java() {
	local java version
	for java in "${JAVA_HOME-}/bin/java" java /usr/lib/jvm/*/bin/java \
		/Library/Java/JavaVirtualMachines/*/Contents/Home/bin/java /opt/homebrew/opt/openjdk*/bin/java; do
		version=$("$java" -version 2>&1 | sed -n 's/.*version "\([0-9]*\).*/\1/p') || continue
		if ((${version:-0} >= $1)); then return; fi
	done
	return 1
}

# need_conda PACKAGE=VERSION DESCRIPTION installs conda-forge's build of a program
# for which Debian's is too old, and sets $prefix to its folder.
need_conda() {
	prefix=$cache/${1/=/-}
	[[ -f $prefix/installed ]] && return
	command -v micromamba >/dev/null || missing "$2, or micromamba to install it"
	echo "Installing $1 into $prefix" >&2
	rm -rf "$prefix"
	micromamba create --quiet --yes --root-prefix "$cache/mamba" --prefix "$prefix" \
		--override-channels --channel conda-forge "$1" >&2 || missing "$2"
	touch "$prefix/installed"
}

# need_java OLDEST
need_java() {
	has_java "$1" && return
	need_conda openjdk=25.0.2 "Java $1 or later"
	export JAVA_HOME=$prefix/lib/jvm
	has_java "$1" || missing "Java $1 or later"
}
