"""Pictures, as SVG and TikZ."""
from typing import Any, Union

from . import _core


class Rendered:
    """A picture's texts. They pickle, which the code that lays it out does not."""

    def __init__(self, picture: "Picture") -> None:
        self.texts = picture.svg(), picture.tikz(False), picture.tikz(True)

    def svg(self) -> str:
        return self.texts[0]

    def tikz(self, standalone: bool) -> str:
        return self.texts[2 if standalone else 1]


class Picture:
    """It shows itself in a notebook."""

    def __init__(self, core: Union[_core.Picture, Rendered]) -> None:
        self._core = core

    def svg(self) -> str:
        return self._core.svg()

    def tikz(self, standalone: bool = False) -> str:
        """A TikZ picture or, with `standalone`, a LaTeX document that holds it."""
        return self._core.tikz(standalone)

    def __reduce__(self) -> tuple[Any, ...]:
        return Picture, (Rendered(self),)

    def _repr_svg_(self) -> str:
        return self.svg()
