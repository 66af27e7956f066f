#!/bin/sh
# This is what `setbench --adapter` runs. Its arguments are the absolute paths of the SOURCE, of an
# empty FOLDER, and of setbench's OWN folder. It leaves two files in the FOLDER: the program, and
# the origin of the source that the program was compiled from.
set -euf
source=$1 folder=$2 own=$3
cd "$(dirname "$0")/.."
trap 'rm -rf "$folder"; exit 1' HUP INT TERM

# The adapter is built as the workers beside setbench were, unless the environment says otherwise.
while IFS='=' read -r name value; do
    if [ "$name" = CFLAGS ] || ! printenv "$name" >/dev/null; then export "$name=$value"; fi
done <"$own/adapter-settings"
case $CROARING_PREFIX in */workers/croaring) CROARING_PREFIX=$own/workers/croaring ;; esac
[ -d "$CROARING_PREFIX" ] || CROARING_PREFIX=''

require_tools() {
    case $source in *.c) group='' ;; *.rs) group=rust ;; *) group=c++ ;; esac
    INSTALL_DEPS=no BUILD=$folder sh mk/dependencies.sh adapter $group
}

build() {
    echo "setbench: building ${source##*/}" >&2
    sh mk/competitor.sh compile "$source" "$folder/objects" &&
        sh mk/competitor.sh link "$source" "$folder/objects" "$folder/program" \
            "$own/obj/worker.o" "$own/libconcise.a" $WORKER_WRAPS
}

in_repository() { git --no-optional-locks -C "${source%/*}/" "$@" 2>/dev/null; }

# Files that git does not track, such as results, leave a repository clean, unless the adapter is one.
origin() {
    commit=null dirty=null
    if head=$(in_repository rev-parse -q --verify HEAD); then
        commit="\"$head\"" dirty=true
        [ -n "$(in_repository status --porcelain --untracked-files=no)" ] ||
            [ -z "$(in_repository --literal-pathspecs ls-files -- "${source##*/}")" ] || dirty=false
    fi
    echo "{\"commit\": $commit, \"dirty\": $dirty, \"sha256\": \"$(sha256sum <"$source" | cut -c 1-64)\"}"
}

require_tools

# If the source is saved while it is compiled, nobody knows which version the compiler read.
for _ in 1 2 3; do
    saved_at=$(stat -c %z "$source")
    origin >"$folder/origin"
    build || exit 1
    if origin | cmp -s - "$folder/origin" && [ "$saved_at" = "$(stat -c %z "$source")" ]; then exit 0; fi
done
echo "setbench: ${source##*/} keeps changing while it is compiled" >&2
exit 1
