@echo off
rem Runs the Lifetest that this script was unpacked with.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem Java refuses two collectors, so any options of the user's leave the choice to them.
set "COLLECTOR=-XX:+UseSerialGC"
for %%V in (JAVA_OPTS JDK_JAVA_OPTIONS JAVA_TOOL_OPTIONS _JAVA_OPTIONS) do if defined %%V set "COLLECTOR="
"%JAVA%" %COLLECTOR% -Dguice_bytecode_gen_option=DISABLED %JAVA_OPTS% --module-path "%~dp0..\lib" --add-modules ALL-MODULE-PATH --add-exports java.base/jdk.internal.module=io.lifetest.numerics --module io.lifetest.app/io.lifetest.app.Main %*
exit /b %ERRORLEVEL%
