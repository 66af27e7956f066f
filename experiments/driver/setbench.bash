# shellcheck shell=bash
# Completion for setbench. Its verbs and flags come from its help, so that they cannot fall behind.
_setbench() {
    local word=${COMP_WORDS[COMP_CWORD]} words
    case $COMP_CWORD:$3:$word in
    1:*) words=$("$1" --help | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p') ;;
    *:--who:* | *:--against:* | *:--competitors:* | *:--competitor:*) words=$("$1" list 2>/dev/null) ;;
    *:--profile:*) words='quick standard paper' ;;
    *:--isa:*) words='portable avx2 avx512' ;;
    *:*:-*) words=$("$1" "${COMP_WORDS[1]}" --help 2>/dev/null | grep -o -e '--[a-z][a-z-]*' | sort -u) ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}
complete -o default -F _setbench setbench
