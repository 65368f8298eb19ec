@echo off
rem Runs tripwave from an unpacked release. It needs Java 17 or later.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED %TRIPWAVE_JAVA_OPTS% -cp "%~dp0..\lib\*" tripwave.cli.Main %*
exit /b %ERRORLEVEL%
