#!/usr/bin/env bash
# Publishes the rows tool, and races it against whichever peers are installed. Arguments go to `dotnet publish`.
set -euo pipefail
cd "$(dirname "$0")/.."
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT

# As in its package, the tool is native code if there is a C toolchain to link it.
native=false
if command -v clang >/dev/null || command -v gcc >/dev/null; then
  native=true
fi

dotnet publish src/Rows.Cli -o "$out/rows" --artifacts-path "$out/build" -v q -p:PublishAot=$native "$@"
dotnet new console -o "$out/Empty" >/dev/null
echo 'return 0;' >"$out/Empty/Program.cs"
dotnet publish "$out/Empty" -o "$out/empty" -v q
dotnet run -c Release --project benchmarks/Rows.Benchmarks -- race "$out/rows/rows" "$out/empty/Empty"
