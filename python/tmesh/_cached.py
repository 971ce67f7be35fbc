"""functools.cached_property without its lock, which a forked child could inherit while held."""
from typing import Any, Callable, Generic, Optional, TypeVar

T = TypeVar("T")


class cached(Generic[T]):
    def __init__(self, compute: Callable[[Any], T]) -> None:
        self.compute = compute
        self.__doc__ = compute.__doc__

    def __get__(self, instance: Any, owner: Optional[type] = None) -> T:
        value: T = self if instance is None else instance.__dict__.setdefault(
            self.compute.__name__, self.compute(instance))
        return value
