# Tells what PowerShell's parser makes of each text. Nothing in the texts is run.
using namespace System.Collections.Generic
using namespace System.Management.Automation.Language

param([Parameter(Mandatory)][string]$InputPath, [Parameter(Mandatory)][string]$OutputPath)
$ErrorActionPreference = 'Stop'

# A delegate is many times quicker than a script block.
$isCommand = [Delegate]::CreateDelegate([Func[Ast, bool]], [CommandAst], [type].GetMethod('IsInstanceOfType'))

# ConvertFrom-Json would turn a text that looks like a date into one.
$texts = [System.Text.Json.JsonDocument]::Parse([IO.File]::ReadAllText($InputPath)).RootElement.EnumerateArray()

$answers = foreach ($text in $texts) {
    $errors = $null
    try { $tree = [Parser]::ParseInput($text.GetString(), [ref]$null, [ref]$errors) }
    catch {
        [ordered]@{ errors = @('ParserCrashed'); commands = @() }
        continue
    }
    $commands = foreach ($command in $tree.FindAll($isCommand, $true)) {
        $parts = foreach ($part in $command.CommandElements) {
            $value = if ($part -is [StringConstantExpressionAst]) { "=$($part.Value)" }
            elseif ($part -is [ConstantExpressionAst]) {
                "=$($part.Value.GetType().Name) " + ([double]$part.Value).ToString('0.00000000000e+0', [cultureinfo]::InvariantCulture)
            }
            "$($part.GetType().Name) $($part.Extent.StartOffset)-$($part.Extent.EndOffset)$value"
        }
        "$($command.Extent.StartLineNumber):$($command.Extent.StartColumnNumber) $($parts -join ' | ')"
    }
    [ordered]@{ errors = @(foreach ($each in $errors) { $each.ErrorId }); commands = @($commands) }
}
ConvertTo-Json -InputObject @($answers) -Depth 3 -Compress -EscapeHandling EscapeNonAscii | Set-Content -LiteralPath $OutputPath
