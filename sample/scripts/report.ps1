<#
.SYNOPSIS
Writes today's list of loans, and clears out old lists.
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)]
    [string]$Folder,

    [switch]$Overdue,

    [int]$KeepDays = 90
)

. "$PSScriptRoot/common.ps1"

Write-Step "Writing to $Folder"
$null = New-Item -Path $Folder -ItemType Directory -Force
Export-Loan (Join-Path $Folder "loans-$(Get-Date -Format yyyy-MM-dd).csv") -Overdue:$Overdue

$cutOff = (Get-Date).AddDays(-$KeepDays)
Get-ChildItem -Path $Folder -Filter loans-*.csv -File |
    Where-Object LastWriteTime -LT $cutOff |
    Remove-Item
