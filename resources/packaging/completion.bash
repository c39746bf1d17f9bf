# shellcheck shell=bash
# Completion for locant-cli. It reads commands, options and choices from --help, so it stays true.

_locant_cli() {
    local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} help choices=
    if ((COMP_CWORD == 1)); then
        choices="--help --version $("$1" --help | sed -nE '/^Subcommands/,/^$/s/^  ([a-z]+) .*/\1/p')"
    else
        help=$("$1" "${COMP_WORDS[1]}" --help 2>/dev/null | sed '/^Examples/,$d')
        if [[ $word == -* ]]; then
            choices=$(grep -oE -- '(^  |,)--?[a-z][a-z-]*' <<<"$help" | tr -d ', ')
        elif [[ $previous == --* ]]; then
            # An option's help ends in a colon and its choices, on the same line or the next.
            choices=$(sed -nE "/^  $previous /{/: /!N; /\\n  -/d; s/.*: //p}" <<<"$help" | tr -d ,)
        fi
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _locant_cli locant-cli
