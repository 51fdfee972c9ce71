@echo off
rem Starts Glint. GLINT_OPTS adds options for Java, such as -Xmx8g for more memory.
setlocal DisableDelayedExpansion
rem Java would lose the letters of an argument that the system's code page lacks.
set GLINT_ARGUMENTS=%*
for %%F in ("%~dp0..") do set "GLINT_FOLDER=%%~fF"
set "GLINT_JAVA=java.exe"
if defined JAVA_HOME set "GLINT_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME (if not exist "%GLINT_JAVA%" goto missing) else (where /q java.exe || goto missing)
"%GLINT_JAVA%" "@%GLINT_FOLDER%\lib\java.options" -XX:+UseSerialGC %GLINT_OPTS% ^
    "-Dglint.home=%GLINT_FOLDER%" -jar "%GLINT_FOLDER%\lib\glint.jar" %*
exit /b %ERRORLEVEL%

:missing
echo glint: there is no java in JAVA_HOME or on the PATH; install Java 17 or later 1>&2
exit /b 1
