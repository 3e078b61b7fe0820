@echo off
rem Starts taucheck. JAVA_HOME chooses the Java, TAUCHECK_JAVA_OPTS passes options to it, and
rem TAUCHECK_CLASSPATH or CLASSPATH adds jars with further equations.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
set "JARS=%~dp0..\lib\*"
if defined TAUCHECK_CLASSPATH set "JARS=%JARS%;%TAUCHECK_CLASSPATH%"
if defined CLASSPATH set "JARS=%JARS%;%CLASSPATH%"
set "JARS=%JARS:"=%"
rem A backslash before the closing quote would escape it, and a dot after it names the same folder.
if "%JARS:~-1%"=="\" set "JARS=%JARS%."
set "INLINING=-XX:FreqInlineSize=70 -XX:MaxInlineLevel=5 -XX:MaxRecursiveInlineLevel=0 -XX:InlineSmallCode=500"
"%JAVA%" -XX:MaxRAMPercentage=50 %INLINING% %TAUCHECK_JAVA_OPTS% -cp "%JARS%" org.taucheck.cli.Main %*
if %ERRORLEVEL% equ 9009 goto nojava
if %ERRORLEVEL% equ 3 goto nojava
exit /b %ERRORLEVEL%

:nojava
echo taucheck: no Java found; install Java 17 or later, and put it on the PATH or set JAVA_HOME 1>&2
exit /b 2
