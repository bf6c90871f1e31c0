Attribute VB_Name = "DrtPython"
' The one Python process. Its command is fixed when the add-in is built: no workbook is asked.
Option Explicit
Option Private Module

Private Const LONG_WAIT As Long = 20 ' s
Private server As Object
Private restarts As Long
Private downBecause As String

' Calls a function of a Python module. No workbook and no cell go with it, only values.
Public Function DrtSend(ByVal moduleName As String, ByVal functionName As String, ByVal values As Variant) As Variant
    Dim attempt As Long, answer As Variant, fault As String
    For attempt = 1 To 2
        If server Is Nothing Then StartPython
        If Answers(moduleName, functionName, values, answer, fault) Then
            DrtSend = answer
            Exit Function
        End If
        If IsAlive() Then Err.Raise vbObjectError + 513, "drtcalc", functionName & ": " & fault
        EndPython
    Next attempt
    GiveUp DrtText("stopped") & vbLf & functionName & ": " & fault
End Function

' Why Python is not started; empty if nothing stands in its way.
' A failure is remembered, so that a thousand cells do not each wait for it. One that kept Excel
' waiting is remembered the next day too.
Public Function DrtWhyPythonIsDown() As String
    If server Is Nothing And Len(downBecause) = 0 Then downBecause = DrtRecall("slow_start")
    DrtWhyPythonIsDown = downBecause
End Function

Public Sub DrtTryPythonAgain()
    downBecause = ""
    DrtRemember "slow_start", ""
End Sub

Private Sub StartPython()
    Dim started As Variant, began As Single, reason As String, loadError As Long
    If Len(DrtWhyPythonIsDown()) > 0 Then GiveUp downBecause
    If DrtIsFromStore() Then GiveUp DrtText("store")
    loadError = DrtLoadLibrary(DrtDllFolder() & "\" & DRT_DLL)
    If loadError <> 0 Then GiveUp DrtText("no_library") & " " & loadError & vbLf & DrtDllFolder() & "\" & DRT_DLL
    DrtRemember "python", ""
    began = Timer
    If XLPyDLLActivateAuto(started, CommandLine(), 1) = 0 Then
        Set server = started
        Exit Sub
    End If
    ' What Python said as it failed tells more than the DLL's "exited".
    reason = DrtRecall("python")
    If Len(reason) = 0 Then reason = "xlwings: " & started
    If Abs(Timer - began) > LONG_WAIT Then DrtRemember "slow_start", reason
    GiveUp reason
End Sub

' The DLL keeps one COM class for each command text, and may go on trying that of a dead process.
Private Function CommandLine() As String
    CommandLine = DrtCommand()
    If restarts > 0 Then CommandLine = CommandLine & " " & restarts
End Function

Private Sub EndPython()
    Dim unused As Variant
    Set server = Nothing
    Call XLPyDLLActivateAuto(unused, CommandLine(), -1)
    restarts = restarts + 1
End Sub

Private Function Answers(ByVal moduleName As String, ByVal functionName As String, ByVal values As Variant, ByRef answer As Variant, ByRef fault As String) As Boolean
    On Error GoTo failed
    answer = server.CallUDF(moduleName, functionName, values)
    Answers = True
    Exit Function
failed:
    fault = DrtLastLine(Err.Description)
End Function

Private Function IsAlive() As Boolean
    Dim answer As Variant, fault As String
    IsAlive = Answers("drtcalc.udfs", "Rsi", Array(), answer, fault)
End Function

Private Sub GiveUp(ByVal reason As String)
    downBecause = reason
    Err.Raise vbObjectError + 513, "drtcalc", reason
End Sub
