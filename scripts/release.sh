#!/bin/sh
# Builds the release archives and SHA256SUMS into dist/. See docs/install.md.
cd "$(dirname "$0")/.." && exec go run ./internal/dev/release "$@"
