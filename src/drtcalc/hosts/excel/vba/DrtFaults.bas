Attribute VB_Name = "DrtFaults"
' What went wrong between Excel and Python. It is kept in the registry, where doctor reads it.
Option Explicit
Option Private Module

Private downShown As Boolean

' A cell cannot show a reason. While Python is down every cell fails, so the user is told once.
Public Sub DrtReportFault(ByVal reason As String)
    On Error Resume Next
    DrtRemember "fault", reason
    If downShown Or Len(DrtWhyPythonIsDown()) = 0 Then Exit Sub
    If Not Application.Visible Then Exit Sub
    downShown = True
    MsgBox DrtDownMessage(), vbExclamation, "drtcalc"
End Sub

Public Function DrtDownMessage() As String
    DrtDownMessage = DrtText("no_python") & vbLf & vbLf & Left$(DrtWhyPythonIsDown(), 600)
End Function

Public Sub DrtRemember(ByVal key As String, ByVal reason As String)
    On Error Resume Next ' A registry that is locked must not hide the fault itself.
    If DrtRecall(key) <> reason Then SaveSetting "drtcalc", "Excel", key, reason
End Sub

Public Function DrtRecall(ByVal key As String) As String
    On Error Resume Next
    DrtRecall = GetSetting("drtcalc", "Excel", key, "")
End Function

' Office from the Microsoft Store cannot reach Python, and the DLL takes two minutes to find out.
Public Function DrtIsFromStore() As Boolean
    DrtIsFromStore = (InStr(1, Application.Path, "\WindowsApps\", vbTextCompare) > 0)
End Function

' The last line of a traceback says what happened.
Public Function DrtLastLine(ByVal report As String) As String
    Dim part As Variant
    For Each part In Split(Replace(report, vbCr, vbLf), vbLf)
        If Len(Trim$(part)) > 0 Then DrtLastLine = Trim$(part)
    Next part
End Function
