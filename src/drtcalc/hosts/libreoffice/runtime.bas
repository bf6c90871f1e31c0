' drtcalc: the extension adds this module when LibreOffice starts and takes it out when it closes.
Option Compatible
Option Explicit

Private drtcalc_service As Object

Private Function drtcalc_call(functionName As String, cells As Variant) As Variant
    Dim request As New com.sun.star.beans.NamedValue
    Dim answer As Variant, row As Variant, i As Long, j As Long

    ' Or Basic lets Calc repaint in the middle of a cell, which then sees a circular reference.
    EnableReschedule(False)
    If IsNull(drtcalc_service) Then drtcalc_service = CreateUnoService("org.drtcalc.Calc")
    If IsNull(drtcalc_service) Then
        drtcalc_call = drtcalc_unavailable()
        Exit Function
    End If

    request.Name = functionName
    request.Value = cells
    answer = drtcalc_service.execute(Array(request))
    If Not IsArray(answer) Then
        drtcalc_call = answer
        Exit Function
    End If

    ' Calc takes a two-dimensional array; UNO gives an array of rows.
    Dim table(UBound(answer), UBound(answer(0))) As Variant
    For i = 0 To UBound(answer)
        row = answer(i)
        For j = 0 To UBound(row)
            table(i, j) = row(j)
        Next j
    Next i
    drtcalc_call = table
End Function

' Basic has no error value for a cell, but Calc shows an array without dimensions as one.
Private Function drtcalc_unavailable() As Variant
    Dim cube(0, 0, 0) As Variant
    drtcalc_unavailable = cube
End Function
