@echo off
rem For a double-click, with which Windows would open uninstall.ps1 in an editor.
if not exist "%~dp0uninstall.ps1" (
    echo Unpack the whole zip file first, and run this from the unpacked folder.
    pause
    exit /b 1
)
powershell.exe -NoProfile -ExecutionPolicy Bypass -File "%~dp0uninstall.ps1" %*
set status=%errorlevel%
if "%~1"=="" pause
exit /b %status%
