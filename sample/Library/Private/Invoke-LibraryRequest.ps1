function Invoke-LibraryRequest {
    [CmdletBinding(DefaultParameterSetName = 'Read')]
    param(
        [Parameter(Mandatory, Position = 0)]
        [string]$Resource,

        [Parameter(ParameterSetName = 'Read')]
        [hashtable]$Query = @{},

        [Parameter(Mandatory, ParameterSetName = 'Write')]
        [ValidateSet('Post', 'Patch', 'Delete')]
        [string]$Method,

        [Parameter(ParameterSetName = 'Write')]
        [hashtable]$Body = @{}
    )

    if (-not $script:Session) { throw 'Run Connect-Library first.' }

    $request = @{
        Uri        = "$($script:Session.Address)/$Resource"
        Headers    = @{ Authorization = "Bearer $($script:Session.Token)" }
        TimeoutSec = $script:Session.Timeout
    }
    if ($PSCmdlet.ParameterSetName -eq 'Write') {
        $request.Method = $Method
        $request.ContentType = 'application/json'
        $request.Body = $Body | ConvertTo-Json -Depth 4
    }
    else {
        $request.Body = $Query
    }

    Write-DeskLog "Requesting $Resource" -Level Debug
    Invoke-RestMethod @request
}
