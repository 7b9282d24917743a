#!/usr/bin/env bash
# How damping changes the iterations that PageRank needs, and its top 100 against 0.85's.
# shellcheck source-path=SCRIPTDIR
source "$(dirname "$0")/study.sh"
need 2 "DIR LINKS... [FLAG...]" "$@"
read -ra own <<<"$(unless_given --max-iterations 1000 "$@")"
sweep "$1" 1 --vary "damping=${VALUES:-0.85,0.5,0.7,0.9,0.95}" -- pagerank ${own[@]+"${own[@]}"} "${@:2}"
