<#
.SYNOPSIS
Undoes install.ps1. Drawings, the layouts in them and configuration lines of your own are left alone.
.EXAMPLE
.\uninstall.ps1
#>
param(
    # The one MicroStation to remove the add-in from. By default all, even those that have gone.
    [string] $MicroStationRoot,
    # As given to install.ps1.
    [string] $ConfigFolder
)
. (Join-Path $PSScriptRoot 'installer/Common.ps1')

function Find-Config {
    if ($ConfigFolder) { return Get-Entries (Get-FullPath $ConfigFolder) $ConfigFile }
    $roots = @(Find-MicroStation $MicroStationRoot)
    $product = if ($MicroStationRoot) { Get-ProductName $roots[0] } else { '*' }
    Get-Entries (Get-UserFolder) $product | ForEach-Object { Get-Entries $_ $ConfigFile }
    $roots | ForEach-Object { Find-SharedConfig $_ }
}

function Remove-IfEmpty([string] $Folder) {
    if ([IO.Directory]::Exists($Folder) -and -not [IO.Directory]::GetFileSystemEntries($Folder)) {
        [IO.Directory]::Delete($Folder)
    }
}

function Uninstall-AddIn([string] $Config) {
    $found = Read-Config $Config
    try {
        Get-Entries $found.Folder | Where-Object { (Split-Path $_ -Leaf) -in $AddInFile, $RibbonFile } |
            ForEach-Object { [IO.File]::Delete($_) }
    } catch {
        throw "$($_.Exception.GetBaseException().Message) Close MicroStation and run this again."
    }
    foreach ($userConfig in $found.Includers) { Set-Include $userConfig $Config @() }
    if ($found.UsersLines -match '\S') {
        Write-Config $Config $found.UsersLines
        "Your own lines are kept in $Config."
    } else {
        [IO.File]::Delete($Config)
    }

    Remove-IfEmpty $found.Folder
    if (-not $ConfigFolder -and $Config.StartsWith((Get-UserFolder))) {
        Remove-IfEmpty (Split-Path $Config)
        Remove-IfEmpty (Get-UserFolder)
    }
    if ($found.Folder) { "Removed the add-in from $($found.Folder)." }
    if ($ConfigFolder) { "If you added lines that include $Config to your .ucf, remove them too." }
}

Invoke-ForEach {
    $configs = @(Find-Config)
    if (-not $configs) { Write-Host 'The add-in is not installed.' }
    $configs
} {
    param($config)
    Uninstall-AddIn $config
}
