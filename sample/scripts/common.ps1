Import-Module (Join-Path $PSScriptRoot '../Library/Library.psd1') -ErrorAction Stop

function Write-Step {
    param([Parameter(Mandatory, Position = 0)][string]$Text)
    Write-Host "==> $Text" -ForegroundColor Cyan
}

function Connect-AsJob {
    param([Parameter(Mandatory)][string]$Branch)
    $connection = @{ Branch = $Branch; Token = $env:LIBRARY_TOKEN; Timeout = 120 }
    Connect-Library @connection
}
