@echo off
setlocal enabledelayedexpansion
set "HERE=%~dp0"
set FLAGS=-Days 3
cd /d "%HERE%"
if "%1"=="" (powershell -nop -ep Bypass -File "%HERE%job.ps1" %FLAGS% %*) else start "job" /min pwsh job.ps1 -All:$false
call powershell.exe -Command "& '%~dp0job.ps1' -Days %2; Write-Host \"done !FLAGS!\"" ^
  >log.txt 2>&1 && goto :end
for /f %%d in ('pwsh -c "Get-Date -Format yyyy"') do cmd /c "powershell -enc ZABpAHIA"
:end
