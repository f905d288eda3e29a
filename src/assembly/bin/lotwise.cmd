@echo off
rem Starts Lotwise. LOTWISE_JAVA_OPTS adds options for Java, such as -Xmx4g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo lotwise: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
  exit /b 3
)
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseParallelGC -XX:MaxRAMPercentage=60 -XX:MaxNewSize=128m -XX:-UsePerfData -Djdk.console=java.base -Djava.awt.headless=true --enable-native-access=ALL-UNNAMED %LOTWISE_JAVA_OPTS% -jar "%~dp0..\lotwise.jar" %*
exit /b %errorlevel%
