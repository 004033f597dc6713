; skia-canvas needs Microsoft's Visual C++ runtime, which no registry lets us pass on. All but drawing works without it.
!define VISUAL_CPP_ADDRESS "https://aka.ms/vs/17/release/vc_redist.x64.exe"
; 14.40, as Windows packs a version. With an older one, newer code crashes at its first lock.
!define OLDEST_VISUAL_CPP 0x000E0028

Function CheckVisualCpp
  ; It loads only if vcruntime140.dll does too.
  System::Call 'kernel32::LoadLibrary(t "$SYSDIR\msvcp140.dll") p .r0'
  ${If} $0 P= 0
    StrCpy $1 "this computer does not have it"
  ${Else}
    System::Call 'kernel32::FreeLibrary(p r0)'
    ClearErrors
    GetDLLVersion "$SYSDIR\msvcp140.dll" $0 $1
    ${If} ${Errors}
    ${OrIf} $0 >= ${OLDEST_VISUAL_CPP}
      Return
    ${EndIf}
    StrCpy $1 "the one on this computer is too old"
  ${EndIf}
  ${If} ${Cmd} `MessageBox MB_YESNO|MB_ICONINFORMATION "To draw pictures, such as goal bars and button icons, TAScript needs Microsoft's Visual C++ runtime, and $1.$\n$\nIt is free, from ${VISUAL_CPP_ADDRESS}$\n$\nDownload it now? Open the file when it has arrived." /SD IDNO IDYES`
    ExecShell "open" "${VISUAL_CPP_ADDRESS}"
  ${EndIf}
FunctionEnd
