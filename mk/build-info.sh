#!/bin/sh
# Prints the C file that tells setbench how it was built. The arguments are the compiler flags.
set -euf
. "$(dirname "$0")/text.sh"

# Git searches for no repository that another user owns, but reads one that it is given.
in_checkout() { git --no-optional-locks --git-dir=.git --work-tree=. "$@"; }

commit='' dirty=-1
if [ -e .git ] && commit=$(in_checkout rev-parse -q --verify HEAD 2>/dev/null); then
    # Only what is built or run counts, so a result folder cannot make its own run dirty.
    changes=$(in_checkout status --porcelain -- Makefile mk lib formats generators competitors experiments)
    if [ -n "$changes" ]; then dirty=1; else dirty=0; fi
fi

echo "const int build_dirty = $dirty;"
define_text build_commit "$commit"
define_text build_compiler "$(version_of "${CC:-cc}")"
define_text build_flags "$(without_paths "$*")"
