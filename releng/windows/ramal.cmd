@echo off
rem Ramal's commands in a console. It uses the runtime beside it, else JAVA_HOME, else the java on the path.
setlocal
set "RAMAL_JAVA=%~dp0runtime\bin\java.exe"
if not exist "%RAMAL_JAVA%" set "RAMAL_JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%RAMAL_JAVA%" set "RAMAL_JAVA=java.exe"

rem Java knows this option from version 17 on.
"%RAMAL_JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1 && goto run
echo O Ramal precisa do Java 17 ou mais novo, de 64 bits. Baixe-o em https://adoptium.net 1>&2
echo Sem direitos de administrador: baixe o JRE em .zip e extraia-o como a pasta "%~dp0runtime". 1>&2
echo Ramal needs 64-bit Java 17 or later. Install it, or unzip a JRE as the folder named above. 1>&2
exit /b 1

:run
for %%j in ("%~dp0plugins\org.ramal.launcher_*.jar") do set "RAMAL_LAUNCHER=%%~j"
for %%j in ("%~dp0plugins\org.eclipse.osgi_*.jar") do set "RAMAL_FRAMEWORK=%%~j"
"%RAMAL_JAVA%" -XX:+UseSerialGC -Dfile.encoding=UTF-8 -Djava.awt.headless=true %RAMAL_JAVA_OPTIONS% -cp "%RAMAL_LAUNCHER%;%RAMAL_FRAMEWORK%" org.ramal.launcher.Main %*
exit /b %ERRORLEVEL%
