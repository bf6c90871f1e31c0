' Follows the workbooks that Excel opens. Python is not started until a function is used.
Option Explicit

Private WithEvents ExcelEvents As Application

Private Sub Workbook_Open()
    Dim book As Workbook
    On Error Resume Next ' Excel may be starting with nothing but a window in Protected View.
    Set ExcelEvents = Application
    For Each book In Application.Workbooks
        DrtOpened book
    Next book
    DrtActivated ActiveWorkbook
End Sub

Private Sub ExcelEvents_WorkbookOpen(ByVal Wb As Workbook)
    DrtOpened Wb
End Sub

Private Sub ExcelEvents_WorkbookActivate(ByVal Wb As Workbook)
    DrtActivated Wb
End Sub
