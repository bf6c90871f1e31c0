Attribute VB_Name = "DrtLinks"
' Excel saves the add-in's path in each workbook. On another PC, point it to the add-in there.
Option Explicit
Option Private Module

' True if links were repaired. This runs at each change of window, so one that stays gives False.
Public Function DrtRepairLinks(ByVal book As Workbook) As Boolean
    Dim link As Variant, alerts As Boolean
    If Not LinksToOtherCopy(book) Then Exit Function
    alerts = Application.DisplayAlerts
    Application.DisplayAlerts = False
    On Error Resume Next ' A protected sheet refuses the change: the workbook stays as it is.
    For Each link In book.LinkSources(xlExcelLinks)
        If IsOtherCopy(link) Then book.ChangeLink link, ThisWorkbook.FullName, xlLinkTypeExcelLinks
    Next link
    Application.DisplayAlerts = alerts
    DrtRepairLinks = Not LinksToOtherCopy(book)
End Function

Private Function LinksToOtherCopy(ByVal book As Workbook) As Boolean
    Dim links As Variant, i As Long
    links = book.LinkSources(xlExcelLinks)
    If Not IsArray(links) Then Exit Function
    For i = LBound(links) To UBound(links)
        If IsOtherCopy(links(i)) Then LinksToOtherCopy = True
    Next i
End Function

' Decided on the text alone: the path that the workbook names is never visited.
Private Function IsOtherCopy(ByVal link As String) As Boolean
    Dim fileName As String
    fileName = Mid$(link, InStrRev(Replace(link, "/", "\"), "\") + 1)
    IsOtherCopy = (LCase$(fileName) = "drtcalc.xlam") And (LCase$(link) <> LCase$(ThisWorkbook.FullName))
End Function
