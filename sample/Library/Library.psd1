@{
    RootModule        = 'Library.psm1'
    ModuleVersion     = '2.3.0'
    GUID              = '6b0f5c1e-8d42-4a57-9c3b-2e71d4a90f68'
    Description       = 'Runs the lending desk of a town library: books, loans and reminders.'
    PowerShellVersion = '5.1'
    FunctionsToExport = @(
        'Add-Book'
        'Complete-Loan'
        'Connect-Library'
        'Disconnect-Library'
        'Export-Loan'
        'Find-Book'
        'Get-Loan'
        'New-Loan'
        'Remove-Book'
        'Send-Reminder'
    )
    CmdletsToExport   = @()
    AliasesToExport   = @('lend')
}
