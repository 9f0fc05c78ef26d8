# Writes each generated folder out, runs its main.ps1 in a fresh runspace, and records what its calls reported.
param($InputPath, $OutputPath)
$ErrorActionPreference = 'Stop'

$root = Join-Path (Split-Path $InputPath) 'folders'
$number = 0
$answers = foreach ($folder in Get-Content $InputPath -Raw | ConvertFrom-Json -AsHashtable) {
    $path = Join-Path $root ($number++)
    foreach ($file in $folder.GetEnumerator()) {
        $null = New-Item (Join-Path $path $file.Key) -Value $file.Value -Force
    }
    $seen = [Collections.Concurrent.ConcurrentQueue[string]]::new()
    [AppDomain]::CurrentDomain.SetData('seen', $seen)
    $shell = [powershell]::Create([initialsessionstate]::CreateDefault())
    # Dot-sourced, so that its top level is the global scope, as under -File.
    $null = $shell.AddScript("`$PSModuleAutoLoadingPreference = 'None'; . '$path/main.ps1'").Invoke()
    @{ seen = @($seen.ToArray() | Sort-Object -Unique); errors = @($shell.Streams.Error.ForEach{ "$_" }) }
    $shell.Runspace.Dispose()
    $shell.Dispose()
}
ConvertTo-Json @($answers) -Depth 4 -Compress | Set-Content $OutputPath
