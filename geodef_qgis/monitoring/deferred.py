"""Results whose arrays are worked out when they are asked for: for many points in many epochs, they would not fit."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

_Result = TypeVar("_Result", bound="Deferrable")


class Deferrable:
    """For a frozen dataclass. A field that is deferred must have no default."""

    @classmethod
    def deferred(cls: type[_Result], others: Callable[[], Mapping[str, Any]], **known: Any) -> _Result:
        self = object.__new__(cls)
        vars(self).update(known, _others=others)
        return self

    def __getattr__(self, name: str) -> Any:
        if name in self.__dataclass_fields__ and "_others" in vars(self):
            return vars(self)["_others"]()[name]
        raise AttributeError(name)
