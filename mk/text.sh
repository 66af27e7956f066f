# shellcheck shell=sh
# Text for the C files that the build writes. The other scripts read this file in.

# Prints its argument as a C string literal.
c_string() { printf '"%s"' "$(printf %s "$1" | sed 's/[\\"?]/\\&/g')"; }

# NAME, then its text.
define_text() { printf 'const char %s[] = %s;\n' "$1" "$(c_string "$2")"; }

# A manifest holds no path of the machine that made it.
without_paths() { printf '%s\n' "$1" | sed 's|/[^ ]*|PATH|g; s/  */ /g; s/^ //; s/ $//'; }

# The command may be several words, as in "ccache gcc".
version_of() { $1 --version | sed 's|[^ ]*/[^ ]*||g; q'; }
