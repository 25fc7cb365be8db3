# Writes and takes back the add-in's lines in MicroStation's configuration files, and leaves every other line alone.
$ConfigMark = '# Written by the FpsoLayout install.ps1'
$AddInPathLine = 'MS_ADDINPATH > '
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
    $ours = "^($ConfigMark|MS_DGNAPPS > FpsoLayout$|FPSO_LAYOUT_ENGINE = |MS_RIBBONXML > .*/$RibbonFile$)"
    $isInstalled = $lines -contains 'MS_DGNAPPS > FpsoLayout'
    foreach ($line in $lines) {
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

# Has a .ucf include a file, or no longer. The condition spares other users of the .ucf, who cannot see that file.
function Set-Include([string] $UserConfig, [string] $Config, [bool] $IsWanted) {
    $bytes = [byte[]] @()
    if ([IO.File]::Exists($UserConfig)) { $bytes = [IO.File]::ReadAllBytes($UserConfig) }

    # Latin-1 gives every byte back as it was, whatever the file's own code page.
    $encoding = [Text.Encoding]::GetEncoding('iso-8859-1')
    $start = $bytes[0..1] -join ' '
    if ($start -eq '255 254') { $encoding = [Text.Encoding]::Unicode }
    if ($start -eq '254 255') { $encoding = [Text.Encoding]::BigEndianUnicode }
    $text = $encoding.GetString($bytes)

    $path = ConvertTo-ConfigPath $Config
    $lines = "%if exists ($path)", "%include $path", '%endif'
    $pattern = '(\r?\n)?' + (($lines | ForEach-Object { [regex]::Escape($_) }) -join '\r?\n') + '(\r?\n)?'
    $block = [regex]::Match($text, $pattern, 'IgnoreCase')
    if ($block.Success -eq $IsWanted) { return }
    if ($IsWanted) {
        $text += "`r`n" + ($lines -join "`r`n") + "`r`n"
    } else {
        $before = $text.Substring(0, $block.Index)
        $after = $text.Substring($block.Index + $block.Length)
        if ($after -and $before -match '[^\n]\z') { $before += "`r`n" }
        $text = $before + $after
    }

    # The only one that install.ps1 creates, for a MicroStation that has never been started.
    if (-not $text -and $UserConfig.EndsWith('Personal.ucf')) { return [IO.File]::Delete($UserConfig) }
    Write-File $UserConfig $encoding.GetBytes($text)
}

# Where the add-in was installed for all users of a MicroStation, if it was.
function Find-SharedConfig([string] $Root) {
    Get-Entries (Join-Path $Root 'config/appl') $ConfigFile
}
