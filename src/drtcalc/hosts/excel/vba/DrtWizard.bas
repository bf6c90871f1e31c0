Attribute VB_Name = "DrtWizard"
' Help in the function wizard. Under its first row, the add-in's sheet has one for each function:
' name, category, description, number of arguments, and the help of each argument.
Option Explicit
Option Private Module

Private attempts As Long
Private described As Boolean

' MacroOptions needs an open workbook, so this waits for the first one.
Public Sub DrtDescribeFunctions()
    If described Or attempts >= 3 Then Exit Sub
    If ActiveWorkbook Is Nothing Then Exit Sub
    attempts = attempts + 1
    described = DescribeAll()
    If Not described Then described = DescribeAsWorkbook()
    ThisWorkbook.Saved = True
End Sub

' Excel may refuse to edit the macros of a hidden workbook: show the add-in for a moment.
Private Function DescribeAsWorkbook() As Boolean
    Dim book As Workbook, updating As Boolean, raising As Boolean
    Set book = ActiveWorkbook
    updating = Application.ScreenUpdating
    raising = Application.EnableEvents
    On Error Resume Next
    Application.ScreenUpdating = False
    Application.EnableEvents = False
    ThisWorkbook.IsAddin = False
    DescribeAsWorkbook = DescribeAll()
    ThisWorkbook.IsAddin = True
    book.Activate
    Application.EnableEvents = raising
    Application.ScreenUpdating = updating
End Function

' True if Excel took any. A row that it refuses costs that row's help alone.
Private Function DescribeAll() As Boolean
    Dim table As Variant, r As Long
    table = ThisWorkbook.Worksheets(1).UsedRange.Value2
    For r = 2 To UBound(table, 1)
        If Describe(table, r, CLng(table(r, 4))) Then
            DescribeAll = True
        ElseIf Describe(table, r, 0) Then
            DescribeAll = True
        End If
    Next r
End Function

Private Function Describe(ByRef table As Variant, ByVal r As Long, ByVal total As Long) As Boolean
    Dim macroName As String, helps() As String, i As Long
    On Error GoTo refused
    macroName = "'" & ThisWorkbook.Name & "'!" & table(r, 1)
    If total = 0 Then
        Application.MacroOptions Macro:=macroName, Description:=table(r, 3), Category:=table(r, 2)
    Else
        ReDim helps(1 To total)
        For i = 1 To total
            helps(i) = table(r, 4 + i)
        Next i
        Application.MacroOptions Macro:=macroName, Description:=table(r, 3), Category:=table(r, 2), ArgumentDescriptions:=helps
    End If
    Describe = True
refused:
End Function
