@echo off
rem Runs Tricover. Honours JAVA_HOME, JAVA_OPTS and TRICOVER_CLASSPATH (jars of outside algorithms).
rem No path is expanded inside a block, which the bracket in "Program Files (x86)" would end.
setlocal DisableDelayedExpansion
for %%I in ("%~dp0..") do set "APP=%%~fI"
set "JAVA=java.exe"
if not defined JAVA_HOME goto check
rem JAVA_HOME is often set with quotes around it.
set "JAVA_HOME=%JAVA_HOME:"=%"
set "JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%JAVA%" goto wrongHome

:check
if not exist "%APP%\tricover.jar" goto noJar
rem Loads the main class without running it, which a Java before 17 cannot.
"%JAVA%" --dry-run -cp "%APP%\tricover.jar" dev.tricover.cli.Main >nul 2>&1
if %ERRORLEVEL% neq 0 goto wrongJava

set "CP=%APP%\tricover.jar"
if defined TRICOVER_CLASSPATH set "CP=%CP%;%TRICOVER_CLASSPATH%"
set "TUNING=-Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr"
set "TUNING=%TUNING% -XX:MaxRAMPercentage=85 -XX:-UsePerfData -XX:G1HeapRegionSize=2m"
rem The dot keeps the backslash of a drive's root from escaping the closing quote.
"%JAVA%" %TUNING% --enable-native-access=ALL-UNNAMED "-Dtricover.home=%APP%\." %JAVA_OPTS% -cp "%CP%" dev.tricover.cli.Main %*
exit /b %ERRORLEVEL%

:wrongHome
>&2 echo tricover: JAVA_HOME has no bin\java.exe. Point it at Java 17 or later.
exit /b 1

:noJar
>&2 echo tricover: tricover.jar was not found. Run this script from the bin folder of the unpacked archive.
exit /b 1

:wrongJava
>&2 echo tricover: Java 17 or later was not found. Install one, or set JAVA_HOME to it.
exit /b 1
