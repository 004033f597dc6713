; The shortcuts, and the entry in Windows' list of installed apps. That entry notes which shortcuts are ours.

; A shortcut of this name that the user made is left alone, and an update does not bring back one that they removed.
!macro MakeShortcut NAME FOLDER
  ReadRegStr $0 HKCU "${REGISTRY_KEY}" "${NAME}"
  ${If} ${FileExists} "${FOLDER}\TAScript.lnk"
    StrCpy $1 "ours"
  ${Else}
    StrCpy $1 ""
  ${EndIf}
  ${If} $0 == $1
  ${OrIf} "$IsUpdate$1" == ""
    CreateShortcut "${FOLDER}\TAScript.lnk" "${LAUNCH_PROGRAM}" "${LAUNCH_ARGUMENTS}" "$INSTDIR\${ICON}" 0 SW_SHOWNORMAL "" \
      "Start the bot and open its studio"
    WriteRegStr HKCU "${REGISTRY_KEY}" "${NAME}" "ours"
  ${EndIf}
!macroend

!macro DeleteShortcut NAME FOLDER
  ReadRegStr $0 HKCU "${REGISTRY_KEY}" "${NAME}"
  ${IfThen} $0 == "ours" ${|} Delete "${FOLDER}\TAScript.lnk" ${|}
!macroend

Function Register
  ; A shortcut starts in this folder.
  SetOutPath "$INSTDIR"
  !insertmacro MakeShortcut "StartMenuShortcut" "$SMPROGRAMS"
  !insertmacro MakeShortcut "DesktopShortcut" "$DESKTOP"

  WriteRegStr HKCU "${REGISTRY_KEY}" "DisplayName" "TAScript"
  WriteRegStr HKCU "${REGISTRY_KEY}" "DisplayVersion" "${VERSION}"
  WriteRegStr HKCU "${REGISTRY_KEY}" "DisplayIcon" "$INSTDIR\${ICON}"
  WriteRegStr HKCU "${REGISTRY_KEY}" "InstallLocation" "$INSTDIR"
  WriteRegStr HKCU "${REGISTRY_KEY}" "UninstallString" '"$INSTDIR\${UNINSTALLER}"'
  WriteRegStr HKCU "${REGISTRY_KEY}" "QuietUninstallString" '"$INSTDIR\${UNINSTALLER}" /S'
  WriteRegDWORD HKCU "${REGISTRY_KEY}" "EstimatedSize" ${SIZE_KB}
  WriteRegDWORD HKCU "${REGISTRY_KEY}" "NoModify" 1
  WriteRegDWORD HKCU "${REGISTRY_KEY}" "NoRepair" 1
FunctionEnd

Function un.Register
  ; A copy that was installed later, in another folder, has taken them over.
  ReadRegStr $0 HKCU "${REGISTRY_KEY}" "InstallLocation"
  ${IfThen} $0 != $INSTDIR ${|} Return ${|}
  !insertmacro DeleteShortcut "StartMenuShortcut" "$SMPROGRAMS"
  !insertmacro DeleteShortcut "DesktopShortcut" "$DESKTOP"
  DeleteRegKey HKCU "${REGISTRY_KEY}"
FunctionEnd
