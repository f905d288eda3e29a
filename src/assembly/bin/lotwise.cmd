@echo off
rem Starts Lotwise. LOTWISE_JAVA_OPTS adds options for Java, such as -Xmx4g.
setlocal
rem Otherwise Windows looks for programs in the working directory first, which may be a drop folder.
set "NoDefaultCurrentDirectoryInExePath=1"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JAR=%~dp0..\lotwise.jar"
set "OPTIONS=-XX:TieredStopAtLevel=1 -XX:+UseParallelGC -XX:MaxRAMPercentage=60 -XX:MaxNewSize=128m -XX:-UsePerfData -Djdk.console=java.base -Djava.awt.headless=true --enable-native-access=ALL-UNNAMED"

rem Java ends with 1 if it cannot start, which here means a rejected workbook. So it is tried first.
"%JAVA%" %OPTIONS% %LOTWISE_JAVA_OPTS% --dry-run -jar "%JAR%" 1>&2
if %errorlevel% neq 0 (
  echo lotwise: Java could not start. Install Java 17 or later, or set JAVA_HOME; check LOTWISE_JAVA_OPTS too. 1>&2
  exit /b 3
)

rem Lotwise prints UTF-8. The console's own code page is put back afterwards.
set "CHCP=%SystemRoot%\System32\chcp.com"
set "PAGE="
for /f "tokens=2 delims=:." %%p in ('%CHCP% 2^>nul') do set "PAGE=%%p"
%CHCP% 65001 >nul 2>&1 <nul
"%JAVA%" %OPTIONS% %LOTWISE_JAVA_OPTS% -jar "%JAR%" %*
set "CODE=%errorlevel%"
if defined PAGE %CHCP% %PAGE% >nul 2>&1 <nul
exit /b %CODE%
