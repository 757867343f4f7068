"""What differs from one console to another, above all on Windows."""

import errno
import os
import sys
from typing import Any

STANDARD_OUTPUT = -11
ESCAPE_CODES = 0x0004  # ENABLE_VIRTUAL_TERMINAL_PROCESSING


def switch_on_escape_codes(kernel: Any) -> bool:
    """Ask the classic Windows console to obey escape codes, and not print them. False if it cannot."""
    import ctypes

    mode = ctypes.c_ulong()
    kernel.GetStdHandle.restype = ctypes.c_void_p
    handle = ctypes.c_void_p(kernel.GetStdHandle(STANDARD_OUTPUT))
    if not kernel.GetConsoleMode(handle, ctypes.byref(mode)):
        return False
    return bool(kernel.SetConsoleMode(handle, mode.value | ESCAPE_CODES))


def colour() -> bool | None:
    """Whether to use colour: False, or None to leave it to whether the output is a terminal."""
    if os.environ.get("NO_COLOR"):
        return False
    if sys.platform == "win32":
        import ctypes

        return None if switch_on_escape_codes(ctypes.WinDLL("kernel32")) else False
    return None


def is_closed_pipe(error: OSError) -> bool:
    """Whether the reader of the output has gone. Windows reports that as an invalid argument."""
    on_windows = sys.platform == "win32" and error.errno == errno.EINVAL and not error.filename
    return isinstance(error, BrokenPipeError) or on_windows
