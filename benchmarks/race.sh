#!/usr/bin/env bash
# Publishes the rows tool, and races it against whichever peers are installed. Arguments go to `dotnet publish`.
set -euo pipefail
cd "$(dirname "$0")/.."
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT

dotnet publish src/Rows.Cli -o "$out/rows" -v q "$@"
dotnet new console -o "$out/Empty" >/dev/null
echo 'return 0;' >"$out/Empty/Program.cs"
dotnet publish "$out/Empty" -o "$out/empty" -v q
dotnet run -c Release --project benchmarks/Rows.Benchmarks -- race "$out/rows/rows" "$out/empty/Empty"
