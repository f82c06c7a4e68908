@echo off
rem Runs the Lifetest that this script was unpacked with.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -Dguice_bytecode_gen_option=DISABLED %JAVA_OPTS% --module-path "%~dp0..\lib" --add-modules ALL-MODULE-PATH --module io.lifetest.app/io.lifetest.app.Main %*
exit /b %ERRORLEVEL%
