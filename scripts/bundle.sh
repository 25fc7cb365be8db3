#!/usr/bin/env bash
# Builds the bundles for CAD users without .NET into artifacts/: the self-contained program, the plugins,
# cad-templates, the manual and the third-party notices. The Windows one does not hold the Visual C++ runtime that
# OR-Tools needs: see docs/install.md, and check the version there when OR-Tools is upgraded.
#
#   scripts/bundle.sh              win-x64 and linux-x64
#   scripts/bundle.sh osx-arm64    the platforms named
set -euo pipefail
cd "$(dirname "$0")/.."

platforms=("$@")
((${#platforms[@]})) || platforms=(win-x64 linux-x64)
version=$(dotnet msbuild src/FpsoLayout.Cli -getProperty:Version)
packages=$(dotnet nuget locals global-packages --list | cut -d' ' -f2-)

# Copies a folder without what builds and test runs leave in it.
copy() {
    mkdir -p "$2"
    tar -C "$1" --exclude bin --exclude obj --exclude __pycache__ --exclude .mypy_cache -cf - . | tar -C "$2" -xf -
}

for platform in "${platforms[@]}"; do
    name=fpso-layout-$version-$platform
    bundle=artifacts/$name
    rm -rf "$bundle" "$bundle.zip" "$bundle.tar.gz"

    # Its own intermediate folder, so that another platform's files never end up in the checkout's bin/ and obj/.
    # Compiled as one image with its runtime, it has half as many methods left to compile at each start.
    dotnet publish src/FpsoLayout.Cli --runtime "$platform" --self-contained \
        -p:PublishReadyToRunComposite=true -p:PublishReadyToRunCrossgen2ExtraArgs= \
        --artifacts-path artifacts/build --output "$bundle/bin" -p:DebugType=none -p:RunAnalyzers=false

    # The runtime's notices come in its package, and publishing leaves them behind.
    runtime=$(grep -m1 -oE "Microsoft.NETCore.App.Runtime.$platform/[^\"]+" "$bundle/bin/fpso-layout.deps.json" |
        tr "[:upper:]" "[:lower:]")
    mkdir "$bundle/bin/licences/dotnet"
    cp "$packages/$runtime"/{LICENSE,THIRD-PARTY-NOTICES}.TXT "$bundle/bin/licences/dotnet"

    copy cad-templates "$bundle/cad-templates"
    copy docs "$bundle/docs"
    copy src/FpsoLayout.FreeCad "$bundle/plugins/freecad/FpsoLayout"
    copy licences "$bundle/licences"
    cp ./*.md "$bundle"

    if [[ $platform == win-* ]]; then
        dotnet build src/FpsoLayout.MicroStation --configuration Release --artifacts-path artifacts/build \
            -p:DebugType=none -p:RunAnalyzers=false -p:MicroStationRoot=
        scripts/bundle-addin.sh artifacts/build/bin/FpsoLayout.MicroStation/release_net{48,35}/FpsoLayout.dll \
            "$bundle/plugins/microstation"
        (cd artifacts && python3 -m zipfile --create "$name.zip" "$name")
        echo "$bundle.zip"
    else
        tar -C artifacts -czf "$bundle.tar.gz" "$name"
        echo "$bundle.tar.gz"
    fi
done
