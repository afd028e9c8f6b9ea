"""Has ReportLab measure by shaped widths while it builds a story or a chart for our canvas.

Tables, labels and legends ask a font how wide a text is, and no canvas is at hand.
"""

from collections.abc import Callable
from contextvars import ContextVar
from functools import wraps
from typing import Any

from reportlab.graphics import renderPDF
from reportlab.pdfbase.pdfmetrics import getRegisteredFontNames
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.platypus import BaseDocTemplate, Table

from ._canvas import Canvas

_CANVAS: ContextVar[Canvas | None] = ContextVar("canvas", default=None)


def install() -> None:
    own = TTFont.stringWidth

    # Without `wrap`, as it is called for each word.
    def width(font: Any, text: Any, size: float, encoding: str = "utf8") -> Any:
        canvas = _CANVAS.get()
        if canvas is None or str(text).isascii() or font.fontName not in getRegisteredFontNames():
            return own(font, text, size, encoding)
        piece = canvas._shape(text, font.fontName, size)
        return own(font, text, size, encoding) if piece is None else piece.width

    TTFont.stringWidth = width
    for owner, name in (BaseDocTemplate, "handle_flowable"), (Table, "wrap"):
        wrap(owner, name, _for_own_canvas)
    wrap(renderPDF._PDFRenderer, "draw", _for_given_canvas)


def wrap(owner: type, name: str, wrapper: Callable[..., Any]) -> None:
    """`wrapper` takes the method that it replaces, and then that one's arguments."""
    own = getattr(owner, name)
    setattr(owner, name, wraps(own)(lambda *args, **kwargs: wrapper(own, *args, **kwargs)))


def canvas_of(flowable: Any) -> Canvas | None:
    """None unless it is being laid out or drawn for our canvas."""
    canvas = getattr(flowable, "canv", None) or _CANVAS.get()
    return canvas if isinstance(canvas, Canvas) else None


def _for_own_canvas(own: Any, owner: Any, *args: Any, **kwargs: Any) -> Any:
    return _with(canvas_of(owner), lambda: own(owner, *args, **kwargs))


def _for_given_canvas(
    own: Any, renderer: Any, drawing: Any, canvas: Any, *args: Any, **kwargs: Any
) -> Any:
    ours = canvas if isinstance(canvas, Canvas) else None
    return _with(ours, lambda: own(renderer, drawing, canvas, *args, **kwargs))


def _with(canvas: Canvas | None, work: Callable[[], Any]) -> Any:
    token = _CANVAS.set(canvas)
    try:
        return work()
    finally:
        _CANVAS.reset(token)
