; drtcalc-setup.exe. nsis.py gives the values in capitals, and the macros CopyAll and RemoveAll.

Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
!if ${QUICK} = 1
  SetCompressor zlib
!else
  SetCompressor /SOLID lzma
  SetCompressorDictSize 64
!endif

!include MUI2.nsh
!include FileFunc.nsh
!include WinVer.nsh
!include "${LISTS}"

!define KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\drtcalc"
!define MENU "$SMPROGRAMS\drtcalc"
!define PYTHON "$INSTDIR\python\python.exe"
!define CHECK "-m drtcalc doctor --lang $(Code) --wait"
; Written first and removed last: it tells our folder, and our uninstall.exe, from another program's.
!define LOG "drtcalc-setup.log"

; Exit statuses; NSIS itself gives 1 for "cancelled" and 2 for "could not go on".
!define IN_USE 3
!define BAD_FOLDER 4
!define NO_ADD_IN 5

!if ${FOR_TESTS} = 1
  !define BUILD "$(Build)"
  !define WARNING "$(Warning)"
!else
  !define BUILD ""
  !define WARNING ""
!endif

Name "drtcalc ${VERSION}${BUILD}"
BrandingText "drtcalc ${VERSION}${BUILD}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\drtcalc"
InstallDirRegKey HKCU "${KEY}" InstallLocation
AllowSkipFiles off

!define MUI_ICON "${PAYLOAD}/drtcalc.ico"
!define MUI_UNICON "${PAYLOAD}/drtcalc.ico"
!define MUI_WELCOMEPAGE_TITLE_3LINES
!define MUI_WELCOMEPAGE_TEXT "${WARNING}$(Welcome)"
!define MUI_FINISHPAGE_TITLE_3LINES
!define MUI_FINISHPAGE_TEXT "$(Finished)"
!define MUI_FINISHPAGE_RUN "${PYTHON}"
!define MUI_FINISHPAGE_RUN_PARAMETERS "${CHECK}"
!define MUI_FINISHPAGE_RUN_TEXT "$(Check)"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE French
!insertmacro MUI_LANGUAGE Dutch
!insertmacro MUI_RESERVEFILE_LANGDLL
!include texts.nsh

!searchparse /noerrors "${VERSION}." "" MAJOR "." MINOR "."
VIProductVersion "${MAJOR}.${MINOR}.0.0"
!macro Describe language
  VIAddVersionKey /LANG=${language} ProductName "drtcalc"
  VIAddVersionKey /LANG=${language} FileVersion "${VERSION}"
  VIAddVersionKey /LANG=${language} LegalCopyright "MIT licence"
  !if ${FOR_TESTS} = 1
    VIAddVersionKey /LANG=${language} FileDescription "drtcalc (test build)"
  !else
    VIAddVersionKey /LANG=${language} FileDescription "drtcalc"
  !endif
!macroend
!insertmacro Describe 0

!macro Stop status message
  MessageBox MB_OK|MB_ICONSTOP "${message}" /SD IDOK
  SetErrorLevel ${status}
  Abort
!macroend

!macro ChooseLanguage code
  ${If} ${code} == "fr"
    StrCpy $LANGUAGE ${LANG_FRENCH}
  ${ElseIf} ${code} == "nl"
    StrCpy $LANGUAGE ${LANG_DUTCH}
  ${ElseIf} ${code} == "en"
    StrCpy $LANGUAGE ${LANG_ENGLISH}
  ${Else}
    StrCpy ${code} ""
  ${EndIf}
!macroend

; Workbooks are read-only. One that is not has been changed, and is the user's.
!macro CopyWorkbook source target
  ${IfNot} ${FileExists} "${target}"
    File "${source}"
    SetFileAttributes "${target}" READONLY
  ${EndIf}
!macroend

!macro RemoveWorkbook target
  ${GetFileAttributes} "${target}" READONLY $0
  ${If} $0 == 1
    Delete "${target}"
  ${EndIf}
!macroend

!macro RemoveShortcut name english french dutch
  Delete "${MENU}\${english}.lnk"
  Delete "${MENU}\${french}.lnk"
  Delete "${MENU}\${dutch}.lnk"
!macroend

; A program that runs, or an add-in that Excel has loaded, cannot be opened for writing.
!macro CountIfBusy file
  ${If} ${FileExists} "${file}"
    ClearErrors
    FileOpen $1 "${file}" a
    ${If} ${Errors}
      IntOp $2 $2 + 1
    ${Else}
      FileClose $1
    ${EndIf}
  ${EndIf}
!macroend

!macro WaitUntilFree folder
  ${Do}
    StrCpy $2 0
    !insertmacro CountIfBusy "${folder}\python\python.exe"
    !insertmacro CountIfBusy "${folder}\python\pythonw.exe"
    !insertmacro CountIfBusy "$APPDATA\Microsoft\Excel\XLSTART\drtcalc.xlam"
    ${IfThen} $2 = 0 ${|} ${Break} ${|}
    ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(InUse)" /SD IDCANCEL IDRETRY`
      SetErrorLevel ${IN_USE}
      Abort
    ${EndIf}
  ${Loop}
!macroend

; Leaves the status in $0, and what Python said in $1.
!macro AddIns job
  ${Do}
    nsExec::ExecToStack '"${PYTHON}" -m drtcalc.cli.desktop ${job} $(Code)'
    Pop $0
    ${If} $0 == "error"
      StrCpy $1 "$(NoPython)"
    ${Else}
      Pop $1
    ${EndIf}
    DetailPrint $1
    ${IfThen} $0 == 0 ${|} ${Break} ${|}
    SetErrorLevel ${NO_ADD_IN}
  ${LoopWhile} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(AddInFailed)$\n$\n$1" /SD IDCANCEL IDRETRY`
  ${IfThen} $0 == 0 ${|} SetErrorLevel 0 ${|}
!macroend

!macro RemoveEarlier folder
  ${If} ${FileExists} "${folder}\${LOG}"
  ${AndIf} ${FileExists} "${folder}\uninstall.exe"
    !insertmacro WaitUntilFree "${folder}"
    ; Its own uninstaller knows its files. With _?= it runs in place, so that we can wait for it.
    ExecWait '"${folder}\uninstall.exe" /S /UPGRADE _?=${folder}'
    Delete "${folder}\uninstall.exe"
    RMDir "${folder}"
  ${EndIf}
!macroend

Function .onInit
  ReadRegStr $0 HKCU "${KEY}" InstallerLanguage
  !insertmacro ChooseLanguage $0
  ${GetParameters} $0
  ${GetOptions} $0 "/LANG=" $1
  StrCpy $0 $1
  !insertmacro ChooseLanguage $0
  ${If} $0 != $1
    !insertmacro Stop 2 "/LANG=fr, /LANG=nl, /LANG=en"
  ${ElseIf} $0 == ""
    !define MUI_LANGDLL_WINDOWTITLE "drtcalc"
    !define MUI_LANGDLL_INFO "Langue / Taal / Language"
    !insertmacro MUI_LANGDLL_DISPLAY
  ${EndIf}
FunctionEnd

Section
  ${IfNot} ${AtLeastWin10}
    !insertmacro Stop 2 "$(OldWindows)"
  ${EndIf}
  ${IfNot} ${FileExists} "$INSTDIR\${LOG}"
    ${If} ${FileExists} "$INSTDIR\uninstall.exe"
    ${OrIf} ${FileExists} "${PYTHON}"
    ${OrIf} ${FileExists} "$INSTDIR\manual\index.html"
    ${OrIf} ${FileExists} "$INSTDIR\licences\README.txt"
      !insertmacro Stop ${BAD_FOLDER} "$(BadFolder)"
    ${EndIf}
  ${EndIf}
  !insertmacro WaitUntilFree "$INSTDIR"
  CreateDirectory "$INSTDIR"
  ClearErrors
  GetTempFileName $0 "$INSTDIR"
  ${If} ${Errors}
    !insertmacro Stop ${BAD_FOLDER} "$(BadFolder)"
  ${EndIf}
  Delete $0

  ReadRegStr $3 HKCU "${KEY}" InstallLocation
  ${If} $3 != ""
    !insertmacro RemoveEarlier "$3"
  ${EndIf}
  !insertmacro RemoveEarlier "$INSTDIR"

  ; The way out comes first, so that an installation that is cut short can be removed too.
  ClearErrors
  SetOutPath "$INSTDIR"
  FileOpen $0 "$INSTDIR\${LOG}" w
  FileClose $0
  WriteUninstaller "$INSTDIR\uninstall.exe"
  WriteRegStr HKCU "${KEY}" DisplayName "drtcalc${BUILD}"
  WriteRegStr HKCU "${KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${KEY}" DisplayIcon "$INSTDIR\drtcalc.ico"
  WriteRegStr HKCU "${KEY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${KEY}" InstallerLanguage "$(Code)"
  WriteRegStr HKCU "${KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${KEY}" EstimatedSize ${KILOBYTES}
  WriteRegDWORD HKCU "${KEY}" NoModify 1
  WriteRegDWORD HKCU "${KEY}" NoRepair 1
  SetDetailsPrint textonly
  !insertmacro CopyAll
  SetDetailsPrint both
  ${If} ${Errors}
    !insertmacro Stop 2 "$(NotCopied)"
  ${EndIf}

  SetOutPath "$INSTDIR" ; the shortcuts' working folder
  CreateDirectory "${MENU}"
  CreateShortcut "${MENU}\$(NewProject).lnk" "$INSTDIR\python\pythonw.exe" \
    "-m drtcalc.cli.desktop new-project $(Code)" "$INSTDIR\drtcalc.ico"
  StrCpy $0 "$INSTDIR\manual\docs\guide\$(Code).html"
  ${IfNotThen} ${FileExists} $0 ${|} StrCpy $0 "$INSTDIR\manual\index.html" ${|}
  CreateShortcut "${MENU}\$(Manual).lnk" $0
  CreateShortcut "${MENU}\$(Check).lnk" "${PYTHON}" "${CHECK}" "$INSTDIR\drtcalc.ico"

  !insertmacro AddIns install
  FileOpen $2 "$INSTDIR\${LOG}" w
  FileWriteUTF16LE /BOM $2 "$(^Name)$\r$\n$1"
  FileClose $2
SectionEnd

Function un.onInit
  ReadRegStr $0 HKCU "${KEY}" InstallerLanguage
  !insertmacro ChooseLanguage $0
FunctionEnd

Section Uninstall
  !insertmacro WaitUntilFree "$INSTDIR"
  ${GetParameters} $0
  ClearErrors
  ${GetOptions} $0 "/UPGRADE" $1
  ${If} ${Errors}
    !insertmacro AddIns uninstall
    ; Also where Python no longer starts: an add-in left behind would fail in every Excel.
    Delete "$APPDATA\Microsoft\Excel\XLSTART\drtcalc.xlam"
  ${EndIf}
  !insertmacro EachShortcut RemoveShortcut
  RMDir "${MENU}"
  SetOutPath "$TEMP"
  SetDetailsPrint textonly
  !insertmacro RemoveAll
  Delete "$INSTDIR\uninstall.exe"
  Delete "$INSTDIR\${LOG}"
  RMDir "$INSTDIR"
  DeleteRegKey HKCU "${KEY}"
SectionEnd
