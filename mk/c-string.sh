# Prints its argument as a C string literal. The other scripts read this file in.
c_string() { printf '"%s"' "$(printf %s "$1" | sed 's/[\\"?]/\\&/g')"; }
