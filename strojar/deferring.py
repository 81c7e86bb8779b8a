"""Puts off the import of a module until one of its names is asked for."""

import sys
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType
from typing import Any


class _Deferred(ModuleType):
    """Unlike with `importlib.util.LazyLoader`, an `import` statement does not load it."""

    def __getattr__(self, name: str) -> Any:
        # Whatever walks through all modules, as `inspect` does, asks for these.
        if name == "__file__":
            raise AttributeError(name)
        if sys.modules.get(self.__name__) is self:
            del sys.modules[self.__name__]
        return getattr(import_module(self.__name__), name)


def defer(name: str) -> None:
    """Of a top-level module. One that is loaded or missing is left as it is."""
    if name not in sys.modules and (spec := find_spec(name)):
        stand_in = sys.modules[name] = _Deferred(name)
        stand_in.__spec__ = spec
