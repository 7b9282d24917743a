#!/usr/bin/env bash
# How the size of input splits changes the time that loading takes.
# shellcheck source-path=SCRIPTDIR
source "$(dirname "$0")/study.sh"
need 2 "DIR LINKS... [FLAG...]" "$@"
read -ra own <<<"$(unless_given --iterations 20 "$@")"
sweep "$1" 3 --vary "split-size=${VALUES:-256k,1m,4m,16m,64m}" -- pagerank ${own[@]+"${own[@]}"} "${@:2}"
