function Remove-Book {
    <#
    .SYNOPSIS
    Withdraws copies from the stock.

    .DESCRIPTION
    Name the copies by barcode, withdraw every copy of an ISBN, pipe in what Find-Book returned, or weed out whatever
    nobody has borrowed for a while.

    .PARAMETER Barcode
    The labels on the copies.

    .PARAMETER Isbn
    Every copy with this ISBN.

    .PARAMETER InputObject
    Copies from Find-Book.

    .PARAMETER UnreadSince
    Every copy that was last borrowed before this date.

    .PARAMETER Format
    Only copies in this format.

    .PARAMETER Keep
    How many copies of each book to leave on the shelf.

    .PARAMETER Reason
    What the stock record will say.

    .PARAMETER Force
    Withdraws a copy even if it is on loan.

    .EXAMPLE
    Remove-Book C004417, C004418 -Reason Damaged

    .EXAMPLE
    Find-Book -Author Verne | Remove-Book -WhatIf

    .EXAMPLE
    Remove-Book -UnreadSince 2019-01-01 -Format Audio -Keep 1
    #>
    [CmdletBinding(SupportsShouldProcess, ConfirmImpact = 'High', DefaultParameterSetName = 'ByBarcode')]
    param(
        [Parameter(Mandatory, Position = 0, ParameterSetName = 'ByBarcode')]
        [ValidateNotNullOrEmpty()]
        [Alias('Label')]
        [string[]]$Barcode,

        [Parameter(Mandatory, ParameterSetName = 'ByIsbn')]
        [ValidatePattern('^97[89]\d{10}$')]
        [string]$Isbn,

        [Parameter(Mandatory, ValueFromPipeline, ParameterSetName = 'FromPipeline')]
        [psobject[]]$InputObject,

        [Parameter(Mandatory, ParameterSetName = 'Weeding')]
        [datetime]$UnreadSince,

        [Parameter(ParameterSetName = 'ByIsbn')]
        [Parameter(ParameterSetName = 'Weeding')]
        [BookFormat]$Format,

        [Parameter(ParameterSetName = 'ByIsbn')]
        [Parameter(ParameterSetName = 'Weeding')]
        [ValidateRange(0, 10)]
        [int]$Keep = 0,

        [ValidateSet('Damaged', 'Lost', 'Surplus')]
        [string]$Reason = 'Surplus',

        [switch]$Force
    )

    process {
        $labels = switch ($PSCmdlet.ParameterSetName) {
            'ByBarcode' { $Barcode }
            'FromPipeline' { $InputObject.Barcode }
            default {
                $query = @{ isbn = $Isbn; unreadSince = $UnreadSince; format = $Format; keep = $Keep }
                (Invoke-LibraryRequest books -Query $query).Barcode
            }
        }
        foreach ($label in $labels) {
            if ($PSCmdlet.ShouldProcess($label, 'Withdraw')) {
                $null = Invoke-LibraryRequest "books/$label" -Method Delete -Body @{ reason = $Reason; force = $Force.IsPresent }
                Write-DeskLog "Withdrew $label ($Reason)"
            }
        }
    }
}
