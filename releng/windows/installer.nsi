; The per-user installer. scripts/package defines VERSION, SOURCE and OUTPUT.
Unicode true
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor zlib

!include MUI2.nsh
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Ramal"

Name "Ramal ${VERSION}"
OutFile "${OUTPUT}"
; There is no page to choose a folder, so what an upgrade or an uninstall deletes is always Ramal's own.
InstallDir "$LOCALAPPDATA\Programs\Ramal"

!define MUI_ICON ramal.ico
!define MUI_UNICON ramal.ico
!define MUI_FINISHPAGE_RUN "$INSTDIR\Ramal.exe"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE PortugueseBR
!insertmacro MUI_LANGUAGE English

LangString InUse ${LANG_PORTUGUESEBR} "O Ramal está aberto. Feche-o e tente de novo."
LangString InUse ${LANG_ENGLISH} "Ramal is running. Close it and try again."

; A folder with an open jar cannot be renamed, which tells that Ramal runs before any file is gone.
!macro RemoveProgram
  retry:
  IfFileExists "$INSTDIR\plugins\*.*" 0 removed
  RMDir /r "$INSTDIR\plugins.old"
  ClearErrors
  Rename "$INSTDIR\plugins" "$INSTDIR\plugins.old"
  IfErrors 0 +3
    MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(InUse)" /SD IDCANCEL IDRETRY retry
    Abort
  RMDir /r "$INSTDIR\plugins.old"
  removed:
  RMDir /r "$INSTDIR\docs"
  RMDir /r "$INSTDIR\licenses"
!macroend

Section
  !insertmacro RemoveProgram
  ; A runtime that the user put there stays, unless this package brings its own.
  !if /FileExists "${SOURCE}/runtime/release"
    RMDir /r "$INSTDIR\runtime"
  !endif
  SetOutPath "$INSTDIR"
  File /r "${SOURCE}/*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  CreateShortcut "$SMPROGRAMS\Ramal.lnk" "$INSTDIR\Ramal.exe"

  WriteRegStr HKCU "Software\Classes\.ramal" "" "Ramal.Project"
  WriteRegStr HKCU "Software\Classes\Ramal.Project" "" "Projeto do Ramal"
  WriteRegStr HKCU "Software\Classes\Ramal.Project\DefaultIcon" "" "$INSTDIR\Ramal.exe,0"
  WriteRegStr HKCU "Software\Classes\Ramal.Project\shell\open\command" "" '"$INSTDIR\Ramal.exe" "%1"'
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName "Ramal"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\Ramal.exe,0"
  WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
SectionEnd

; Settings and plug-ins, in %APPDATA%\Ramal, stay.
Section Uninstall
  !insertmacro RemoveProgram
  RMDir /r "$INSTDIR\runtime"
  RMDir /r "$INSTDIR\examples"
  RMDir /r "$LOCALAPPDATA\Ramal"
  Delete "$INSTDIR\Ramal.exe"
  Delete "$INSTDIR\ramal.cmd"
  Delete "$INSTDIR\uninstall.exe"
  Delete "$SMPROGRAMS\Ramal.lnk"
  RMDir "$INSTDIR"
  DeleteRegKey HKCU "Software\Classes\.ramal"
  DeleteRegKey HKCU "Software\Classes\Ramal.Project"
  DeleteRegKey HKCU "${UNINSTALL_KEY}"
SectionEnd
