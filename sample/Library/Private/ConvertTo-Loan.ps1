function ConvertTo-Loan {
    [CmdletBinding()]
    param(
        [Parameter(Mandatory, ValueFromPipeline)]
        [psobject]$Record
    )

    process {
        $due = [datetime]$Record.due
        [pscustomobject]@{
            PSTypeName = 'Library.Loan'
            LoanId     = [int]$Record.id
            Barcode    = $Record.barcode
            Title      = $Record.title
            Member     = $Record.member
            Due        = $due
            DaysLate   = [Math]::Max(0, (New-TimeSpan -Start $due).Days)
        }
    }
}
