; A bot is asked to stop, and never killed: it may be in the middle of saving, and another node.exe is not ours.

; Sets $0 to "running" if the installed Node is. Windows lets nobody write to a program that runs.
!macro LookAtBot
  StrCpy $0 ""
  ${If} ${FileExists} "${INSTALLED_LIST}"
    ; GENERIC_WRITE, shared in every way, OPEN_EXISTING.
    System::Call 'kernel32::CreateFile(t "$INSTDIR\node.exe", i 0x40000000, i 7, p 0, i 3, i 0, p 0) p .r1 ?e'
    Pop $2
    ${If} $1 P<> -1
      System::Call 'kernel32::CloseHandle(p r1)'
    ${ElseIf} $2 = 32 ; ERROR_SHARING_VIOLATION
      StrCpy $0 "running"
    ${EndIf}
  ${EndIf}
!macroend

!macro GiveUpUnchanged
  SetErrorLevel 2
  Quit
!macroend

!macro StopRunningBot
  !insertmacro LookAtBot
  ${If} $0 == "running"
    ${If} ${Cmd} `MessageBox MB_YESNO|MB_ICONQUESTION|MB_DEFBUTTON2 "TAScript is running, and has to stop first. If you are live, your alerts and commands stop with it.$\n$\nStop it now?" /SD IDYES IDNO`
      !insertmacro GiveUpUnchanged
    ${EndIf}
    DetailPrint "Stopping TAScript..."
    ; The dot keeps a backslash at the end of the folder from escaping the quote.
    nsExec::Exec /TIMEOUT=60000 '"$INSTDIR\node.exe" "$INSTDIR\app\dist\tas.js" stop --home "$UserFolder\."'
    Pop $0
  ${EndIf}

  ${Do}
    ; Its processes take a moment to end.
    ${For} $3 1 40
      !insertmacro LookAtBot
      ${IfThen} $0 != "running" ${|} ${Break} ${|}
      Sleep 250
    ${Next}
    ${IfThen} $0 != "running" ${|} ${Break} ${|}
    ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "TAScript is still running. Close its window, and any editor or terminal that uses it, and then choose Retry." /SD IDCANCEL IDCANCEL`
      !insertmacro GiveUpUnchanged
    ${EndIf}
  ${Loop}
!macroend
