"""Loads the CAD kernel, which takes seconds and needs system libraries that servers lack."""

import re
from importlib import import_module

from strojar.deferring import defer
from strojar.errors import BuildError

_INSTALL_HINT = """\
It needs OpenGL and X11 even where there is no screen. Install them:
  Debian, Ubuntu:  sudo apt-get install libgl1 libx11-6 libxrender1
  Fedora, RHEL:    sudo dnf install mesa-libGL libX11 libXrender"""


def load_kernel() -> None:
    """Import cadquery, and make OpenCascade quiet and safe to fork."""
    defer("vtk")  # all of it is imported for a viewer, in a fifth of the kernel's loading time
    try:
        import_module("cadquery")
    except ImportError as error:
        if library := re.search(r"lib(GL|X)[\w.]*", str(error)):
            message = f"The CAD kernel cannot find {library[0]}. {_INSTALL_HINT}"
        else:
            message = f"The CAD kernel cannot be loaded ({error}). Install strojar again."
        raise BuildError(message) from None
    from OCP.Message import Message
    from OCP.OSD import OSD_Parallel, OSD_ThreadPool

    # It would report every STEP file on standard output.
    Message.DefaultMessenger_s().ChangePrinters().Clear()
    # A forked worker would wait for ever for the threads of a pool that it has not inherited.
    OSD_Parallel.SetUseOcctThreads_s(True)
    OSD_ThreadPool.DefaultPool_s().Init(1)
