@echo off
rem Starts the workbench on Windows. The arguments are the files to open.
setlocal
set "java=javaw"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\javaw"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%j"
start "" "%java%" -XX:+UseSerialGC -jar "%launcher%" -data @noDefault -clearPersistedState %*
