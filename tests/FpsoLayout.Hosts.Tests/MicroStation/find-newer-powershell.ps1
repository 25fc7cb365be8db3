# Lists what the scripts named use of PowerShell 6 and later. Commands and parameters must be on a list of those that
# Windows PowerShell 5.1 has.
using namespace System.Management.Automation.Language

$known = @{
    'Copy-Item' = 'Destination', 'Recurse'; 'ForEach-Object' = @(); 'Get-ChildItem' = 'LiteralPath', 'ErrorAction'
    'Get-Command' = 'CommandType', 'ErrorAction'; 'Get-PSDrive' = 'ErrorAction'; 'Join-Path' = @(); 'Out-Host' = @()
    'Remove-Item' = 'LiteralPath', 'Recurse', 'Force', 'ErrorAction'; 'Select-Object' = 'First'
    'Sort-Object' = 'Unique'; 'Split-Path' = 'Leaf'; 'Test-Path' = 'LiteralPath', 'PathType'; 'Where-Object' = @()
    'Write-Host' = @(); 'dotnet' = @()
}
$trees = $args | ForEach-Object { [Parser]::ParseFile($_, [ref] $null, [ref] $null) }
$own = $trees.FindAll({ $args[0] -is [FunctionDefinitionAst] }, $true).Name

function Test-Newer([Ast] $Node) {
    $command = if ($Node -is [CommandAst]) { $Node } elseif ($Node -is [CommandParameterAst]) { $Node.Parent }
    $name = ${command}?.GetCommandName()
    if ($name -and $name -notin $own) {
        if ($Node -is [CommandParameterAst]) { return $Node.ParameterName -notin $known[$name] }
        return -not $known.ContainsKey($name) -or ($name -eq 'Join-Path' -and $Node.CommandElements.Count -gt 3)
    }
    $Node -is [TernaryExpressionAst] -or $Node -is [PipelineChainAst] -or $Node.NullConditional -or $Node.Background -or
        "$($Node.Operator)" -like 'QuestionQuestion*' -or $Node.VariablePath.UserPath -match '^Is(Windows|Linux|MacOS)$'
}

foreach ($tree in $trees) {
    $file = $tree.Extent.File
    $tree.FindAll({ Test-Newer $args[0] }, $true) | ForEach-Object { "${file}: $($_.Extent.Text)" }

    # Without a byte-order mark 5.1 reads a script in the local code page, and it knows no `e or `u.
    if ($tree.Extent.Text -cmatch '[^\x00-\x7F]|`[eu]') { "${file}: $($Matches[0])" }
}
