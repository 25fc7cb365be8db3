<#
.SYNOPSIS
Removes the two files that install.ps1 wrote. Drawings, and the layouts in them, are left alone.
.EXAMPLE
.\uninstall.ps1
#>
param(
    # As given to install.ps1.
    [string] $MicroStationRoot,
    # As given to install.ps1.
    [string] $ConfigFolder
)
. (Join-Path $PSScriptRoot 'install-common.ps1')

Invoke-Reported {
    # With -ConfigFolder this works even after MicroStation itself has gone.
    $root = if ($ConfigFolder) { '' } else { Find-MicroStation $MicroStationRoot }
    $config = Get-ConfigFile $root $ConfigFolder
    if (-not (Test-Path -LiteralPath $config)) { return "There is no $config, so the add-in is not installed there." }

    $folders = [IO.File]::ReadAllLines($config) | Where-Object { $_.StartsWith($AddInPathLine) } | ForEach-Object { $_.Substring($AddInPathLine.Length) }
    try {
        foreach ($folder in $folders | Select-Object -First 1 | Where-Object { Test-Path -LiteralPath $_ }) {
            [IO.File]::Delete((Join-Path $folder $AddInFile))
            if (-not [IO.Directory]::GetFileSystemEntries($folder)) { [IO.Directory]::Delete($folder) }
        }
        [IO.File]::Delete($config)
    } catch {
        throw "The add-in cannot be removed: $($_.Exception.GetBaseException().Message) Close MicroStation and run this as administrator."
    }
    "Removed the add-in and $config. If Personal.ucf has an %include line for that file, remove it too."
}
