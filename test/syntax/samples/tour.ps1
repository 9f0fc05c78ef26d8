#requires -Version 7.0
using namespace System.Collections.Generic

<#
.SYNOPSIS
Uses most of the language once, as a seed for the fuzzer.
#>
[CmdletBinding(DefaultParameterSetName = 'Name', SupportsShouldProcess)]
param(
    [Parameter(Mandatory, Position = 0, ParameterSetName = 'Name')][Alias('n')][string[]]$Name,
    [ValidateRange(1, 0x10)][int]$Depth = 2,
    [ValidateScript({ Test-Path $_ })]$Path = "$PSScriptRoot/data",
    [switch]$Force
)

[Flags()] enum Tide { Low = 1; High = 2 }

class Berth : System.IDisposable {
    hidden [List[string]]$Ships = @()
    static [int]$Count
    Berth([string]$first) : base() { $this.Ships.Add($first) }
    [void] Dispose() { [Berth]::Count-- }
    [string] Find([int]$at) {
        if ($at -lt 0) { throw "No berth $at" } else { return $this.Ships[$at] }
    }
}

function script:Get-Berth($Harbour, [int]$Limit = 1kb) {
    begin { $seen = [ordered]@{ first = 1; 'a b' = $null; 3 = @(1, 2) } }
    process { $seen[$_] += 1.5e3; $seen.first++ }
    end { $seen.Keys | Sort-Object -Descending:$false | Select-Object -First $Limit }
}

filter Select-Even { if (-not ($_ % 2)) { $_ } elseif ($_ -is [string]) { return } }

:outer foreach ($item in $Name) {
    for ($i = 0; $i -lt $Depth; $i++) {
        switch -Regex -CaseSensitive ($item) {
            '^a' { continue outer }
            { $_.Length -gt 3 } { break }
            default { Write-Verbose "Item $($item.Trim()) of ${Depth}: `"$env:USER`"" }
        }
    }
}

do { $Depth -= 1 } until ($Depth -le 0)
while ($line = Read-Host 'It''s your turn') { $first, $rest = $line -split ',', 2 }

try { Get-Item -LiteralPath $Path/a.txt -ErrorAction Stop 2>&1 > $null }
catch [System.IO.IOException], [UnauthorizedAccessException] { Write-Warning ('{0}: {1}' -f $_, $Path) }
catch { exit 1 }
finally { Remove-Variable seen }

trap [Exception] { continue }
data words { ConvertFrom-StringData 'hello = Hello' }

$options = @{ Harbour = 'Oslo' }
Get-Berth @options -Limit 5 `
    | ForEach-Object { $_.Where{ $_ }.Count } |
    Out-String
$size = $Force ? 'all' : ${Path}?.Length ?? -1
git status --short && & "$PSScriptRoot/next.ps1" a,b -- -c || . ./other.ps1 1..3
icacls . --% /grant %USERNAME%:(F)
Start-Job { $using:Name } &
$note = @"
Size: $size, $([math]::Round(2.5))
"@ + @'
$literal
'@
