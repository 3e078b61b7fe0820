# Shared by the scripts here: a scratch folder, and a test of a command's exit code and output.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# expect EXIT PATTERN COMMAND...: the pattern must occur on one of the command's two streams.
expect() {
    local wanted=$1 pattern=$2 exit=0
    shift 2
    "$@" >"$scratch/out" 2>"$scratch/err" || exit=$?
    if [ "$exit" != "$wanted" ] || ! grep -Eq -- "$pattern" "$scratch/out" "$scratch/err"; then
        echo "FAILED: $* should exit with $wanted and print /$pattern/, but exits with $exit:" >&2
        head -c 4000 "$scratch/out" "$scratch/err" >&2
        exit 1
    fi
    echo "ok: ${*##*/}"
}
