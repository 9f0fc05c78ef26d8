<#
.SYNOPSIS
Sends the day's reminders, and writes the list of late loans.
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)]
    [ValidateSet('Central', 'Riverside', 'Mobile')]
    [string]$Branch,

    [switch]$SkipLetters
)

. "$PSScriptRoot/common.ps1"
Connect-AsJob -Branch $Branch

Write-Step 'Emailing reminders'
Get-Loan -Overdue -MinimumDays 3 | Send-Reminder -Email

if (-not $SkipLetters) {
    Write-Step 'Printing final notices'
    $notice = @{ Letter = $true; Printer = 'FrontDesk'; Tone = 'Stern' }
    Get-Loan -Overdue -MinimumDays 28 | Send-Reminder @notice
}

& "$PSScriptRoot/report.ps1" -Folder (Join-Path $HOME 'Reports') -Overdue
Write-DeskLog "The nightly run at $Branch is done"
Disconnect-Library
