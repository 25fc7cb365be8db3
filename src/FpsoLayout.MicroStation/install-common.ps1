# What install.ps1 and uninstall.ps1 share.
$ErrorActionPreference = 'Stop'
$AddInFile = 'FpsoLayout.dll'
$ConfigMark = '# Written by the FpsoLayout install.ps1, which rewrites it. uninstall.ps1 removes it.'
$AddInPathLine = 'MS_ADDINPATH > '

function Get-FullPath([string] $Path) {
    $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Path).TrimEnd('\', '/')
}

function Find-MicroStation([string] $Given) {
    if ($Given) {
        if (Test-Path -LiteralPath (Join-Path $Given 'ustation.dll')) { return Get-FullPath $Given }
        throw "There is no ustation.dll in $Given. Give the folder that holds it with -MicroStationRoot."
    }
    $roots = @($env:ProgramFiles, ${env:ProgramFiles(x86)} | Where-Object { $_ } | Select-Object -Unique |
        ForEach-Object { Get-Item (Join-Path $_ 'Bentley/*/*/ustation.dll') -ErrorAction SilentlyContinue } | ForEach-Object DirectoryName)
    if ($roots.Count -eq 1) { return $roots[0] }
    if ($roots.Count -eq 0) { throw 'MicroStation was not found. Give the folder that holds ustation.dll with -MicroStationRoot.' }
    throw "There are several MicroStations. Choose one with -MicroStationRoot:`n$($roots -join "`n")"
}

function Get-ConfigFile([string] $Root, [string] $Folder) {
    if (-not $Folder) { $Folder = Join-Path $Root 'config/appl' }
    $file = Join-Path (Get-FullPath $Folder) 'FpsoLayout.cfg'
    if ((Test-Path -LiteralPath $file) -and [IO.File]::ReadAllLines($file) -notcontains $ConfigMark) {
        throw "$file was not written by install.ps1, so it is left alone. Move it away first."
    }
    $file
}

# Ends with the message alone, without PowerShell's trace.
function Invoke-Reported([scriptblock] $Work) {
    try {
        & $Work
    } catch {
        [Console]::Error.WriteLine("error: $($_.Exception.Message)")
        exit 1
    }
}
