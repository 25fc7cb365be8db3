#!/usr/bin/env bash
# Lays out the MicroStation add-in as a bundle holds it: the install scripts, a DLL for each generation, and the source.
#
#   scripts/bundle-addin.sh NET48_DLL NET35_DLL FOLDER
set -euo pipefail
project=$(dirname "$0")/../src/FpsoLayout.MicroStation
folder=$3

mkdir -p "$folder"/{connect,v8i,source}
cp "$1" "$folder/connect/FpsoLayout.dll"
cp "$2" "$folder/v8i/FpsoLayout.dll"
tar -C "$project" --exclude bin --exclude obj --exclude Facades.targets -cf - . | tar -C "$folder/source" -xf -
mv "$folder"/source/{*.cmd,*.ps1,installer} "$folder"
