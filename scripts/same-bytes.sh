#!/usr/bin/env bash
# Fails unless Node 20 and Node 24 record the same bytes for every example. Run it after `npm run build`, on Linux.
set -euo pipefail
cd "$(dirname "$0")/.."

home=$(mktemp -d)
trap 'rm -rf "$home"' EXIT

# The package `node` fetches its binary in an install script. This is the package that holds the binary itself.
binary=node-$(node -p 'process.platform + "-" + process.arch')

for version in 20.20.2 24.23.0; do
  npm install --prefix "$home/$version" --ignore-scripts --no-save --no-audit --no-fund --loglevel=error "$binary@$version"
  node=$home/$version/node_modules/$binary/bin/node
  [ "$("$node" --version)" = "v$version" ]
  "$node" scripts/example-roots.js >"$home/node-${version%%.*}.txt"
done

diff "$home/node-20.txt" "$home/node-24.txt"
echo "Node 20 and Node 24 give the same bytes for $(grep -c . "$home/node-20.txt") designs."
