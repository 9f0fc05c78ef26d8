function New-Loan {
    <#
    .SYNOPSIS
    Lends a copy to a member.

    .EXAMPLE
    New-Loan C004417 M2081

    .EXAMPLE
    Find-Book Kidnapped -Available -First 1 | New-Loan -Member M2081 -Until 2031-03-01
    #>
    [CmdletBinding(DefaultParameterSetName = 'ForWeeks')]
    [Alias('lend')]
    [OutputType('Library.Loan')]
    param(
        [Parameter(Mandatory, Position = 0, ValueFromPipelineByPropertyName)]
        [string]$Barcode,

        [Parameter(Mandatory, Position = 1)]
        [Alias('Card')]
        [string]$Member,

        [Parameter(ParameterSetName = 'ForWeeks')]
        [ValidateRange(1, 8)]
        [int]$Weeks = 3,

        [Parameter(Mandatory, ParameterSetName = 'UntilDate')]
        [datetime]$Until
    )

    process {
        $due = if ($PSCmdlet.ParameterSetName -eq 'UntilDate') { $Until } else { (Get-Date).AddDays(7 * $Weeks) }
        Invoke-LibraryRequest loans -Method Post -Body @{ barcode = $Barcode; member = $Member; due = $due } |
            ConvertTo-Loan
    }
}
