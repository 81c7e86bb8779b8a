"""Where slow results of the geometry may be kept from one build to the next."""

from collections.abc import Callable, Collection, Hashable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, Protocol, TypeVar

Result = TypeVar("Result")


class Store(Protocol):
    def key(self, *inputs: object) -> str: ...

    def get(self, key: str, classes: Collection[type] = ()) -> Any: ...

    def put(self, key: str, value: object) -> None: ...


_STORE: ContextVar[Store | None] = ContextVar("store", default=None)
_SUPPLIED: ContextVar[Mapping[Hashable, Any] | None] = ContextVar("supplied", default=None)


@contextmanager
def storing(store: Store) -> Iterator[None]:
    token = _STORE.set(store)
    try:
        yield
    finally:
        _STORE.reset(token)


@contextmanager
def supplying(results: Mapping[Hashable, object]) -> Iterator[None]:
    """Results from another process, by their inputs."""
    token = _SUPPLIED.set(results)
    try:
        yield
    finally:
        _SUPPLIED.reset(token)


def stored(inputs: Hashable, work: Callable[[], Result], classes: Collection[type] = ()) -> Result:
    """`inputs` are all that the result depends on. It is plain data, or of these dataclasses."""
    if (supplied := _SUPPLIED.get()) and inputs in supplied:
        return supplied[inputs]
    if (store := _STORE.get()) is None:
        return work()
    key = store.key(inputs)
    if (result := store.get(key, classes)) is None:
        result = work()
        store.put(key, result)
    return result
