Attribute VB_Name = "DrtOpening"
' Excel shows a function's saved result until an input changes, be it #N/A or that of an older
' version. So a workbook that calls drtcalc is recalculated once, when it first comes to the front.
Option Explicit
Option Private Module

Private waiting As Collection

' Asks Excel nothing: a workbook that leaves Protected View is not ready yet.
Public Sub DrtOpened(ByVal book As Workbook)
    If waiting Is Nothing Then Set waiting = New Collection
    waiting.Add book
End Sub

Public Sub DrtActivated(ByVal book As Workbook)
    On Error Resume Next ' Whatever Excel refuses now is tried again at the next change of window.
    DrtDescribeFunctions
    Refresh book
End Sub

Private Sub Refresh(ByVal book As Workbook)
    Dim place As Long, wasSaved As Boolean, stale As Boolean
    wasSaved = book.Saved
    stale = DrtRepairLinks(book)
    place = PlaceInQueue(book)
    If place > 0 And Not stale Then stale = CallsDrtcalc(book)
    If stale Then
        Application.CalculateFull
        book.Saved = wasSaved
    End If
    If place > 0 Then waiting.Remove place
End Sub

Private Function PlaceInQueue(ByVal book As Workbook) As Long
    Dim i As Long
    If waiting Is Nothing Then Exit Function
    For i = 1 To waiting.Count
        If waiting(i) Is book Then PlaceInQueue = i
    Next i
End Function

Private Function CallsDrtcalc(ByVal book As Workbook) As Boolean
    Dim ours As String, page As Worksheet, defined As Name
    ours = DrtFunctionNames()
    CallsDrtcalc = True
    For Each page In book.Worksheets
        If SheetCalls(page, ours) Then Exit Function
    Next page
    For Each defined In book.Names
        If FormulaCalls(defined.RefersTo, ours) Then Exit Function
    Next defined
    CallsDrtcalc = False
End Function

Private Function SheetCalls(ByVal page As Worksheet, ByRef ours As String) As Boolean
    Dim searched As Range, area As Range, formulas As Variant, one As Variant, previous As String
    SheetCalls = True
    On Error GoTo unreadable ' A protected sheet may hide its formulas: they may be ours.
    Set searched = page.UsedRange
    If IsNull(searched.HasFormula) Then
        If Not page.ProtectContents Then Set searched = searched.SpecialCells(xlCellTypeFormulas)
    ElseIf Not searched.HasFormula Then
        SheetCalls = False
        Exit Function
    End If
    For Each area In searched.Areas
        formulas = area.FormulaR1C1 ' A formula that was filled down reads the same in every row.
        If Not IsArray(formulas) Then formulas = Array(formulas)
        For Each one In formulas
            If one <> previous Then
                If FormulaCalls(one, ours) Then Exit Function
                previous = one
            End If
        Next one
    Next area
    SheetCalls = False
unreadable:
End Function

Private Function FormulaCalls(ByVal formula As String, ByRef ours As String) As Boolean
    Dim pieces As Variant, i As Long, first As Long
    If Left$(formula, 1) <> "=" Then Exit Function
    pieces = Split(LCase$(formula), "(")
    For i = 0 To UBound(pieces) - 1
        first = Len(pieces(i))
        Do While first > 0
            If Not Mid$(pieces(i), first, 1) Like "[a-z0-9_]" Then Exit Do
            first = first - 1
        Loop
        If InStr(ours, "|" & Mid$(pieces(i), first + 1) & "|") > 0 Then FormulaCalls = True
    Next i
End Function
