<#
.SYNOPSIS
Brings the stock up to date after the yearly count.
#>
[CmdletBinding(DefaultParameterSetName = 'Count')]
param(
    [Parameter(Mandatory, Position = 0, ParameterSetName = 'Count')]
    [string]$CountSheet,

    [Parameter(Mandatory, ParameterSetName = 'Delivery')]
    [string]$DeliveryNote
)

. "$PSScriptRoot/common.ps1"
Connect-Library Central -Credential (Get-Credential)

if ($PSCmdlet.ParameterSetName -eq 'Delivery') {
    Write-Step 'Adding the delivery'
    foreach ($line in Import-Csv -Path $DeliveryNote) {
        Add-Book -Isbn $line.Isbn -Copies $line.Copies
    }
    Add-Book -Title 'Town Council Minutes' -Format Hardback
}
else {
    Write-Step 'Withdrawing what was not found'
    foreach ($copy in Import-Csv -Path $CountSheet) {
        switch ($copy.State) {
            'Missing' { Remove-Book $copy.Barcode -Reason Lost }
            'Worn' { Remove-Book -Barcode $copy.Barcode -Isbn $copy.Isbn -Reason Damaged }
        }
    }

    Write-Step 'Weeding'
    Remove-Book -UnreadSince (Get-Date).AddYears(-6) -Keep 1
    Find-Book -Title 'Railway Timetable' -Format Paperback | Remove-Book -Force
}

Disconnect-Library
