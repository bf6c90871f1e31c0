"""On Windows: start a program, print each of its dialogs and press OK, until it ends."""

import subprocess
import sys
import time

import win32con
import win32gui


def visible(listing, *parent):
    found = []
    listing(*parent, lambda window, _: found.append(window) or True, None)
    return [window for window in found if win32gui.IsWindowVisible(window)]


with subprocess.Popen(sys.argv[1:]) as program:
    deadline = time.monotonic() + 600
    while program.poll() is None:
        if time.monotonic() > deadline:
            program.kill()
        for dialog in visible(win32gui.EnumWindows):
            if win32gui.GetClassName(dialog) == "#32770":
                parts = visible(win32gui.EnumChildWindows, dialog)
                print(*map(win32gui.GetWindowText, [dialog, *parts]), flush=True)
                win32gui.PostMessage(dialog, win32con.WM_COMMAND, win32con.IDOK, 0)
        time.sleep(1)
sys.exit(program.returncode)
