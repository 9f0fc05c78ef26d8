# Writes each folder out, runs its main.ps1 in a fresh runspace, and records its first error.
param($InputPath, $OutputPath)
$ErrorActionPreference = 'Stop'

$root = Join-Path (Split-Path $InputPath) 'folders'
$answers = [Collections.Generic.List[object]]::new()
foreach ($folder in Get-Content $InputPath -Raw | ConvertFrom-Json -AsHashtable) {
    $path = Join-Path $root $answers.Count 'Project'
    foreach ($file in $folder.GetEnumerator()) {
        $null = New-Item (Join-Path $path $file.Key) -Value $file.Value -Force
    }
    $shell = [powershell]::Create([initialsessionstate]::CreateDefault())
    $start = "`$PSModuleAutoLoadingPreference = 'None'; Set-Location '$path'; . '$path/main.ps1'"
    $faults = try {
        $running = $shell.AddScript($start).BeginInvoke()
        # A loop that is written for one system's paths may never end on another.
        if (-not $running.AsyncWaitHandle.WaitOne(10000)) { $shell.Stop() }
        $null = $shell.EndInvoke($running)
        $shell.Streams.Error
    }
    catch { $_ }
    $answers.Add($(if ($faults) { "$(@($faults)[0])" } else { $null }))
    $shell.Runspace.Dispose()
    $shell.Dispose()
}
ConvertTo-Json $answers -Compress | Set-Content $OutputPath
