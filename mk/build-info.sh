#!/bin/sh
# Prints the C file that tells setbench how it was built. The arguments are the compiler flags.
set -euf
. "$(dirname "$0")/c-string.sh"

commit='' dirty=-1
if [ -e .git ] && commit=$(git rev-parse -q --verify HEAD 2>/dev/null); then
    # Only what is built or run counts, so a result folder cannot make its own run dirty.
    changes=$(git status --porcelain -- Makefile mk lib formats generators competitors experiments)
    if [ -n "$changes" ]; then dirty=1; else dirty=0; fi
fi

# A manifest holds no path of the machine that made it.
flags=$(printf '%s\n' $* | sed 's|/.*|PATH|' | xargs)
compiler=$(${CC:-cc} --version | sed 's|[^ ]*/[^ ]*||g; q')

echo "const char build_commit[] = $(c_string "$commit");"
echo "const int build_dirty = $dirty;"
printf 'const char build_compiler[] = %s;\n' "$(c_string "$compiler")"
printf 'const char build_flags[] = %s;\n' "$(c_string "$flags")"
