Attribute VB_Name = "DrtRibbon"
' The buttons. The work is done by drtcalc.hosts.excel.ribbon, in Python.
Option Explicit
Option Private Module

Public Sub DrtOnExplain(control As IRibbonControl)
    Dim owner As Range, calls As Variant
    On Error GoTo failed
    If ActiveCell Is Nothing Then DrtRefuse DrtText("no_workbook")
    If Not PythonMayStart() Then Exit Sub
    Set owner = FormulaOwner(ActiveCell)
    calls = DrtCallsOf(owner)
    If Len(DrtFaultOfWatchedCell()) > 0 Then DrtRefuse DrtText("fault") & vbLf & vbLf & DrtFaultOfWatchedCell()
    ShowPage DrtAsk("explain", Array(DrtLanguage(), owner.Worksheet.Name & "!" & owner.Address(False, False), _
        owner.Cells(1, 1).FormulaLocal, calls))
    Exit Sub
failed:
    ShowFailure Err.Description
End Sub

Public Sub DrtOnHelp(control As IRibbonControl)
    ShowHelp "manual"
End Sub

Public Sub DrtOnFunctions(control As IRibbonControl)
    ShowHelp "help_page"
End Sub

' In a window of its own, so that it works when Excel cannot reach Python.
Public Sub DrtOnCheck(control As IRibbonControl)
    If Not DrtShellOpen(DrtInterpreter(), DrtCheckArguments()) Then
        MsgBox DrtText("python_gone") & vbLf & vbLf & DrtInterpreter(), vbExclamation, "drtcalc"
    End If
End Sub

' A workbook is read from a copy, which holds its unsaved changes and lies on this PC.
Public Sub DrtRunTask(ByVal task As String, ByVal needs As String, ByVal suffix As String)
    Dim book As Workbook, source As String, suggestion As String, chosen As String, target As String, remarks As String
    On Error GoTo failed
    If Not PythonMayStart() Then Exit Sub
    suggestion = DrtText(task)
    If needs = "workbook" Then
        Set book = ActiveWorkbook
        If book Is Nothing Then DrtRefuse DrtText("no_workbook")
        If Len(suffix) = 0 Then suffix = IIf(LCase$(book.Name) Like "*.xlsm", ".xlsm", ".xlsx")
        suggestion = Replace(Split(book.Name, ".xl")(0), ".", " ") & " - " & suggestion ' A dot would pass for a suffix.
    ElseIf Len(needs) > 0 Then
        source = DrtChooseSource(needs)
        If Len(source) = 0 Then Exit Sub
    End If
    chosen = DrtChooseTarget(suggestion, suffix)
    If Len(chosen) = 0 Then Exit Sub
    target = chosen
    If InStr(chosen, "://") > 0 Then target = DrtAsk("place_for_copy", Array(suggestion & suffix))
    If Not book Is Nothing Then
        source = DrtAsk("place_for_copy", Array(book.Name))
        book.SaveCopyAs source
    End If
    ' Or else, after a minute, Excel keeps saying that it waits for an OLE action.
    Application.DisplayAlerts = False
    remarks = DrtAsk("run_task", Array(DrtLanguage(), task, source, target))
    Application.DisplayAlerts = True
    If Len(remarks) > 0 Then MsgBox remarks, vbExclamation, "drtcalc"
    If suffix = ".html" Then
        ShowPage target
    Else
        Set book = Application.Workbooks.Open(target)
        If target <> chosen Then book.SaveAs chosen
    End If
    Exit Sub
failed:
    ShowFailure Err.Description
    Application.DisplayAlerts = True
End Sub

' Python answers (True, result) or (False, reason).
Public Function DrtAsk(ByVal action As String, ByVal values As Variant) As Variant
    Dim answer As Variant
    answer = DrtSend("drtcalc.hosts.excel.ribbon", action, values)
    If Not answer(0) Then DrtRefuse answer(1)
    DrtAsk = answer(1)
End Function

Public Sub DrtRefuse(ByVal reason As String)
    Err.Raise vbObjectError + 514, "drtcalc", reason
End Sub

' After a failure, Python is started again only if the user says so. The cells then get their values.
Private Function PythonMayStart() As Boolean
    If Len(DrtWhyPythonIsDown()) > 0 Then
        If Not DrtAgrees(DrtDownMessage() & vbLf & vbLf & DrtText("try_again")) Then Exit Function
        DrtTryPythonAgain
        DrtSend "drtcalc.udfs", "Rsi", Array() ' raises if it fails again
        If Application.Workbooks.Count > 0 Then Application.CalculateFull
    End If
    PythonMayStart = True
End Function

Private Sub ShowHelp(ByVal action As String)
    On Error GoTo failed
    If PythonMayStart() Then ShowPage DrtAsk(action, Array(DrtLanguage()))
    Exit Sub
failed:
    ShowFailure Err.Description
End Sub

Private Sub ShowFailure(ByVal reason As String)
    If Len(DrtWhyPythonIsDown()) > 0 Then
        DrtRemember "fault", DrtWhyPythonIsDown()
        reason = DrtDownMessage()
    End If
    MsgBox reason, vbExclamation, "drtcalc"
End Sub

Private Sub ShowPage(ByVal filePath As String)
    If Not DrtShellOpen(filePath, "") Then MsgBox filePath, vbInformation, "drtcalc"
End Sub

' The cells that hold the formula: a spill's first cell, a whole array formula, or the cell itself.
Private Function FormulaOwner(ByVal cell As Range) As Range
    Dim anyVersion As Object, spilledFrom As Range
    Set anyVersion = cell
    On Error Resume Next ' Excel 2019 and older have no spills.
    Set spilledFrom = anyVersion.SpillParent
    On Error GoTo 0
    If Not spilledFrom Is Nothing Then
        Set FormulaOwner = spilledFrom
    ElseIf cell.HasArray Then
        Set FormulaOwner = cell.CurrentArray
    Else
        Set FormulaOwner = cell
    End If
End Function
