@echo off
rem Runs Flowshop. JAVA_HOME picks the Java, and JAVA_OPTS gives it options.
setlocal

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

rem Flowshop writes UTF-8, which a console shows only under code page 65001.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "CODE_PAGE=%%p"
chcp 65001 >nul <nul

"%JAVA%" %JAVA_OPTS% -jar "%~dp0..\lib\flowshop.jar" %*
set "STATUS=%ERRORLEVEL%"

chcp %CODE_PAGE% >nul <nul
exit /b %STATUS%
