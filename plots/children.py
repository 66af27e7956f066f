"""Has the processes that a command starts end with it, however it ends."""
import ctypes
import os
import signal
import sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from typing import Callable

SET_PARENTS_DEATH_SIGNAL = 1


def stop_quietly_on_interrupt() -> None:
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)


def end_with(parent: int) -> None:
    """The parent names itself, since it may have ended before the new process could ask."""
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(SET_PARENTS_DEATH_SIGNAL, signal.SIGKILL, 0, 0, 0)
        if os.getppid() != parent:
            os._exit(1)


def ending_with_us() -> Callable[[], None]:
    """For a new process to call before its work."""
    return partial(end_with, os.getpid())


def begin_worker(parent: int) -> None:
    stop_quietly_on_interrupt()
    end_with(parent)


def worker_pool(size: int) -> ProcessPoolExecutor:
    """A fork server, the default from Python 3.14, would be the workers' parent instead."""
    context = get_context("fork" if sys.platform == "linux" else None)
    return ProcessPoolExecutor(size, context, begin_worker, (os.getpid(),))
