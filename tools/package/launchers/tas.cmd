@echo off
rem The tas command, on the Node beside this file.
setlocal DisableDelayedExpansion
"%~dp0node.exe" --stack-size=4000 "%~dp0app\dist\tas.js" %*
exit /b %errorlevel%
