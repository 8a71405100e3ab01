#!/usr/bin/env bash
# Publishes a trimmed host that infers and evaluates. Any warning, or a wrong answer, fails.
set -euo pipefail
cd "$(dirname "$0")"
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 MSBUILDDISABLENODEREUSE=1

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The trimmer makes its own analysis of all that the host reaches, so the compiler's need not run again.
dotnet publish trimmed-host --use-current-runtime --artifacts-path "$work/build" --output "$work/host" \
  --verbosity quiet -warnaserror -p:RunAnalyzers=false
"$work/host/TrimmedHost" > "$work/printed"
diff -u - "$work/printed" <<'EXPECTED'
forall r a. <name : a> <= r => Pi r -> a
["Tib","Rex"]
EXPECTED
echo "ok: a trimmed host"
