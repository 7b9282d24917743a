#!/usr/bin/env bash
# How the number of blocks changes time and memory.
# shellcheck source-path=SCRIPTDIR
source "$(dirname "$0")/study.sh"
need 2 "DIR LINKS... [FLAG...]" "$@"
read -ra own <<<"$(unless_given --iterations 20 "$@")"
sweep "$1" 3 --vary "blocks=${VALUES:-1,2,4,8,16,32}" -- pagerank ${own[@]+"${own[@]}"} "${@:2}"
