"""Starts the command line, with the least work before a short command can answer."""

import atexit
import gc
import os
import sys
from contextlib import suppress
from pathlib import Path

# Python's default of 700 has it search the growing heap for cycles all through the imports.
OBJECTS_BETWEEN_COLLECTIONS = 200_000


def main() -> None:
    status: list[int] = []
    atexit.register(_leave_at_once, status)  # the first to be registered runs last
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    # Or pydantic reads the metadata of every installed package, to look for plugins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # The matrices are small and the workers fill the cores, so numpy's threads only get in the way.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from strojar.cli import main as run

    try:
        run()
    except SystemExit as leaving:
        # A user's own code may have files that only a full shutdown closes.
        if isinstance(leaving.code, int) and not any(w.startswith("--machine") for w in sys.argv):
            status.append(leaving.code)
        raise


def _leave_at_once(status: list[int]) -> None:
    """Python would free all that a build has left, piece by piece, for up to several seconds."""
    if status:
        with suppress(OSError):  # a full shutdown then tells of it
            sys.stdout.flush()
            sys.stderr.flush()
            os._exit(status[0])


if __name__ == "__main__":
    # `python -m` puts the working folder first, where a user's file could replace a module.
    # A checkout stays, as the layers are in it.
    if not sys.flags.safe_path and Path(sys.path[0]) != Path(__file__).parents[1]:
        del sys.path[0]
    main()
