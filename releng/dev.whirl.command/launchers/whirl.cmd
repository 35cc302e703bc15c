@echo off
rem Runs the whirl command on Windows.
setlocal DisableDelayedExpansion
set "java="
if not defined JAVA_HOME goto search
rem JAVA_HOME is often set with quotes around it.
set "java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%java%" goto found

:search
for %%j in (java.exe) do set "java=%%~$PATH:j"
if not defined java goto missing

:found
if not defined WHIRL_WORKBENCH set "WHIRL_WORKBENCH=%~dp0..\..\whirl-workbench-@version@"
"%java%" -XX:+UseSerialGC -Xmn128m "-Dwhirl.workbench=%WHIRL_WORKBENCH:"=%\whirl-workbench.cmd" %WHIRL_JAVA_OPTIONS% -jar "%~dp0..\lib\whirl.jar" %*
exit /b %errorlevel%

:missing
echo whirl: Java 17 or newer must be on the PATH or in JAVA_HOME. 1>&2
exit /b 2
