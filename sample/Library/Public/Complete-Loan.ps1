function Complete-Loan {
    <#
    .SYNOPSIS
    Takes a copy back, and charges for any days that it is late.

    .EXAMPLE
    Get-Loan -Member M2081 | Complete-Loan -WaiveFee
    #>
    [CmdletBinding()]
    param(
        [Parameter(Mandatory, Position = 0, ValueFromPipeline)]
        [psobject]$Loan,

        [switch]$WaiveFee
    )

    $fee = if ($WaiveFee) { 0 } else { Get-LateFee $Loan.DaysLate }
    $null = Invoke-LibraryRequest "loans/$($Loan.LoanId)" -Method Patch -Body @{ returned = Get-Date; fee = $fee }
    Write-DeskLog "Loan $($Loan.LoanId) is complete"
}
