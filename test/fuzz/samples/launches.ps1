$job = "$PSScriptRoot/job.ps1"
$words = @('-NoProfile', '-File', "`"$job`"") + '-Days', 2
pwsh -File $job -Days $args[0] -All:$true @rest
Start-Process powershell.exe -Verb RunAs -ArgumentList $words -WorkingDirectory $PSScriptRoot
Start-Process pwsh ('-Command "& ''{0}'' -Days {1}"' -f $job, $days)
cmd /c "powershell -File ""$job"" -Days %DAYS% & echo done"
powershell --% -Command "Get-Date \"a b\""
Invoke-Expression "& '$job' -Days $days -$name `$x"
Invoke-Command { param($Days) } -ArgumentList "-Days $days"
