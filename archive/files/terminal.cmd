@echo off
rem Opens a terminal in this folder, in which `lentera` and the lessons' programs are found.
pushd "%~dp0"
set "PATH=%~dp0bin;%PATH%"
cmd /k lentera
