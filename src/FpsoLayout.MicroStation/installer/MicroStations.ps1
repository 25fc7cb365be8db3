# Finds MicroStations, and the configuration files of their users. A root is the folder that holds ustation.dll.

function Find-MicroStation([string] $Given) {
    if ($Given) {
        if (Get-Entries $Given 'ustation.dll') { return Get-FullPath $Given }
        throw "There is no ustation.dll in $Given. Give the folder that holds it with -MicroStationRoot."
    }
    $products = @($env:ProgramW6432, $env:ProgramFiles, ${env:ProgramFiles(x86)} | Where-Object { $_ } |
        ForEach-Object { Get-Entries (Join-Path $_ 'Bentley') }) + @(Find-RegisteredProduct)

    # Bentley View and PowerDraft have ustation.dll too, but load no add-in without Bentley's leave.
    $products | ForEach-Object { $_; Get-Entries $_ } | Where-Object { Get-Entries $_ 'ustation.dll' } |
        Where-Object { (Split-Path $_ -Leaf) -notmatch 'View$|PowerDraft' } |
        ForEach-Object { Get-FullPath $_ } | Sort-Object -Unique
}

# Those installed on other drives are known only from Windows' list of programs.
function Find-RegisteredProduct {
    if (-not (Get-PSDrive HKLM -ErrorAction SilentlyContinue)) { return }
    'HKLM:\SOFTWARE', 'HKLM:\SOFTWARE\WOW6432Node' |
        ForEach-Object { Get-ChildItem "$_\Microsoft\Windows\CurrentVersion\Uninstall" -ErrorAction SilentlyContinue } |
        Where-Object { $_.GetValue('Publisher') -like 'Bentley*' } |
        ForEach-Object { "$($_.GetValue('InstallLocation'))".Trim('"') } | Where-Object { $_ }
}

function Test-Connect([string] $Root) {
    [bool] (Get-Entries $Root 'Bentley.DgnPlatformNET.dll')
}

# Such as MicroStation-2024-MicroStation: one for each root, and safe in a configuration file.
function Get-ProductName([string] $Root) {
    ("$(Split-Path (Split-Path $Root) -Leaf)-$(Split-Path $Root -Leaf)" -replace '[^A-Za-z0-9]+', '-').Trim('-')
}

# In words, each way in which a root's assemblies differ from the identities in a file.
function Compare-Identity([string] $Root, [string] $IdentitiesFile) {
    foreach ($wanted in [IO.File]::ReadAllLines($IdentitiesFile) | Where-Object { $_ }) {
        $name = "$($wanted.Split(',')[0]).dll"
        $file = @($Root) + @(Get-Entries $Root 'Assemblies') | ForEach-Object { Get-Entries $_ $name } |
            Select-Object -First 1
        if (-not $file) { "It has no $name."; continue }
        try { $found = [Reflection.AssemblyName]::GetAssemblyName($file).FullName } catch { $found = 'no assembly' }
        if ($found -ne $wanted) { "Its $name is $found, not $wanted." }
    }
}

function Find-UserConfig([string] $Root) {
    if (Test-Connect $Root) { Find-PersonalConfig $Root } else { Find-WorkspaceConfig $Root }
}

# Bentley\<product>\<version>\prefs\Personal.ucf, where the version is 10.0.0 for CONNECT and 24.0.0 for 2024.
function Find-PersonalConfig([string] $Root) {
    $major = [Diagnostics.FileVersionInfo]::GetVersionInfo((Get-Entries $Root 'ustation.dll')).FileMajorPart
    $edition = Split-Path (Split-Path $Root) -Leaf
    if ($edition -match '\b20(\d\d)\b' -and [int] $Matches[1] -ge 23) { $major = [int] $Matches[1] }
    if ($major -lt 10) { $major = 10 }

    $product = Split-Path $Root -Leaf
    $bentley = Join-Path $env:LOCALAPPDATA 'Bentley'
    $versions = @(@(Get-Entries $bentley $product) + @(Get-Entries $bentley "${product}_*") |
        ForEach-Object { Get-Entries $_ "$major.*" } | Where-Object { Get-Entries $_ 'prefs' })
    if (-not $versions) { $versions = @(Join-Path $bentley "$product/$major.0.0") }
    $versions | ForEach-Object { Get-FullPath (Join-Path $_ 'prefs/Personal.ucf') }
}

# V8i keeps a .ucf in its workspace for each "user" that its File Open dialog offers.
function Find-WorkspaceConfig([string] $Root) {
    $stated = Get-Entries $Root 'config' | ForEach-Object { Get-Entries $_ 'msdir.cfg' } |
        ForEach-Object { [IO.File]::ReadAllLines($_) } |
        ForEach-Object { if ($_ -match '^\s*_USTN_INSTALLED_WORKSPACEROOT\s*=\s*(.+?)\s*$') { $Matches[1] } }
    $editions = @(Split-Path $Root)
    if ($env:ProgramData) { $editions += Join-Path $env:ProgramData "Bentley/$(Split-Path $editions[0] -Leaf)" }
    @($stated) + @($editions | ForEach-Object { Get-Entries $_ 'WorkSpace' }) |
        ForEach-Object { Get-Entries $_ 'Users' } | ForEach-Object { Get-Entries $_ '*.ucf' } | Sort-Object -Unique
}
