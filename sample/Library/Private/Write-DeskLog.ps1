function Write-DeskLog {
    [CmdletBinding()]
    param(
        [Parameter(Mandatory, Position = 0)]
        [string]$Message,

        [ValidateSet('Debug', 'Info', 'Warning')]
        [string]$Level = 'Info'
    )

    $line = '{0} {1,-7} {2}' -f (Get-Date -Format s), $Level, $Message
    Add-Content -LiteralPath (Join-Path ([IO.Path]::GetTempPath()) 'library-desk.log') -Value $line -Encoding UTF8
    if ($Level -eq 'Warning') { Write-Warning $Message } else { Write-Verbose $Message }
}
