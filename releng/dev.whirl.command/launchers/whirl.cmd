@echo off
rem Runs the whirl command on Windows.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if not exist "%java%" where /q java || goto missing
if not exist "%java%" set "java=java"
if not defined WHIRL_WORKBENCH set "WHIRL_WORKBENCH=%~dp0..\..\whirl-workbench-@version@"
"%java%" -XX:+UseSerialGC -Xmn64m "-Dwhirl.workbench=%WHIRL_WORKBENCH%\whirl-workbench.cmd" %WHIRL_JAVA_OPTIONS% -jar "%~dp0..\lib\whirl.jar" %*
exit /b %errorlevel%

:missing
echo whirl: Java 17 or newer must be on the PATH or in JAVA_HOME. 1>&2
exit /b 2
