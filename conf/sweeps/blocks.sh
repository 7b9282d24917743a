#!/usr/bin/env bash
# How the number of blocks changes time and memory.
# shellcheck source-path=SCRIPTDIR
source "$(dirname "$0")/study.sh"
need 2 "DIR LINKS... [FLAG...]" "$@"
sweep "$1" 3 --vary "blocks=${VALUES:-1,2,4,8,16,32}" -- pagerank --iterations 20 "${@:2}"
