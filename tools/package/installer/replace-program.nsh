; Unpacks the new program beside the old one, and then has them change places. A step that fails undoes those before it.
!define NEW_FILES "${WORK_FOLDER}\new"
!define OLD_FILES "${WORK_FOLDER}\old"
!define OLD_LIST "$PLUGINSDIR\old-list.txt"

Var IsUpdate

; Moves one file if it is there, or sets $Obstacle.
!macro Move NAME FROM TO
  ${If} $Obstacle == ""
  ${AndIf} ${FileExists} "${FROM}\${NAME}"
    ${GetParent} "${TO}\${NAME}" $0
    CreateDirectory "$0"
    !insertmacro Patiently 'Rename "${FROM}\${NAME}" "${TO}\${NAME}"'
    ${IfThen} ${FileExists} "${FROM}\${NAME}" ${|} StrCpy $Obstacle "$INSTDIR\${NAME}" ${|}
  ${EndIf}
!macroend

!macro MoveFiles LIST FROM TO
  !insertmacro ForEach file "${LIST}"
    !insertmacro Move "$Entry" "${FROM}" "${TO}"
  !insertmacro Next
!macroend

; Node goes out first and the list last. They come in the other way round.
!macro MoveOut LIST TO
  !insertmacro Move "node.exe" "$INSTDIR" "${TO}"
  !insertmacro MoveFiles "${LIST}" "$INSTDIR" "${TO}"
  !insertmacro Move "${LIST_NAME}" "$INSTDIR" "${TO}"
!macroend
!macro MoveIn LIST FROM
  !insertmacro Move "${LIST_NAME}" "${FROM}" "$INSTDIR"
  !insertmacro MoveFiles "${LIST}" "${FROM}" "$INSTDIR"
!macroend

Function RemoveWorkFolder
  SetDetailsPrint none
  SetOutPath "$TEMP"
  RMDir /r "${WORK_FOLDER}"
FunctionEnd

; Also after a full disk, at which NSIS gives up by itself.
Function .onInstFailed
  Call RemoveWorkFolder
FunctionEnd

Function Unpack
  Call RemoveWorkFolder
  ClearErrors
  CreateDirectory "${NEW_FILES}"
  ${If} ${Errors}
    !insertmacro Fail "TAScript cannot write to $INSTDIR.$\n$\nChoose a folder of your own, such as the one that Setup suggests."
  ${EndIf}
  SetDetailsPrint textonly
  SetOutPath "${NEW_FILES}"
  File /r "${PROGRAM_FOLDER}/*"
  File "/oname=${LIST_NAME}" "${LIST_FILE}"
  WriteUninstaller "${NEW_FILES}\${UNINSTALLER}"
  SetOutPath "$TEMP"
FunctionEnd

; Ends the installer with the message on the stack, once the old program is back. $R0 says whether new files have come in.
Function UndoAndFail
  StrCpy $Obstacle ""
  ${If} $R0 == "new files"
    !insertmacro MoveOut "${NEW_LIST}" "${NEW_FILES}"
    !insertmacro RemoveEmptyFolders "${NEW_LIST}"
  ${EndIf}
  ${If} $IsUpdate == "yes"
    !insertmacro MoveIn "${OLD_LIST}" "${OLD_FILES}"
  ${EndIf}
  Pop $0
  ${If} $Obstacle == ""
    !insertmacro Fail "$0$\n$\nNothing was changed."
  ${EndIf}
  !insertmacro Fail "$0$\n$\nTAScript will not start until Setup has run to its end. Your scripts and data are safe."
FunctionEnd

!define IN_THE_WAY "Setup did not put this file here, and will not replace it:$\n$\n$Obstacle$\n$\nMove it away, or choose another folder."
!define IN_USE "Another program is using this file:$\n$\n$Obstacle$\n$\nClose that program, and run Setup again."

!macro UndoIfFailed MESSAGE
  ${If} $Obstacle != ""
    Push "${MESSAGE}"
    Call UndoAndFail
  ${EndIf}
!macroend

Function ReplaceProgram
  Call Unpack
  SetDetailsPrint both
  DetailPrint "Putting the files in place..."
  SetDetailsPrint none

  StrCpy $Obstacle ""
  StrCpy $R0 ""
  ${If} ${FileExists} "${INSTALLED_LIST}"
    StrCpy $IsUpdate "yes"
    CopyFiles /SILENT "${INSTALLED_LIST}" "${OLD_LIST}"
    !insertmacro MoveOut "${OLD_LIST}" "${OLD_FILES}"
    !insertmacro UndoIfFailed "${IN_USE}"
  ${EndIf}

  Call FindFileInTheWay
  !insertmacro UndoIfFailed "${IN_THE_WAY}"

  StrCpy $R0 "new files"
  !insertmacro MoveIn "${NEW_LIST}" "${NEW_FILES}"
  !insertmacro UndoIfFailed "${IN_USE}"

  ${If} $IsUpdate == "yes"
    !insertmacro RemoveEmptyFolders "${OLD_LIST}"
  ${EndIf}
  Call RemoveWorkFolder
  SetDetailsPrint both
FunctionEnd
