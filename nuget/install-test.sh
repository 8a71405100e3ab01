#!/usr/bin/env bash
# Uses Rows as a newcomer would, outside the checkout: from the packages, as the tool, and from a clone of HEAD.
# Arguments go to `dotnet pack`.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 MSBUILDDISABLENODEREUSE=1

work=$(mktemp -d)
trap 'wait; rm -rf "$work"' EXIT

# The first block in a language, from the README's first program on.
block() {
  awk -v fence='```'"$1" '
    $0 == "```csharp" { started = 1 }
    inside && $0 == "```" { exit }
    inside
    started && $0 == fence { inside = 1 }' "$root/README.md"
}

# Makes a project of the README's program with the given reference, runs it, and compares what it prints.
readme_program() {
  mkdir "$work/$1"
  block csharp > "$work/$1/Program.cs"
  cat > "$work/$1/$1.csproj" <<PROJECT
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <Nullable>enable</Nullable>
    <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
    <RestoreAdditionalProjectSources>$work/feed</RestoreAdditionalProjectSources>
  </PropertyGroup>
  <ItemGroup>$2</ItemGroup>
</Project>
PROJECT
  dotnet build "$work/$1" --output "$work/$1/out" --verbosity quiet -p:RunAnalyzers=false > "$work/$1.log" ||
    { cat "$work/$1.log" >&2; return 1; }
  dotnet "$work/$1/out/$1.dll" > "$work/$1.printed"
  diff -u <(block text) "$work/$1.printed"
  echo "ok: the README's program, $1"
}

mkdir "$work/feed"
git clone --quiet "$root" "$work/rows"
readme_program FromClone '<ProjectReference Include="../rows/src/Rows.Core/Rows.Core.csproj" />' &
clone=$!

# No other feed has this version, so the packages can come only from the folder.
"$root/nuget/pack.sh" "$work/feed" --version-suffix install-test "$@" > "$work/pack.log" ||
  { cat "$work/pack.log" >&2; exit 1; }
version=$(basename "$work"/feed/Rows.Core.*.nupkg .nupkg)
version=${version#Rows.Core.}

# From here on, what is restored stays out of the user's cache.
export NUGET_PACKAGES=$work/packages
readme_program FromPackage "<PackageReference Include=\"Rows.Core\" Version=\"[$version]\" />"

(cd "$work" && dotnet tool install Rows.Cli --version "$version" --add-source feed --tool-path tools > /dev/null)
"$work/tools/rows" run "$root/examples/pets.rho" > "$work/tool.printed"
grep -F 'differ = ["name", "weight"]' "$work/tool.printed" > /dev/null || { cat "$work/tool.printed" >&2; exit 1; }
echo "ok: the tool"

# The SDK installs for the platform that this variable names. On musl it must not pick a binary that needs glibc.
if [[ $(uname -s) == Linux ]]; then
  platform=$(dotnet --info | awk '$1 == "RID:" { print "linux-musl-" substr($2, match($2, /[^-]+$/)) }')
  (cd "$work" && DOTNET_RUNTIME_ID=$platform \
    dotnet tool install Rows.Cli --version "$version" --add-source feed --tool-path musl > /dev/null)
  expected=rows.cli.any
  [[ -f $work/feed/Rows.Cli.$platform.$version.nupkg ]] && expected=rows.cli.$platform
  diff -u <(echo "$expected") <(find "$work/musl/.store" -type d -name 'rows.cli.*' -exec basename {} \;)
  echo "ok: the tool on musl"
fi

wait "$clone"
