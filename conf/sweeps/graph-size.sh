#!/usr/bin/env bash
# How time and memory grow with the graph, on samples of it. The top 100 is held against the whole's.
# shellcheck source-path=SCRIPTDIR
source "$(dirname "$0")/study.sh"
need 2 "DIR LINKS... [FLAG...]" "$@"
read -ra own <<<"$(unless_given --iterations 20 "$@")"
sweep "$1" 3 --reread --vary "sample=${VALUES:-1,0.5,0.25,0.125,0.0625}" -- pagerank ${own[@]+"${own[@]}"} "${@:2}"
