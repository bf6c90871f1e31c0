Attribute VB_Name = "DrtCells"
' What every worksheet function goes through: values out, values and real errors back.
Option Explicit
Option Private Module

Private watchedCell As String
Private watchedCalls As Variant
Private watchedFault As String

' rest holds the ParamArray of a function that takes any number of arguments.
Public Function DrtCall(ByVal functionName As String, ByVal args As Variant, Optional ByVal rest As Variant) As Variant
    Dim values As Variant, answer As Variant, from1904 As Boolean, watched As Boolean, reason As String
    On Error GoTo failed
    watched = IsWatched()
    values = Array()
    AddValues values, args
    If Not IsMissing(rest) Then AddValues values, rest
    from1904 = CountsFrom1904()
    If watched Then AddItem watchedCalls, Array(functionName, values, from1904)
    If from1904 Then
        answer = DrtSend("drtcalc.hosts.excel.dates", "call_from_1904", Array(functionName, values))
    Else
        answer = DrtSend("drtcalc.udfs", functionName, values)
    End If
    DrtCall = WithRealErrors(answer)
    Exit Function
failed:
    ' #VALUE! would say that the input was refused.
    reason = Err.Description
    DrtCall = CVErr(xlErrNA)
    If watched Then watchedFault = reason
    DrtReportFault reason
End Function

' Recalculates a formula and lists its calls, with the very values that Excel passed.
Public Function DrtCallsOf(ByVal formulaCells As Range) As Variant
    watchedCalls = Array()
    watchedFault = ""
    watchedCell = formulaCells.Cells(1, 1).Address(External:=True)
    On Error Resume Next
    formulaCells.Calculate
    On Error GoTo 0
    watchedCell = ""
    DrtCallsOf = watchedCalls
End Function

Public Function DrtFaultOfWatchedCell() As String
    DrtFaultOfWatchedCell = watchedFault
End Function

Private Function IsWatched() As Boolean
    If Len(watchedCell) = 0 Then Exit Function
    If TypeName(Application.Caller) <> "Range" Then Exit Function
    IsWatched = (Application.Caller.Cells(1, 1).Address(External:=True) = watchedCell)
End Function

' A date is a number of days, and the workbook chooses the year from which they count.
Private Function CountsFrom1904() As Boolean
    If TypeName(Application.Caller) <> "Range" Then Exit Function
    CountsFrom1904 = Application.Caller.Worksheet.Parent.Date1904
End Function

Private Sub AddValues(ByRef values As Variant, ByRef args As Variant)
    Dim i As Long
    For i = LBound(args) To UBound(args)
        If IsObject(args(i)) Then
            AddItem values, ValuesOfRange(args(i))
        ElseIf IsMissing(args(i)) Then
            AddItem values, Empty
        Else
            AddItem values, args(i)
        End If
    Next i
End Sub

Private Sub AddItem(ByRef items As Variant, ByVal newItem As Variant)
    ReDim Preserve items(0 To UBound(items) + 1)
    items(UBound(items)) = newItem
End Sub

' Value2, because Value rounds a cell in currency format to four decimals.
Private Function ValuesOfRange(ByVal source As Range) As Variant
    Dim used As Range, rowsInUse As Long
    If source.Areas.Count > 1 Then
        ' Excel would silently give the first area alone.
        ValuesOfRange = CVErr(xlErrValue)
    ElseIf source.Row + source.Rows.Count - 1 = source.Worksheet.Rows.Count Then
        ' Columns that run to the foot of the sheet stop at the last row in use.
        Set used = source.Worksheet.UsedRange
        rowsInUse = used.Row + used.Rows.Count - source.Row
        If rowsInUse < 1 Then rowsInUse = 1
        ValuesOfRange = source.Resize(rowsInUse).Value2
    Else
        ValuesOfRange = source.Value2
    End If
End Function

' Python cannot return an error value, so it returns the error's name.
' xlwings gives a single value, one row in one dimension, or a block in two.
Private Function WithRealErrors(ByVal answer As Variant) As Variant
    Dim i As Long, j As Long
    If Not IsArray(answer) Then
        answer = RealError(answer)
    ElseIf IsBlock(answer) Then
        For i = LBound(answer, 1) To UBound(answer, 1)
            For j = LBound(answer, 2) To UBound(answer, 2)
                answer(i, j) = RealError(answer(i, j))
            Next j
        Next i
    Else
        For i = LBound(answer) To UBound(answer)
            answer(i) = RealError(answer(i))
        Next i
    End If
    WithRealErrors = answer
End Function

Private Function IsBlock(ByRef answer As Variant) As Boolean
    On Error Resume Next
    IsBlock = (UBound(answer, 2) >= LBound(answer, 2))
End Function

Private Function RealError(ByVal cellValue As Variant) As Variant
    RealError = cellValue
    If VarType(cellValue) <> vbString Then Exit Function
    Select Case cellValue
        Case "#VALUE!": RealError = CVErr(xlErrValue)
        Case "#N/A": RealError = CVErr(xlErrNA)
        Case "#DIV/0!": RealError = CVErr(xlErrDiv0)
        Case "#REF!": RealError = CVErr(xlErrRef)
        Case "#NAME?": RealError = CVErr(xlErrName)
        Case "#NUM!": RealError = CVErr(xlErrNum)
        Case "#NULL!": RealError = CVErr(xlErrNull)
    End Select
End Function
