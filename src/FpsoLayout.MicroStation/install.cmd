@echo off
rem For a double-click, with which Windows would open install.ps1 in an editor.
if not exist "%~dp0install.ps1" (
    echo Unpack the whole zip file first, and run this from the unpacked folder.
    pause
    exit /b 1
)
powershell.exe -NoProfile -ExecutionPolicy Bypass -File "%~dp0install.ps1" %*
set status=%errorlevel%
if not %status%==0 echo If this computer forbids scripts, see "By hand" in docs\microstation.md.
if "%~1"=="" pause
exit /b %status%
