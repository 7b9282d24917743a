# shellcheck shell=bash
# What the studies in this folder share. Each takes DIR, its inputs, and any flags for the job.
#   VALUES   the values to try, joined by commas, in place of the study's own
#   REPEAT   runs of each point (default: 3 where time is the question, else 1)
set -euo pipefail

home=$(cd -P "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
girank=$home/girank
[[ -x $girank ]] || girank=$home/bin/girank

# need COUNT USAGE ARGUMENT...: shows the usage unless there are at least COUNT arguments.
need() {
  if (($# - 2 < $1)) || [[ $3 == -* ]]; then
    echo "Usage: $0 $2" >&2
    exit 2
  fi
}

# sweep DIR DEFAULT_REPEAT ARGUMENT...
sweep() {
  exec "$girank" sweep -o "$1" --repeat "${REPEAT:-$2}" "${@:3}"
}

# unless_given FLAG VALUE ARGUMENT...: prints the study's own value of a flag, unless the user has
# given one, since girank refuses a second.
unless_given() {
  local word
  for word in "${@:3}"; do
    [[ ${word%%=*} != "$1" ]] || return 0
  done
  echo "$1 $2"
}
