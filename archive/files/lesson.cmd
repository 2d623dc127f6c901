@echo off
"%~dp0lentera.exe" lesson NAME %*
rem After a double click, the window would close before the error could be read.
if "%~1"=="" if errorlevel 1 pause
exit /b %errorlevel%
