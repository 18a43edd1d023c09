# shellcheck shell=bash
# The words come from the program's own help, so they cannot fall out of date. Where none fits,
# bash offers files.
_floortrace() {
  local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} command=() pattern
  ((COMP_CWORD > 1)) && command=("${COMP_WORDS[1]}")
  if [[ $word == -* ]]; then
    pattern='s/^  (-[a-z],)?(--[a-z-]+).*/\2/p'
  elif ((COMP_CWORD == 1)); then
    pattern='/^Subcommands:/,/^$/s/^  ([a-z]+).*/\1/p'
  elif [[ $before == --set ]]; then
    pattern='s/^  ([a-z_.]+=).*/\1/p'
    compopt -o nospace 2>/dev/null
  elif [[ $before == --method || $before == --projection ]]; then
    pattern="/^  $before/{s/.*one of //;s/,//gp}"
  elif ((COMP_CWORD == 3)); then
    pattern='/^(Formats|Kinds):/,/^$/s/^  ([a-z-]+).*/\1/p'
  else
    return 0
  fi
  mapfile -t COMPREPLY < <(compgen -W "$("$1" "${command[@]}" --help 2>/dev/null | sed -nE "$pattern")" -- "$word")
}
complete -o default -F _floortrace floortrace
