#!/usr/bin/env bash
# One round for a bookmarking site, as cron runs it: fetch the pages that are new, rank, index, and
# write the ranks back. It is written for examples/site/schema.sql; see docs/live-site.md.
#   GIRANK                     the launcher, if this script has been copied elsewhere
#   GIRANK_DATABASE_PASSWORD   the database's password
set -euo pipefail

if (($# < 2)) || [[ $1 != jdbc:* ]]; then
  echo "Usage: $0 JDBC_URL DIR [--friends INPUT]... [--labels INPUT]... [FLAG OF crawl...]" >&2
  exit 2
fi
database=$1 dir=$2
shift 2

crawl=(crawl sql:pages_to_fetch --database "$database" -o "$dir/pages" --prune)
index=(index --tags "$dir/graph" --job "$dir/adaptedrank" --job "$dir/socialrank"
  --pages "$dir/pages" --shares sql:shares --database "$database" -o "$dir/index" --overwrite)
while (($#)); do
  case $1 in
    --friends=* | --labels=*) index+=("$1") ;;
    --friends | --labels)
      if (($# < 2)); then
        echo "$0: $1 needs a file or a query." >&2
        exit 2
      fi
      index+=("$1" "$2")
      shift
      ;;
    *) crawl+=("$1") ;;
  esac
  shift
done

home=$(cd -P "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
girank=$home/girank
[[ -x $girank ]] || girank=$home/bin/girank
girank=${GIRANK:-$girank}

# A checksum of a process's command line, which tells it from a later process with the same id.
fingerprint() {
  { ps -ww -o args= -p "$1" || { kill -0 "$1" && echo running; } || true; } 2>/dev/null | cksum |
    cut -d' ' -f1
}

# Each round makes a lock file of its own and then looks for others, so of two that overlap at least
# one sees the other. A file whose process has gone is removed.
mkdir -p "$dir"
lock=$dir/refresh.lock.$(fingerprint $$).$$
trap 'rm -f "$lock"' EXIT
: >"$lock"
for other in "$dir"/refresh.lock.*.*; do
  [[ $other != "$lock" ]] || continue
  pid=${other##*.}
  if [[ $other == "$dir/refresh.lock.$(fingerprint "$pid").$pid" ]]; then
    echo "$0: an earlier round in $dir is still running, as process $pid." >&2
    exit 1
  fi
  rm -f "$other"
done

# A ranking that stops short of its tolerance (status 3) is still used, and the round ends with 3.
status=0
step() {
  "$girank" "$@" || status=$?
  ((status == 0 || status == 3)) || exit "$status"
}

# write_back RANKING KIND TABLE.COLUMN KEY
write_back() {
  step export "$dir/$1" --kind "$2" --to "$database" --update "$3" --key "$4"
}

step "${crawl[@]}" >"$dir/statuses.tsv"

# All rankings come from this one snapshot. Tags stay as they are spelt, since they are keys.
step load sql:assignments --database "$database" --format tags --clean-tags none \
  -o "$dir/graph" --overwrite
for ranking in adaptedrank socialrank; do
  step "$ranking" "$dir/graph" -o "$dir/$ranking" --overwrite >/dev/null
done

step "${index[@]}"

write_back adaptedrank resource DOCUMENT.adapted_page_rank url
write_back socialrank resource DOCUMENT.social_page_rank url
write_back adaptedrank tag TAG.adapted_page_rank tag
write_back adaptedrank user USER.adapted_page_rank name
exit "$status"
