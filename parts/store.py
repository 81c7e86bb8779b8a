"""Where slow results of the geometry may be kept from one build to the next."""

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, Protocol, TypeVar

Result = TypeVar("Result")


class Store(Protocol):
    def key(self, *inputs: object) -> str: ...

    def get(self, key: str, classes: Collection[type] = ()) -> Any: ...

    def put(self, key: str, value: object) -> None: ...


_STORE: ContextVar[Store | None] = ContextVar("store", default=None)


@contextmanager
def storing(store: Store) -> Iterator[None]:
    token = _STORE.set(store)
    try:
        yield
    finally:
        _STORE.reset(token)


def stored(inputs: object, work: Callable[[], Result], classes: Collection[type] = ()) -> Result:
    """`inputs` are all that the result depends on. It is plain data, or of these dataclasses."""
    if (store := _STORE.get()) is None:
        return work()
    key = store.key(inputs)
    if (result := store.get(key, classes)) is None:
        result = work()
        store.put(key, result)
    return result
