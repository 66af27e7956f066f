"""Has the processes that a command starts end with it, however it ends."""
import ctypes
import os
import signal
import sys

SET_PARENTS_DEATH_SIGNAL = 1


def stop_quietly_on_interrupt() -> None:
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)


def end_with_parent() -> None:
    """For a new process, before its work."""
    if sys.platform == "linux":
        parent = os.getppid()
        ctypes.CDLL(None).prctl(SET_PARENTS_DEATH_SIGNAL, signal.SIGKILL, 0, 0, 0)
        if os.getppid() != parent:
            os._exit(1)


def begin_worker() -> None:
    stop_quietly_on_interrupt()
    end_with_parent()
