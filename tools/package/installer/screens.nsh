; What the installer and the uninstaller show.
!define MUI_ICON "${PROGRAM_FOLDER}/app/TAScript.ico"
!define MUI_UNICON "${MUI_ICON}"
!define MUI_WELCOMEFINISHPAGE_BITMAP "${BANNER_FILE}"
!define MUI_UNWELCOMEFINISHPAGE_BITMAP "${BANNER_FILE}"

Var Plan
; $UserFolder as a label shows it, in which one & would be taken for a key's mark.
Var ShownUserFolder

!include "WordFunc.nsh"
!macro ShowUserFolder
  ${WordReplace} "$UserFolder" "&" "&&" "+" $ShownUserFolder
!macroend

!define MUI_PAGE_CUSTOMFUNCTION_PRE BeforeWelcome
!define MUI_WELCOMEPAGE_TITLE "TAScript ${VERSION}"
!define MUI_WELCOMEPAGE_TEXT "Alerts, chat commands and scripts for your Twitch stream.$\n$\n$Plan$\n$\n\
  Your scripts, settings and data have a folder of their own, which updating and uninstalling never touch:$\n$\n$ShownUserFolder"
!insertmacro MUI_PAGE_WELCOME

!define MUI_PAGE_CUSTOMFUNCTION_PRE SkipIfInstalled
!define MUI_PAGE_CUSTOMFUNCTION_LEAVE StayIfFileInTheWay
!define MUI_DIRECTORYPAGE_TEXT_TOP "The program goes into this folder, which suits nearly everyone. Your own scripts are kept apart from it."
!insertmacro MUI_PAGE_DIRECTORY

!insertmacro MUI_PAGE_INSTFILES

!define MUI_FINISHPAGE_TITLE "TAScript is ready"
!define MUI_FINISHPAGE_TEXT "Start it from the Start menu or the desktop. It opens its studio in your browser.$\n$\n\
  The bot runs in a black window. Leave that open while you stream."
!define MUI_FINISHPAGE_TEXT_LARGE
!define MUI_FINISHPAGE_RUN
!define MUI_FINISHPAGE_RUN_TEXT "Start TAScript now"
!define MUI_FINISHPAGE_RUN_FUNCTION Launch
!define MUI_FINISHPAGE_NOREBOOTSUPPORT
!insertmacro MUI_PAGE_FINISH

!define MUI_UNCONFIRMPAGE_TEXT_TOP "This removes the program. Your scripts, settings and data stay where they are."
!insertmacro MUI_UNPAGE_CONFIRM

!insertmacro MUI_UNPAGE_INSTFILES

!define MUI_PAGE_CUSTOMFUNCTION_PRE un.BeforeFinish
!define MUI_FINISHPAGE_TITLE "TAScript is uninstalled"
!define MUI_FINISHPAGE_TEXT "Your scripts, settings and data are still in:$\n$\n$ShownUserFolder$\n$\n\
  TAScript finds them there if you install it again. If you are done with them, delete that folder: it holds your Twitch login too."
!insertmacro MUI_UNPAGE_FINISH

!insertmacro MUI_LANGUAGE "English"

Function BeforeWelcome
  !insertmacro ShowUserFolder
  ${If} ${FileExists} "${INSTALLED_LIST}"
    StrCpy $Plan "This replaces the TAScript that is installed."
    ; No page follows on which to think again.
    GetDlgItem $0 $HWNDPARENT 1
    SendMessage $0 ${WM_SETTEXT} 0 "STR:&Update"
  ${Else}
    StrCpy $Plan "This installs it for you alone, and needs no administrator."
  ${EndIf}
FunctionEnd

Function SkipIfInstalled
  ${IfThen} ${FileExists} "${INSTALLED_LIST}" ${|} Abort ${|}
FunctionEnd

Function StayIfFileInTheWay
  ${IfThen} ${FileExists} "${INSTALLED_LIST}" ${|} Return ${|}
  Call FindFileInTheWay
  ${If} $Obstacle != ""
    MessageBox MB_OK|MB_ICONEXCLAMATION "${IN_THE_WAY}"
    Abort
  ${EndIf}
FunctionEnd

Function Launch
  SetOutPath "$INSTDIR"
  Exec '"${LAUNCH_PROGRAM}" ${LAUNCH_ARGUMENTS}'
FunctionEnd

Function un.BeforeFinish
  !insertmacro ShowUserFolder
FunctionEnd
