#!/usr/bin/env bash
# What more seeds and a longer reach buy: index size, query time and ranking quality.
# LINKS is a tab-separated edge list whose names are titles. Some links are hidden from the index;
# for each, the study searches from its source for a word of its target's title.
#   DISTANCES   the values of --max-distance, joined by commas
# shellcheck source-path=SCRIPTDIR
source "$(dirname "$0")/study.sh"
need 2 "DIR LINKS [FLAG...]" "$@"

# A sweep continues only on unchanged files, so they are made again only when they would differ.
inputs=${1%/}-inputs
mkdir -p "$inputs"
KEPT=$inputs/links.new LC_ALL=C awk -f "$(dirname "$0")/hide-links.awk" "$2" "$2" >"$inputs/queries.new"
for name in links queries; do
  cmp -s "$inputs/$name.new" "$inputs/$name.tsv" || mv "$inputs/$name.new" "$inputs/$name.tsv"
  rm -f "$inputs/$name.new"
done

sweep "$1" 1 --vary "seeds=${VALUES:-16,64,256,1024}" --vary "max-distance=${DISTANCES:-1,2,4}" \
  --queries "$inputs/queries.tsv" -- index --links "$inputs/links.tsv" "${@:3}"
