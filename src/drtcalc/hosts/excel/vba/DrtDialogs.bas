Attribute VB_Name = "DrtDialogs"
' Choosing files and folders. Each function gives an empty text when the user cancels.
' In OneDrive and SharePoint, Office's dialogs give a web address, also for a synchronised folder.
Option Explicit
Option Private Module

Public Function DrtChooseSource(ByVal kind As String) As String
    Dim chosen As Variant
    If kind = "drawing" Then
        chosen = Application.GetOpenFilename("DXF / TOML (*.dxf;*.toml),*.dxf;*.toml")
    Else
        With Application.FileDialog(4) ' msoFileDialogFolderPicker
            If .Show <> 0 Then chosen = .SelectedItems(1)
        End With
    End If
    If VarType(chosen) <> vbString Then Exit Function
    DrtChooseSource = DrtAsk("local_path", Array(chosen))
    If Len(DrtChooseSource) = 0 Then DrtRefuse DrtText("not_synchronised")
End Function

' A path on this PC; or, for a workbook, a web address that only Excel itself can write to.
Public Function DrtChooseTarget(ByVal suggestion As String, ByVal suffix As String) As String
    Dim chosen As Variant, target As String
    chosen = Application.GetSaveAsFilename(suggestion, UCase$(Mid$(suffix, 2)) & " (*" & suffix & "),*" & suffix)
    If VarType(chosen) <> vbString Then Exit Function
    target = DrtAsk("local_path", Array(chosen))
    If Len(target) = 0 Then
        If suffix = ".html" Then DrtRefuse DrtText("not_synchronised")
        target = chosen
    ElseIf DrtAsk("exists", Array(target)) Then
        ' Excel's dialog does not itself ask before a file is replaced.
        If Not DrtAgrees(target & vbLf & vbLf & DrtText("replace")) Then Exit Function
    End If
    DrtChooseTarget = target
End Function

Public Function DrtAgrees(ByVal question As String) As Boolean
    DrtAgrees = (MsgBox(question, vbYesNo + vbQuestion + vbDefaultButton2, "drtcalc") = vbYes)
End Function
