#!/usr/bin/env bash
# Packs every library and the rows tool, with symbols, into OUTDIR. Further arguments go to `dotnet pack`.
set -euo pipefail

if [[ $# -eq 0 || -z $1 || $1 == -* ]]; then
  echo "usage: nuget/pack.sh OUTDIR [--version-suffix SUFFIX ...]" >&2
  exit 2
fi

mkdir -p "$1"
out=$(cd "$1" && pwd)
shift
cd "$(dirname "$0")/.."
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 MSBUILDDISABLENODEREUSE=1

# The build is made apart from the checkout's own, and holds no path or time of this machine.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
SOURCE_DATE_EPOCH=${SOURCE_DATE_EPOCH:-$(git log -1 --format=%ct 2>/dev/null || date +%s)}
export SOURCE_DATE_EPOCH

# The tool is native code for this platform, if there is a C toolchain to link it.
code=ReadyToRun
if command -v clang >/dev/null || command -v gcc >/dev/null; then
  code=Native
fi

dotnet pack nuget/Packages.slnf --configuration Release --output "$out" --artifacts-path "$work" --verbosity quiet \
  -p:PathMap="$PWD=/_%2C$work=/_/artifacts" -p:EmbedAllSources=true -p:ToolCode=$code -p:RunAnalyzers=false "$@"
ls "$out"
