function Export-Loan {
    <#
    .SYNOPSIS
    Writes loans to a CSV file for the finance office.

    .EXAMPLE
    Export-Loan late.csv -Overdue
    #>
    [CmdletBinding()]
    param(
        [Parameter(Mandatory, Position = 0)]
        [string]$Path,

        [switch]$Overdue
    )

    $loans = if ($Overdue) { Get-Loan -Overdue } else { Get-Loan }
    $loans |
        Sort-Object -Property Due |
        Select-Object -Property LoanId, Member, Title, Due |
        Export-Csv -Path $Path -NoTypeInformation -UseQuotes AsNeeded
}
