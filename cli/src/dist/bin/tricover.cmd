@echo off
rem Runs Tricover. Honours JAVA_HOME, JAVA_OPTS and TRICOVER_CLASSPATH (jars of outside algorithms).
setlocal DisableDelayedExpansion
for %%I in ("%~dp0..") do set "APP=%%~fI"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo tricover: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
  exit /b 1
)
rem Loads the main class without running it, which a Java before 17 cannot.
"%JAVA%" --dry-run -cp "%APP%\tricover.jar" dev.tricover.cli.Main >nul 2>&1
if errorlevel 1 (
  echo tricover: Tricover needs Java 17 or later. Install one, or set JAVA_HOME to it. 1>&2
  exit /b 1
)

set "CP=%APP%\tricover.jar"
if defined TRICOVER_CLASSPATH set "CP=%CP%;%TRICOVER_CLASSPATH%"
"%JAVA%" -XX:MaxRAMPercentage=85 -XX:-UsePerfData --enable-native-access=ALL-UNNAMED -XX:G1HeapRegionSize=2m "-Dtricover.home=%APP%" %JAVA_OPTS% -cp "%CP%" dev.tricover.cli.Main %*
exit /b %ERRORLEVEL%
