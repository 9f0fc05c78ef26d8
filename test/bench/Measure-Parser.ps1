# Parses every script in a folder, and does nothing else: the yardstick. It runs none of them.
param([Parameter(Mandatory)] [string] $Folder)

$count = 0
$tokens = $errors = $null
foreach ($path in [IO.Directory]::EnumerateFiles($Folder, '*.ps*1', [IO.SearchOption]::AllDirectories)) {
    if ($path -notmatch '\.ps[md]?1$') { continue }
    $null = [Management.Automation.Language.Parser]::ParseFile($path, [ref] $tokens, [ref] $errors)
    $count++
}
$count
