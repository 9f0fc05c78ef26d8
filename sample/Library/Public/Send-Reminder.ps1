function Send-Reminder {
    <#
    .SYNOPSIS
    Tells members that a loan is late.

    .EXAMPLE
    Get-Loan -Overdue | Send-Reminder -Email

    .EXAMPLE
    Get-Loan -Overdue -MinimumDays 28 | Send-Reminder -Letter -Printer FrontDesk -Tone Final
    #>
    [CmdletBinding(SupportsShouldProcess)]
    param(
        [Parameter(Mandatory, ValueFromPipeline)]
        [psobject]$Loan,

        [Parameter(Mandatory, ParameterSetName = 'Email')]
        [switch]$Email,

        [Parameter(Mandatory, ParameterSetName = 'Letter')]
        [switch]$Letter,

        [Parameter(Mandatory, ParameterSetName = 'Letter')]
        [string]$Printer,

        [ValidateSet('Gentle', 'Firm', 'Final')]
        [string]$Tone = 'Gentle'
    )

    process {
        $fee = Get-LateFee($Loan.DaysLate, 0.2)
        $reminder = @{ loan = $Loan.LoanId; by = $PSCmdlet.ParameterSetName; printer = $Printer; tone = $Tone; fee = $fee }
        if ($PSCmdlet.ShouldProcess($Loan.Member)) {
            $null = Invoke-LibraryRequest reminders -Method Post -Body $reminder
        }
    }
}
