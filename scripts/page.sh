#!/bin/sh
# Builds the web page as one file. See docs/install.md.
case ${1:?usage: scripts/page.sh OUT.html} in
/*) out=$1 ;;
*) out=$PWD/$1 ;;
esac
cd "$(dirname "$0")/.." && exec go run ./internal/dev/release -page "$out"
