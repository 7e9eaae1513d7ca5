# Bash completion for ndsgpu-render. It asks the program, so it cannot fall out of step.

# The keywords that --help lists for one option, as in "faces to hide: back, front or none".
_ndsgpu_render_keywords() {
    "$1" --help 2>/dev/null | awk -v option="$2" '
        /^ +(-., )?--/ || /^[^ ]/ || /^$/ { inside = index($0, option "=") || index($0, option "[") }
        inside { text = text " " $0 }
        END { if (sub(/.*: /, "", text)) { gsub(/,| or /, " ", text); print text } }'
}

_ndsgpu_render() {
    local program=$1 word=${COMP_WORDS[COMP_CWORD]} option='' choices=''
    # Bash splits --option=value into three words.
    if [[ $word == = ]]; then
        option=${COMP_WORDS[COMP_CWORD - 1]} word=''
    elif ((COMP_CWORD > 1)) && [[ ${COMP_WORDS[COMP_CWORD - 1]} == = ]]; then
        option=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    if [[ $option == --ignore ]]; then
        choices=$("$program" --list-checks 2>/dev/null | cut -d ' ' -f 1)
        mapfile -t COMPREPLY < <(compgen -P "${word%"${word##*,}"}" -W "$choices" -- "${word##*,}")
        return
    elif [[ $option ]]; then
        choices=$(_ndsgpu_render_keywords "$program" "$option")
    elif [[ $word == -* ]]; then
        choices=$("$program" --help 2>/dev/null | sed -n 's/^ *\(-., \)\{0,1\}\(--[a-z-]*=\{0,1\}\).*/\2/p')
    fi
    # With no choices, Bash goes on to file names.
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
    if [[ ${COMPREPLY[0]-} == *= ]]; then
        compopt -o nospace 2>/dev/null
    fi
    return 0
}

complete -o default -F _ndsgpu_render ndsgpu-render
