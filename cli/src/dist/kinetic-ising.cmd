@echo off
rem Runs Kinetic Ising on Java 17 or later. "set JAVA_OPTS=-Xmx8g" gives it more memory.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %JAVA_OPTS% -jar "%~dp0lib\kinetic-ising.jar" %*
exit /b %ERRORLEVEL%
