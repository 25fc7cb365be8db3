# Writes and takes back the add-in's lines in MicroStation's configuration files, and leaves every other line alone.
$ConfigMark = '# Written by the FpsoLayout install.ps1'
$AddInPathLine = 'MS_ADDINPATH > '
$EngineLine = 'FPSO_LAYOUT_ENGINE = '
$IncludedByLine = '# Included by '

# Spaces and accents in a user's name are kept out of the files, which MicroStation may read in another code page.
function ConvertTo-ConfigPath([string] $Path) {
    $plain = $Path.Replace('\', '/').TrimEnd('/')
    foreach ($name in 'LOCALAPPDATA', 'USERPROFILE') {
        $folder = "$([Environment]::GetEnvironmentVariable($name))".Replace('\', '/').TrimEnd('/')
        if ($folder -match '[^A-Za-z0-9_.:/-]' -and $plain.StartsWith("$folder/", 'OrdinalIgnoreCase')) {
            $plain = "`$($name)" + $plain.Substring($folder.Length)
        }
    }
    if (($plain -replace '^\$\(\w+\)') -match '[#;]|\$[({]') {
        throw "MicroStation would misread the #, ; or `$ in $Path. Choose a folder without them."
    }
    $plain
}

function ConvertFrom-ConfigPath([string] $Path) {
    if ($Path -match '^\$\((\w+)\)(.*)') { $Path = [Environment]::GetEnvironmentVariable($Matches[1]) + $Matches[2] }
    Get-FullPath $Path
}

# What a FpsoLayout.cfg says: the add-in's folder, the files that include it, and the lines that the user has added.
function Read-Config([string] $Config) {
    $found = @{ Folder = $null; Includers = @(); UsersLines = @() }
    if (-not [IO.File]::Exists($Config)) { return $found }
    $lines = [IO.File]::ReadAllLines($Config)
    if (-not ($lines -like "$ConfigMark*")) {
        throw "$Config was not written by install.ps1, so it is left alone. Move it away first."
    }
    $ours = "^($ConfigMark|MS_DGNAPPS > FpsoLayout$|$EngineLine|MS_RIBBONXML > .*/$RibbonFile$)"
    $isInstalled = $lines -contains 'MS_DGNAPPS > FpsoLayout'
    $isInOurPart = $isInstalled
    foreach ($line in $lines) {
        if ($line.StartsWith($EngineLine)) { $isInOurPart = $false }
        if ($isInOurPart -and $line.StartsWith('%level ')) { continue }
        if ($line.StartsWith($AddInPathLine) -and $isInstalled -and -not $found.Folder) {
            $found.Folder = ConvertFrom-ConfigPath $line.Substring($AddInPathLine.Length)
        } elseif ($line.StartsWith($IncludedByLine)) {
            $found.Includers += ConvertFrom-ConfigPath $line.Substring($IncludedByLine.Length)
        } elseif ($line -notmatch $ours) {
            $found.UsersLines += $line
        }
    }
    $found
}

function Write-Config([string] $Config, [string[]] $Lines) {
    $text = (@("$ConfigMark. Lines that you add at the end are kept.") + $Lines -join "`r`n") + "`r`n"

    # Plain ASCII is read by every generation; only accents need the byte-order mark.
    if ($text -cmatch '[^\x00-\x7F]') { $text = [string] [char] 0xFEFF + $text }
    Write-File $Config ([Text.Encoding]::UTF8.GetBytes($text))
}

# Has a .ucf include a file that makes these appends; with none, no longer. The condition spares other users of the
# .ucf, who cannot see that file.
function Set-Include([string] $UserConfig, [string] $Config, [string[]] $Appends) {
    $bytes = [byte[]] @()
    if ([IO.File]::Exists($UserConfig)) { $bytes = [IO.File]::ReadAllBytes($UserConfig) }

    # Latin-1 gives every byte back as it was, whatever the file's own code page.
    $encoding = [Text.Encoding]::GetEncoding('iso-8859-1')
    $start = $bytes[0..1] -join ' '
    if ($start -eq '255 254') { $encoding = [Text.Encoding]::Unicode }
    if ($start -eq '254 255') { $encoding = [Text.Encoding]::BigEndianUnicode }
    $old = $encoding.GetString($bytes)
    $byteOrderMark = [regex]::Match($old, '^(\uFEFF|\xEF\xBB\xBF)?').Value

    $path = ConvertTo-ConfigPath $Config
    $text = Remove-Blocks $old.Substring($byteOrderMark.Length) $path
    if ($Appends) { $text = Add-Blocks $text $path $Appends }
    $text = $byteOrderMark + $text
    if ($text.Equals($old)) { return }

    # The only one that install.ps1 creates, for a MicroStation that has never been started.
    if (-not $text -and $UserConfig.EndsWith('Personal.ucf')) { return [IO.File]::Delete($UserConfig) }
    Write-File $UserConfig $encoding.GetBytes($text)
}

function Get-Block([string] $Path, [string] $Line) {
    "`r`n%if exists ($Path)`r`n$Line`r`n%endif`r`n"
}

# The include comes first, so that the user's own appends build on it. Where the user assigns a list anew, which drops
# the add-in, it is appended again straight after.
function Add-Blocks([string] $Text, [string] $Path, [string[]] $Appends) {
    foreach ($append in $Appends) {
        $assignment = '(?im)^[ \t]*' + $append.Split(' ')[0] + '[ \t]*=(.*\\\r?\n)*.*\n?'
        $Text = [regex]::Replace($Text, $assignment, '${0}' + (Get-Block $Path $append).Replace('$', '$$'))
    }
    (Get-Block $Path "%include $Path") + $Text
}

function Remove-Blocks([string] $Text, [string] $Path) {
    $line = "(%include $([regex]::Escape($Path))|MS_\w+ > .*)"
    $pattern = "(?i)(\r?\n)?%if exists \($([regex]::Escape($Path))\)\r?\n$line\r?\n%endif(\r?\n)?"
    while (($block = [regex]::Match($Text, $pattern)).Success) {
        $before = $Text.Substring(0, $block.Index)
        $after = $Text.Substring($block.Index + $block.Length)
        if ($after -and $before -match '[^\n]\z') { $before += "`r`n" }
        $Text = $before + $after
    }
    $Text
}

# Where the add-in was installed for all users of a MicroStation, if it was.
function Find-SharedConfig([string] $Root) {
    Get-Entries (Join-Path $Root 'config/appl') $ConfigFile
}
