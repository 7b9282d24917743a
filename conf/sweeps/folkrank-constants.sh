#!/usr/bin/env bash
# How FolkRank's constants change its iterations, and its top 100 against the defaults'.
# shellcheck source-path=SCRIPTDIR
source "$(dirname "$0")/study.sh"
need 3 "DIR KIND:NAME TAGS... [FLAG...]" "$@"
constants=${VALUES:-0:0.7:0.3,0:0.85:0.15,0:0.5:0.5,0:0.3:0.7,0.2:0.5:0.3}
sweep "$1" 1 --vary "alpha:beta:gamma=$constants" -- folkrank --prefer "$2" "${@:3}"
