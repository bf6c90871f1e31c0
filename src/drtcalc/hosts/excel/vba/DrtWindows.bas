Attribute VB_Name = "DrtWindows"
' Everything that is called outside Excel. The build fills in the version of xlwings.
Option Explicit
Option Private Module

#If Win64 Then
    Public Const DRT_DLL As String = "xlwings64-{xlwings}.dll"
    Public Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings64-{xlwings}.dll" (ByRef Result As Variant, Optional ByVal Config As String = "", Optional ByVal mode As Long = 1) As Long
#Else
    Public Const DRT_DLL As String = "xlwings32-{xlwings}.dll"
    Public Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings32-{xlwings}.dll" (ByRef Result As Variant, Optional ByVal Config As String = "", Optional ByVal mode As Long = 1) As Long
#End If

' The W forms take any path, whatever the system's code page.
Private Declare PtrSafe Function LoadLibraryW Lib "kernel32" (ByVal fileName As LongPtr) As LongPtr
Private Declare PtrSafe Function ShellExecuteW Lib "shell32" (ByVal owner As LongPtr, ByVal verb As LongPtr, ByVal fileName As LongPtr, ByVal parameters As LongPtr, ByVal folder As LongPtr, ByVal showAs As Long) As LongPtr

' Gives 0, or Windows' error number: 126 for a missing file, 1260 for one that a policy blocks.
Public Function DrtLoadLibrary(ByVal filePath As String) As Long
    If LoadLibraryW(StrPtr(filePath)) <> 0 Then Exit Function
    DrtLoadLibrary = Err.LastDllError
    If DrtLoadLibrary = 0 Then DrtLoadLibrary = -1
End Function

Public Function DrtShellOpen(ByVal filePath As String, ByVal arguments As String) As Boolean
    ' ShellExecute reports success with a value above 32.
    If Len(arguments) = 0 Then arguments = vbNullString
    DrtShellOpen = (ShellExecuteW(0, 0, StrPtr(filePath), StrPtr(arguments), 0, vbNormalFocus) > 32)
End Function
