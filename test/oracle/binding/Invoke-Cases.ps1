# Runs generated calls, and writes how each one bound or which error it met.
param($InputPath, $OutputPath)

$question = Get-Content -LiteralPath $InputPath -Raw | ConvertFrom-Json

$run = {
    param($Cases)
    function Save-Binding($Set, $Keys) {
        $global:sets.Add($Set ? $Set : '__AllParameterSets')
        $global:bound = [string[]]@($Keys)
    }
    foreach ($text in $Cases) {
        $global:sets = [System.Collections.Generic.List[string]]::new()
        $global:bound = @()
        $Error.Clear()
        try { $null = & ([scriptblock]::Create($text)) 2>$null 3>$null } catch { $null = $_ }
        # A piped object that fails is skipped and the rest go on, so the first error outranks what was saved.
        $first = $Error.Count ? $Error[$Error.Count - 1] : $null
        $record = $first -is [System.Management.Automation.ErrorRecord] ? $first : $first.ErrorRecord
        @{
            error     = $first ? "$($record.FullyQualifiedErrorId)".Split(',')[0] : $null
            isBinding = $record.Exception -is [System.Management.Automation.ParameterBindingException]
            sets      = $global:sets.ToArray()
            bound     = $global:bound
        }
    }
}

# With no host, a missing mandatory parameter is an error and not a prompt.
$shell = [powershell]::Create()
$empty = New-Item -ItemType Directory -Path (Join-Path (Split-Path $OutputPath) 'empty')
$null = $shell.AddCommand('Set-Location').AddParameter('LiteralPath', $empty.FullName).Invoke()
$shell.Commands.Clear()
$null = $shell.AddScript($question.prelude).Invoke()
$shell.Commands.Clear()
$answers = $shell.AddScript($run.ToString()).AddArgument([string[]]$question.cases).Invoke()
ConvertTo-Json -InputObject @($answers) -Depth 4 -Compress | Set-Content -LiteralPath $OutputPath
