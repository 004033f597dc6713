@echo off
rem Starts the bot and opens its studio. A path stays in quotes and out of brackets, whatever signs it has.
setlocal DisableDelayedExpansion
title TAScript
if not exist "%~dp0node.exe" goto incomplete
if not exist "%~dp0app\dist\tas.js" goto incomplete

"%~dp0node.exe" --stack-size=4000 "%~dp0app\dist\tas.js" open %*
set status=%errorlevel%
if %status% equ 0 exit /b 0
echo.
echo TAScript has stopped. The reason should be above.
pause
exit /b %status%

:incomplete
echo Some of TAScript's files are missing.
echo If this is inside a zip, right-click the zip, choose Extract All, and start TAScript from the new folder.
echo Otherwise, run the installer again.
pause
exit /b 1
