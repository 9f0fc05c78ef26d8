function Disconnect-Library {
    <#
    .SYNOPSIS
    Ends the session that Connect-Library began.
    #>
    [CmdletBinding()]
    param()

    $null = Invoke-LibraryRequest token -Method Delete
    $script:Session = $null
    Write-DeskLog 'Disconnected'
}
