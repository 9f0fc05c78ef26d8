@echo off
setlocal enabledelayedexpansion
set "HERE=%~dp0"
set FLAGS=-Days 3
cd /d "%HERE%"
if "%1"=="" (powershell -nop -ep Bypass -File "%HERE%job.ps1" %FLAGS% %*) else start "job" /min pwsh job.ps1 -All:$false
call powershell.exe -Command "& '%~dp0job.ps1' -Days %2; Write-Host \"done !FLAGS!\"" ^
  >log.txt 2>&1 && goto :end
for /f %%d in ('pwsh -c "Get-Date -Format yyyy"') do cmd /c "powershell -enc ZABpAHIA"
for %%I in ("%~dp0.") do set "HERE=%%~fI"
if "%HERE:~-1%"=="\" set "HERE=%HERE:~0,-1%"
%PS% -NoProfile -c "Start-Process pwsh -Verb RunAs '-File \"%CD%\job.ps1\" -Days %1'"
conhost --headless pwsh "%HERE%\job.ps1"
:end
