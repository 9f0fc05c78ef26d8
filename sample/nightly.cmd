@echo off
rem The task scheduler starts this at 21:00.
powershell.exe -NoProfile -ExecutionPolicy Bypass -File "%~dp0scripts\nightly.ps1" -Branch Central
powershell.exe -NoProfile -ExecutionPolicy Bypass -File "%~dp0scripts\nightly.ps1" -Branch Mobile -NoLetters
