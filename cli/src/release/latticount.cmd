@echo off
rem Runs latticount. JAVA_OPTS passes options to the JVM, as in set JAVA_OPTS=-Xmx8g.
setlocal
set "lib=%~dp0..\lib"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME (if not exist "%java%" goto missing) else (where /q java || goto missing)

rem An archive of the classes shortens the start. It is made once, if the folder can be written.
if exist "%lib%\classes.for" goto run
copy nul "%lib%\classes.for" >nul 2>&1 || goto run
"%java%" "@%lib%\jvm.options" "-XX:DumpLoadedClassList=%lib%\classes.list" -cp "%lib%\latticount.jar" org.latticount.cli.Rehearsal <nul >nul 2>&1 || goto run
"%java%" -Xshare:dump "-XX:SharedClassListFile=%lib%\classes.list" "-XX:SharedArchiveFile=%lib%\classes.jsa" -cp "%lib%\latticount.jar" <nul >nul 2>&1

:run
set "archive="
if exist "%lib%\classes.jsa" set archive="-XX:SharedArchiveFile=%lib%\classes.jsa"
"%java%" "@%lib%\jvm.options" %archive% %JAVA_OPTS% -cp "%lib%\latticount.jar" org.latticount.cli.Main %*
exit /b %errorlevel%

:missing
echo latticount: Java 17 or later is needed; put it on the PATH, or set JAVA_HOME 1>&2
exit /b 2
