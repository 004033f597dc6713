; The program's folder may hold files of the user's too, so nothing in it is moved or deleted unless a list names it.
; The list in that folder names all of ours that are there, at every moment, and nothing else.
!define LIST_NAME "installed-files.txt"
!define INSTALLED_LIST "$INSTDIR\${LIST_NAME}"
!define NEW_LIST "$PLUGINSDIR\${LIST_NAME}"
; It only ever holds what the installer put there, and so can be deleted whole.
!define WORK_FOLDER "$INSTDIR\.tascript-setup"

Var List
Var Entry
; The path at which a step failed, or nothing.
Var Obstacle

; Runs what follows, up to Next, for each $Entry of a list that is a "file", or each that is a "folder".
!macro ForEach KIND LIST
  FileOpen $List "${LIST}" r
  ${Do}
    FileRead $List $Entry
    ${IfThen} $Entry == "" ${|} ${Break} ${|}
    StrCpy $Entry $Entry -2
    StrCpy $0 $Entry "" -1
    !if "${KIND}" == "folder"
      ${IfThen} $0 != "\" ${|} ${Continue} ${|}
    !else
      ${IfThen} $0 == "\" ${|} ${Continue} ${|}
    !endif
!macroend
!macro Next
  ${Loop}
  FileClose $List
!macroend

; A virus scanner holds a new file for a moment, so a step that fails is tried for three seconds.
!macro Patiently STEP
  ${For} $1 1 30
    ClearErrors
    ${STEP}
    ${IfNotThen} ${Errors} ${|} ${Break} ${|}
    Sleep 100
    SetErrors
  ${Next}
!macroend

; Deletes the compiled forms that the program writes beside its code, and then those of a list's folders that are empty.
!macro RemoveEmptyFolders LIST
  Delete "$INSTDIR\app\dist\chunks\*.js.*.cache*"
  !insertmacro ForEach folder "${LIST}"
    RMDir "$INSTDIR\$Entry"
  !insertmacro Next
!macroend

; Sets $Obstacle to a file that is not ours, and has the name of one that this version brings.
Function FindFileInTheWay
  StrCpy $Obstacle ""
  !insertmacro ForEach file "${NEW_LIST}"
    ${If} ${FileExists} "$INSTDIR\$Entry"
      StrCpy $Obstacle "$INSTDIR\$Entry"
      ${Break}
    ${EndIf}
  !insertmacro Next
FunctionEnd

Function un.DeleteOwnedFiles
  DetailPrint "Removing the program..."
  SetDetailsPrint none
  ${If} ${FileExists} "${INSTALLED_LIST}"
    !insertmacro ForEach file "${INSTALLED_LIST}"
      ; The uninstaller goes last, so that it can be run again.
      ${IfThen} $Entry == "${UNINSTALLER}" ${|} ${Continue} ${|}
      !insertmacro Patiently 'Delete "$INSTDIR\$Entry"'
      ${If} ${FileExists} "$INSTDIR\$Entry"
        !insertmacro Fail "Another program is using this file:$\n$\n$INSTDIR\$Entry$\n$\nClose that program, and uninstall again."
      ${EndIf}
    !insertmacro Next
    !insertmacro RemoveEmptyFolders "${INSTALLED_LIST}"
    RMDir /r "${WORK_FOLDER}"
  ${EndIf}
  !insertmacro Patiently 'Delete "$INSTDIR\${UNINSTALLER}"'
  Delete "${INSTALLED_LIST}"
  ; Windows keeps a folder that a program works in.
  SetOutPath "$TEMP"
  RMDir "$INSTDIR"
  SetDetailsPrint both
FunctionEnd
