# What install.ps1 and uninstall.ps1 share. All of it must run on Windows PowerShell 5.1.
$ErrorActionPreference = 'Stop'
$AddInFile = 'FpsoLayout.dll'
$RibbonFile = 'FpsoLayoutRibbon.xml'
$ConfigFile = 'FpsoLayout.cfg'

. (Join-Path $PSScriptRoot 'MicroStations.ps1')
. (Join-Path $PSScriptRoot 'Configuration.ps1')

function Get-FullPath([string] $Path) {
    $provided = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Path)
    [IO.Path]::GetFullPath($provided).TrimEnd('\', '/')
}

# The files or folders in a folder that may not exist. Brackets in its path are not taken for wildcards.
function Get-Entries([string] $Folder, [string] $Like = '*') {
    if ($Folder -and (Test-Path -LiteralPath $Folder -PathType Container)) {
        Get-ChildItem -LiteralPath $Folder -ErrorAction SilentlyContinue |
            Where-Object { $_.Name -like $Like } | ForEach-Object { $_.FullName }
    }
}

function Get-UserFolder {
    if (-not $env:LOCALAPPDATA) { throw 'LOCALAPPDATA is not set. Name folders with -Destination and -ConfigFolder.' }
    Join-Path $env:LOCALAPPDATA 'FpsoLayout'
}

# Whole or not at all. Writing the bytes also leaves behind the mark with which Windows blocks a downloaded DLL.
function Write-File([string] $Path, [byte[]] $Bytes) {
    $exists = [IO.File]::Exists($Path)
    if ($exists -and [Convert]::ToBase64String([IO.File]::ReadAllBytes($Path)) -ceq [Convert]::ToBase64String($Bytes)) {
        return
    }
    $temporary = "$Path.$([Guid]::NewGuid().ToString('N')).tmp"
    try {
        $null = [IO.Directory]::CreateDirectory([IO.Path]::GetDirectoryName($Path))
        [IO.File]::WriteAllBytes($temporary, $Bytes)
        if ($exists) { [IO.File]::Replace($temporary, $Path, [NullString]::Value) }
        else { [IO.File]::Move($temporary, $Path) }
    } catch {
        $cause = $_.Exception.GetBaseException().Message
        if ([IO.File]::Exists($temporary)) { [IO.File]::Delete($temporary) }
        throw "$Path cannot be written: $cause Close MicroStation, see that you may write there, and run this again."
    }
}

# Does the work for each of the things that $List gives. A failure is shown without PowerShell's trace, does not stop
# the others, and makes the exit status 1.
function Invoke-ForEach([scriptblock] $List, [scriptblock] $Work) {
    $failures = @()
    try {
        foreach ($each in @(& $List)) {
            try { & $Work $each } catch { $failures += $_ }
        }
    } catch {
        $failures += $_
    }
    foreach ($failure in $failures) { [Console]::Error.WriteLine("error: $($failure.Exception.Message)") }
    if ($failures) { exit 1 }
}
