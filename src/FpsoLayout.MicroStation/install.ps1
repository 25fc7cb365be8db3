<#
.SYNOPSIS
Installs the FpsoLayout add-in for you, in each MicroStation on this computer.
.DESCRIPTION
From a bundle it needs no administrator, network or SDK. If a MicroStation's assemblies are not those that the add-in
was built for, or the add-in has not been built, it is built against that MicroStation with the .NET SDK 10.
.EXAMPLE
.\install.ps1 -MicroStationRoot 'C:\Program Files\Bentley\MicroStation 2024\MicroStation'
#>
param(
    # The folder that holds ustation.dll. By default, each one that is found.
    [string] $MicroStationRoot,
    # fpso-layout.exe. By default the one in this bundle, or else on the PATH.
    [string] $Engine,
    # Where FpsoLayout.dll goes. By default a folder for each MicroStation under %LOCALAPPDATA%\FpsoLayout.
    [string] $Destination,
    # A folder that MicroStation reads, for FpsoLayout.cfg. Your own configuration file is then left alone.
    [string] $ConfigFolder,
    # Builds the add-in against your MicroStation even if the built one fits.
    [switch] $FromSource
)
. (Join-Path $PSScriptRoot 'installer/Common.ps1')

# A bundle keeps the source in a folder of its own; the repository has it here.
$Source = @(Get-Entries $PSScriptRoot 'source') + $PSScriptRoot | Select-Object -First 1

function Find-Engine {
    if ($Engine) {
        if (Test-Path -LiteralPath $Engine -PathType Leaf) { return Get-FullPath $Engine }
        throw "There is no $Engine. Give the path of fpso-layout.exe with -Engine."
    }
    $found = @(Get-Entries (Join-Path $PSScriptRoot '../../bin') 'fpso-layout.exe') +
        @(Get-Command fpso-layout -CommandType Application -ErrorAction SilentlyContinue | ForEach-Object Source)
    if (-not $found) { throw 'fpso-layout was not found. Unpack the whole bundle, or give its path with -Engine.' }
    Get-FullPath $found[0]
}

# Returns the DLL's bytes. It builds in a copy, so that this folder may be read-only.
function Build-AddIn([string] $Root, [string] $Framework) {
    $work = Join-Path ([IO.Path]::GetTempPath()) "fpso-addin-$([Guid]::NewGuid())"
    $null = [IO.Directory]::CreateDirectory($work)
    try {
        Get-ChildItem -LiteralPath $Source | Where-Object { $_.Name -notin 'bin', 'obj' } |
            Copy-Item -Destination $work -Recurse

        # By the environment, because MSBuild splits a property on the command line at commas.
        $env:MicroStationRoot = $Root
        $project = Join-Path $work 'FpsoLayout.MicroStation.csproj'
        dotnet build $project --configuration Release --nologo "-p:TargetFrameworks=$Framework" | Out-Host
        if ($LASTEXITCODE -ne 0) {
            throw "The add-in does not build against $Root, so it is not installed there. Please report the errors."
        }
        , [IO.File]::ReadAllBytes((Join-Path $work "bin/Release/$Framework/$AddInFile"))
    } finally {
        $env:MicroStationRoot = $null
        Remove-Item -LiteralPath $work -Recurse -Force -ErrorAction SilentlyContinue
    }
}

# Returns the bytes of a DLL that this MicroStation can load.
function Get-AddIn([string] $Root) {
    $generation, $framework = if (Test-Connect $Root) { 'connect', 'net48' } else { 'v8i', 'net35' }
    $built = Join-Path $PSScriptRoot "$generation/$AddInFile"
    $reason = if ($FromSource) { '-FromSource is given.' }
        elseif (-not [IO.File]::Exists($built)) { "There is no $built." }
        else { (Compare-Identity $Root (Join-Path $Source 'identities.txt')) -join ' ' }
    if (-not $reason) { return , [IO.File]::ReadAllBytes($built) }

    if (-not (Get-Command dotnet -CommandType Application -ErrorAction SilentlyContinue)) {
        throw "The add-in has to be built for $Root. $reason Install the .NET SDK 10 and run this again."
    }
    Write-Host "Building the add-in for $Root. $reason"
    Build-AddIn $Root $framework
}

function Install-AddIn([string] $Root) {
    $shared = if ($ConfigFolder) { Join-Path (Get-FullPath $ConfigFolder) $ConfigFile } else { Find-SharedConfig $Root }
    $own = if (-not ($shared -and $Destination)) { Join-Path (Get-UserFolder) (Get-ProductName $Root) }
    $config = if ($shared) { $shared } else { Join-Path $own $ConfigFile }
    $earlier = Read-Config $config
    $folder = if ($Destination) { Get-FullPath $Destination } elseif ($earlier.Folder) { $earlier.Folder } else { $own }
    $userConfigs = @(if (-not $shared) { Find-UserConfig $Root })
    if (-not $shared -and -not $userConfigs) {
        throw "No user configuration file (.ucf) of $Root was found. Name a folder that it reads with -ConfigFolder."
    }

    $addInPath = ConvertTo-ConfigPath $folder
    $appends = @(
        "$AddInPathLine$addInPath/"
        'MS_DGNAPPS > FpsoLayout'
        if (Test-Connect $Root) { "MS_RIBBONXML > $addInPath/$RibbonFile" }
    )

    # An append stores the whole list at the current level. At the user's, that would hide what a WorkSpace adds later.
    $siteLevel, $userLevel = if (Test-Connect $Root) { 'Organization', 'User' } else { 2, 4 }
    $lines = @(
        if (-not $shared) { "%level $siteLevel" }
        $appends
        if (-not $shared) { "%level $userLevel" }
        "$EngineLine$(ConvertTo-ConfigPath (Find-Engine))"
        $earlier.Includers + $userConfigs | Sort-Object -Unique |
            ForEach-Object { $IncludedByLine + (ConvertTo-ConfigPath $_) }
        $earlier.UsersLines
    )

    Write-File (Join-Path $folder $AddInFile) (Get-AddIn $Root)
    if (Test-Connect $Root) {
        Write-File (Join-Path $folder $RibbonFile) ([IO.File]::ReadAllBytes((Join-Path $Source $RibbonFile)))
    }
    Write-Config $config $lines
    foreach ($userConfig in $userConfigs) { Set-Include $userConfig $config $appends }

    "Installed for ${Root}:"
    (Join-Path $folder $AddInFile), $config | ForEach-Object { "  $_" }
    $userConfigs | ForEach-Object { "  included by $_" }
    if ($ConfigFolder) {
        'Unless MicroStation reads that folder, begin your .ucf with these lines:'
        "%level $siteLevel", "%include $($config.Replace('\', '/'))", "%level $userLevel" | ForEach-Object { "  $_" }
    }
}

# OR-Tools needs it. A 32-bit PowerShell sees the 64-bit system folder as Sysnative.
function Get-RuntimeAdvice {
    if (-not $env:SystemRoot) { return }
    $file = 'Sysnative', 'System32' | ForEach-Object { Get-Entries (Join-Path $env:SystemRoot $_) 'msvcp140.dll' } |
        Select-Object -First 1
    $state = 'is not installed'
    if ($file) {
        $info = [Diagnostics.FileVersionInfo]::GetVersionInfo($file)
        $version = [version] "$($info.FileMajorPart).$($info.FileMinorPart)"
        if ($version -ge [version] '14.44') { return }
        $state = "is $version"
    }
    "The Visual C++ runtime $state. Without 14.44 or later, fewer layouts are proven optimal and UPDATE may move more."
    '  Install the latest Microsoft Visual C++ Redistributable (x64).'
}

Invoke-ForEach {
    $roots = @(Find-MicroStation $MicroStationRoot)
    if (-not $roots) {
        throw 'MicroStation was not found. Give the folder that holds ustation.dll with -MicroStationRoot.'
    }
    if ($roots.Count -gt 1 -and ($Destination -or $ConfigFolder)) {
        throw "One folder cannot serve several MicroStations. Choose one with -MicroStationRoot:`n$($roots -join "`n")"
    }
    $null = Find-Engine
    $roots
} {
    param($root)
    Install-AddIn $root
}
Get-RuntimeAdvice
"The add-in runs $(Find-Engine), so leave that where it is."
'Restart MicroStation, open a 3D model and key in FPSO SETUP.'
