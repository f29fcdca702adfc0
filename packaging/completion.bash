# Completes sphygma and sphygma-cli. Where there is no word to offer, bash completes a file's name.

_sphygma_cli() {
    local word=${COMP_WORDS[COMP_CWORD]}
    mapfile -t COMPREPLY < <("${1/#\~/$HOME}" --complete "${COMP_WORDS[@]:1:COMP_CWORD-1}" "$word" 2>/dev/null)
}

_sphygma() {
    local word=${COMP_WORDS[COMP_CWORD]}
    COMPREPLY=()
    [[ $word != -* ]] || mapfile -t COMPREPLY < <(compgen -W '--demo --device --db --help --version' -- "$word")
}

complete -o default -F _sphygma_cli sphygma-cli
complete -o default -F _sphygma sphygma
