function Get-Loan {
    <#
    .SYNOPSIS
    Lists open loans.

    .EXAMPLE
    Get-Loan -Member M2081

    .EXAMPLE
    Get-Loan -Overdue -MinimumDays 14
    #>
    [CmdletBinding(DefaultParameterSetName = 'All')]
    [OutputType('Library.Loan')]
    param(
        [Parameter(Mandatory, Position = 0, ParameterSetName = 'ById')]
        [int]$LoanId,

        [Parameter(Mandatory, ParameterSetName = 'ByMember')]
        [Parameter(ParameterSetName = 'Overdue')]
        [Alias('Card')]
        [string]$Member,

        [Parameter(Mandatory, ParameterSetName = 'Overdue')]
        [switch]$Overdue,

        [Parameter(ParameterSetName = 'Overdue')]
        [ValidateRange(1, 365)]
        [int]$MinimumDays = 1
    )

    if ($PSCmdlet.ParameterSetName -eq 'Id') {
        return Invoke-LibraryRequest "loans/$LoanId" | ConvertTo-Loan
    }

    $loans = Invoke-LibraryRequest loans -Query @{ member = $Member } | ConvertTo-Loan
    if ($Overdue) { $loans | Where-Object DaysLate -GE $MinimumDays } else { $loans }
}
