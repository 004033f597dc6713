; The installer for one Windows user. make-installer.ts defines the names that this file does not.
Target amd64-unicode
SetCompressor /SOLID lzma
RequestExecutionLevel user
ManifestDPIAware true

!define REGISTRY_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\TAScript"
!define ICON "app\TAScript.ico"
; Through cmd.exe and from the program's folder, no sign in that folder's name is read as part of a command.
!define LAUNCH_PROGRAM "$SYSDIR\cmd.exe"
!define LAUNCH_ARGUMENTS "/d /c .\TAScript.cmd"

Name "TAScript"
OutFile "${OUT_FILE}"
InstallDir "$LOCALAPPDATA\Programs\TAScript"
InstallDirRegKey HKCU "${REGISTRY_KEY}" "InstallLocation"
BrandingText "TAScript ${VERSION}"
; Without this, a file that cannot be written could be ignored.
AllowSkipFiles off

VIProductVersion "${NUMERIC_VERSION}"
VIAddVersionKey "ProductName" "TAScript"
VIAddVersionKey "ProductVersion" "${VERSION}"
VIAddVersionKey "FileVersion" "${VERSION}"
VIAddVersionKey "FileDescription" "TAScript Setup"
VIAddVersionKey "LegalCopyright" "MIT licence"

!include "LogicLib.nsh"
!include "FileFunc.nsh"
!include "WinVer.nsh"
!include "MUI2.nsh"

; The folder of the user's scripts, settings and data. It is only ever named, never touched.
Var UserFolder

; Ends without success. A silent run exits with 2.
!macro Fail MESSAGE
  MessageBox MB_OK|MB_ICONSTOP "${MESSAGE}" /SD IDOK
  SetErrorLevel 2
  Abort
!macroend

!include "owned-files.nsh"
!include "replace-program.nsh"
!include "running-bot.nsh"
!include "registration.nsh"
!include "visual-cpp.nsh"
!include "screens.nsh"

!macro Begin
  ReadEnvStr $UserFolder "TASCRIPT_HOME"
  ${If} $UserFolder == ""
    StrCpy $UserFolder "$PROFILE\TAScript"
  ${EndIf}

  System::Call 'kernel32::CreateMutex(p 0, i 0, t "TAScript Setup") p .r0 ?e'
  Pop $0
  ${If} $0 = 183 ; ERROR_ALREADY_EXISTS
    !insertmacro Fail "TAScript is already being installed or uninstalled, in another window."
  ${EndIf}
!macroend

Function .onInit
  ${IfNot} ${AtLeastWin10}
    !insertmacro Fail "TAScript needs Windows 10 or later."
  ${EndIf}
  !insertmacro Begin
  InitPluginsDir
  File "/oname=${NEW_LIST}" "${LIST_FILE}"
FunctionEnd

Function un.onInit
  !insertmacro Begin
FunctionEnd

Section
  AddSize ${SIZE_KB}
  !insertmacro StopRunningBot
  Call ReplaceProgram
  Call Register
  Call CheckVisualCpp
SectionEnd

Section "Uninstall"
  !insertmacro StopRunningBot
  Call un.DeleteOwnedFiles
  Call un.Register
SectionEnd
