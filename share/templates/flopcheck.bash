# Bash completion for flopcheck. Where it offers nothing, bash offers file names.

_flopcheck_algorithms() {
    "$1" list --format csv 2>/dev/null | sed '1d; s/,.*//'
}

_flopcheck() {
    local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]}
    local flags='' choices='' operands='' subjects=''
    COMPREPLY=()
    case $COMP_CWORD:${COMP_WORDS[1]} in
    1:* | 2:help)
        operands='{{#commands}}{{&name}} {{/commands}}help'
        flags=--version
        ;;
{{#commands}}
    *:{{&name}})
        flags='{{#flags}}--{{&name}} {{/flags}}'
        subjects='{{?takes_subjects}}yes{{/takes_subjects}}'
{{?kinds}}
        [[ $COMP_CWORD == 2 ]] && operands='{{#kinds}}{{&.}} {{/kinds}}' subjects=''
{{/kinds}}
        case $before in
{{#flags}}
{{?choices}}
        --{{&name}}{{?letter}} | -{{&letter}}{{/letter}}) choices='{{#choices}}{{&.}} {{/choices}}' ;;
{{/choices}}
{{^choices}}
{{?value}}
        --{{&name}}{{?letter}} | -{{&letter}}{{/letter}}) return ;;
{{/value}}
{{/choices}}
{{/flags}}
        esac
        ;;
{{/commands}}
    esac
    if [[ -z $choices && $word == -* ]]; then
        choices="$flags --help"
    elif [[ -z $choices ]]; then
        choices="$operands ${subjects:+$(_flopcheck_algorithms "$1")}"
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _flopcheck flopcheck
