<#
.SYNOPSIS
Builds the FpsoLayout add-in against your own MicroStation and has MicroStation load it.
.DESCRIPTION
Needs the .NET SDK 10. Writing into MicroStation's own folder needs administrator rights; -ConfigFolder avoids that.
.EXAMPLE
.\install.ps1 -MicroStationRoot 'C:\Program Files\Bentley\MicroStation 2024\MicroStation'
#>
param(
    # The folder that holds ustation.dll. Needed only if there are several.
    [string] $MicroStationRoot,
    # fpso-layout.exe. By default the one in this bundle, or else on the PATH.
    [string] $Engine,
    # Where FpsoLayout.dll goes. By default a folder for this MicroStation under ProgramData\FpsoLayout.
    [string] $Destination,
    # Where FpsoLayout.cfg goes. By default config\appl under the root.
    [string] $ConfigFolder
)
. (Join-Path $PSScriptRoot 'install-common.ps1')

function Find-Engine {
    if ($Engine) {
        if (Test-Path -LiteralPath $Engine -PathType Leaf) { return Get-FullPath $Engine }
        throw "There is no $Engine. Give the path of fpso-layout.exe with -Engine."
    }
    $bundled = Join-Path $PSScriptRoot '../../bin/fpso-layout.exe' | Where-Object { Test-Path -LiteralPath $_ }
    $found = @($bundled) + @(Get-Command fpso-layout -CommandType Application -ErrorAction SilentlyContinue | ForEach-Object Source)
    if (-not $found) { throw 'fpso-layout was not found. Install it, or give its path with -Engine.' }
    Get-FullPath $found[0]
}

function ConvertTo-ConfigPath([string] $Path) {
    if ($Path -match '[#;]|\$[({]') { throw "MicroStation would misread the #, ; or `$ in $Path. Choose a folder without them." }
    $Path.Replace('\', '/').TrimEnd('/')
}

function Confirm-Writable([string] $Folder, [string] $Parameter) {
    try {
        $null = [IO.Directory]::CreateDirectory($Folder)
        [IO.File]::Create((Join-Path $Folder ([IO.Path]::GetRandomFileName())), 1, 'DeleteOnClose').Dispose()
    } catch {
        throw "$Folder cannot be written. Run this as administrator, or name another folder with $Parameter."
    }
}

# In a copy, so that this folder may be read-only and no build for the tests is picked up.
function Build-AddIn([string] $Root, [string] $Framework, [string] $Into) {
    if (-not (Get-Command dotnet -ErrorAction SilentlyContinue)) { throw 'The .NET SDK was not found. Install version 10 or later.' }
    $work = Join-Path ([IO.Path]::GetTempPath()) "fpso-addin-$([Guid]::NewGuid())"
    $null = [IO.Directory]::CreateDirectory($work)
    try {
        Get-ChildItem -LiteralPath $PSScriptRoot | Where-Object { $_.Name -notin 'bin', 'obj' } | Copy-Item -Destination $work -Recurse
        # By the environment, because MSBuild splits a property on the command line at commas.
        $env:MicroStationRoot = $Root
        dotnet build (Join-Path $work 'FpsoLayout.MicroStation.csproj') --configuration Release --nologo "-p:TargetFrameworks=$Framework" | Out-Host
        if ($LASTEXITCODE -ne 0) { throw "The add-in does not build against $Root, so nothing is installed. Please report the errors above." }
        try {
            Copy-Item -LiteralPath (Join-Path $work "bin/Release/$Framework/$AddInFile") -Destination $Into -Force
        } catch {
            throw "$AddInFile in $Into cannot be replaced. Close MicroStation and run this again."
        }
    } finally {
        $env:MicroStationRoot = $null
        Remove-Item -LiteralPath $work -Recurse -Force -ErrorAction SilentlyContinue
    }
}

Invoke-Reported {
    $root = Find-MicroStation $MicroStationRoot
    $isConnect = Test-Path -LiteralPath (Join-Path $root 'Bentley.DgnPlatformNET.dll')
    $config = Get-ConfigFile $root $ConfigFolder
    if (-not $Destination) {
        $Destination = Join-Path $env:ProgramData "FpsoLayout/$(Split-Path (Split-Path $root) -Leaf)"
    }
    $folder = Get-FullPath $Destination
    $lines = [string[]] @(
        $ConfigMark
        "$AddInPathLine$(ConvertTo-ConfigPath $folder)/"
        'MS_DGNAPPS > FpsoLayout'
        "FPSO_LAYOUT_ENGINE = $(ConvertTo-ConfigPath (Find-Engine))"
    )
    Confirm-Writable (Split-Path $config) '-ConfigFolder'
    Confirm-Writable $folder '-Destination'
    Build-AddIn $root $(if ($isConnect) { 'net48' } else { 'net35' }) $folder

    # Plain ASCII is read by every generation; only a path with accents needs the byte-order mark.
    [IO.File]::WriteAllLines($config, $lines, [Text.UTF8Encoding]::new(($lines -join '') -match '[^\x00-\x7F]'))
    "Installed $(Join-Path $folder $AddInFile) and $config."
    if ($ConfigFolder) { "Unless MicroStation reads that folder, add this line to your Personal.ucf: %include $($config.Replace('\', '/'))" }
    'Restart MicroStation, open a 3D model and key in FPSO SETUP.'
}
