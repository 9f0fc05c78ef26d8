function Connect-Library {
    <#
    .SYNOPSIS
    Signs in to a branch's lending system.

    .DESCRIPTION
    The other commands use this session until Disconnect-Library ends it. People sign in with a credential; scheduled
    jobs use a token.

    .PARAMETER Branch
    The branch to work at.

    .PARAMETER Credential
    A staff account.

    .PARAMETER Token
    A token issued for a scheduled job.

    .PARAMETER Timeout
    How many seconds to wait for each request.

    .EXAMPLE
    Connect-Library Central -Credential (Get-Credential)

    .EXAMPLE
    Connect-Library -Branch Riverside -Token $env:LIBRARY_TOKEN -Timeout 120
    #>
    [CmdletBinding(DefaultParameterSetName = 'Staff')]
    param(
        [Parameter(Mandatory, Position = 0)]
        [ValidateSet('Central', 'Riverside', 'Mobile')]
        [string]$Branch,

        [Parameter(Mandatory, ParameterSetName = 'Staff')]
        [pscredential]$Credential,

        [Parameter(Mandatory, ParameterSetName = 'Job')]
        [string]$Token,

        [ValidateRange(5, 300)]
        [int]$Timeout = 30
    )

    $address = "https://$Branch.library.example/api"
    if ($PSCmdlet.ParameterSetName -eq 'Staff') {
        $Token = Invoke-RestMethod -Uri "$address/token" -Method Post -Credential $Credential
    }
    $script:Session = @{ Address = $address; Token = $Token; Timeout = $Timeout }
    Write-DeskLog "Connected to $Branch"
}
