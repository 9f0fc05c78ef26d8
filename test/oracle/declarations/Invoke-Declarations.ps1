# Defines each generated function, makes its calls, and answers with the error id or the parameter set of each.
param($InputPath, $OutputPath)

$ErrorActionPreference = 'Stop'
$answers = foreach ($case in Get-Content -LiteralPath $InputPath -Raw | ConvertFrom-Json) {
    . ([scriptblock]::Create("function Test-Case { $($case.declaration) process { `"set `$(`$PSCmdlet.ParameterSetName)`" } }"))
    $outcomes = foreach ($call in $case.calls) {
        try { [string](& ([scriptblock]::Create($call))) } catch { $_.FullyQualifiedErrorId.Split(',')[0] }
    }
    , @($outcomes)
}
ConvertTo-Json -InputObject @($answers) -Depth 3 | Set-Content -LiteralPath $OutputPath
