"""The places at which fpdf2 takes text in, and draws it."""

from collections.abc import Sequence
from typing import Any

import fpdf
from fpdf.enums import TextDirection
from fpdf.line_break import Fragment, TextLine

from .._paragraph import needs_shaping, without_edges
from . import _embedding, _wrapping
from ._typesetter import Piece, ShapedLine, Typesetter, typesetter_of

_embedding.install()
_wrapping.install()


class FPDF(fpdf.FPDF):
    """An fpdf.FPDF that shapes all text in a font from add_font, as it is stored.

    repair: draw Thai and Lao marks that were typed out of order as they were meant.
    visual_order: right-to-left text comes reversed already, as from bidi's get_display.
    """

    def __init__(
        self, *args: Any, repair: bool = True, visual_order: bool = False, **kwargs: Any
    ) -> None:
        self._typesetter = Typesetter(repair, visual_order)
        super().__init__(*args, **kwargs)

    def add_font(self, *args: Any, **kwargs: Any) -> None:
        """As fpdf.FPDF.add_font."""
        super().add_font(*args, **kwargs)
        # Later the file may be gone, and fpdf2 keeps no record of the variations.
        for font in self.fonts.values():
            self._typesetter.face(font, kwargs.get("variations"))

    def get_string_width(self, s: str, normalized: bool = False, markdown: bool = False) -> float:
        """As fpdf.FPDF.get_string_width."""
        if isinstance(s, _StandIn):
            return s.width
        pieces = self._pieces(s, markdown)
        if pieces is None:
            return super().get_string_width(s, normalized, markdown)
        return sum(piece.get_width() for piece in pieces)

    def text(self, x: float, y: float, text: str = "", **kwargs: Any) -> None:
        """As fpdf.FPDF.text."""
        shown, font = kwargs.get("txt", text), self.current_font
        given = () if "txt" in kwargs else (text,)
        if not (self.page and font and self._can_shape(shown) and self._typesetter.face(font)):
            return super().text(x, y, *given, **kwargs)
        # It has no hook, so it draws a stand-in, whose operator is then exchanged.
        whole = Fragment(shown, self._get_current_graphics_state(), self.k)
        piece = self._typesetter.whole(whole)
        stand_in = _StandIn(" ")
        stand_in.width = piece.get_width()
        contents: Any = self.pages[self.page].contents
        start = len(contents)
        super().text(x, y, **{**kwargs, "txt" if "txt" in kwargs else "text": stand_in})
        placeholder = font.encode_text(stand_in).encode("latin-1")
        operators = piece.operators(self, self.font_size_pt, 0).encode("latin-1")
        contents[start:] = contents[start:].replace(placeholder, operators)

    def write(self, h: float | None = None, text: str = "", *args: Any, **kwargs: Any) -> bool:
        """As fpdf.FPDF.write."""
        parts = without_edges(text) if self._can_shape(text) else None
        if parts is None:
            return super().write(h, *(() if "txt" in kwargs else (text,)), *args, **kwargs)
        page_breaks = [fpdf.FPDF.write(self, h, part, *args, **kwargs) for part in parts if part]
        return any(page_breaks)

    def _can_shape(self, text: object) -> bool:
        return self.is_ttf_font and isinstance(text, str) and needs_shaping(text)

    def _pieces(self, text: str, markdown: bool) -> Sequence[Fragment] | None:
        if not self._can_shape(text):
            return None
        fragments = self._preload_bidirectional_text(text, markdown)
        typesetter = typesetter_of(fragments)
        return typesetter.line(fragments) if typesetter else None

    def _preload_font_styles(self, *args: Any, **kwargs: Any) -> Sequence[Fragment]:
        """All text passes here, but that of `text`."""
        return self._typesetter.adopt(super()._preload_font_styles(*args, **kwargs))

    def _preload_bidirectional_text(
        self, text: str, *args: Any, **kwargs: Any
    ) -> Sequence[Fragment]:
        """After `set_text_shaping`, this would cut and order the text for fpdf2's own shaping."""
        if self.text_shaping and self._can_shape(text) and self._typesetter.face(self.current_font):
            self.text_shaping["paragraph_direction"] = TextDirection.LTR
            self.text_shaping["fragment_direction"] = TextDirection.LTR
            return self._preload_font_styles(text, *args, **kwargs)
        fragments = super()._preload_bidirectional_text(text, *args, **kwargs)
        return self._typesetter.disown(fragments) if self.text_shaping else fragments

    def _render_styled_text_line(self, text_line: TextLine, *args: Any, **kwargs: Any) -> bool:
        if not isinstance(text_line, ShapedLine) and not text_line.text_width:
            typesetter = typesetter_of(text_line.fragments)
            if typesetter:
                text_line = ShapedLine(typesetter.line(text_line.fragments), *text_line[1:])
        for piece in text_line.fragments:
            if isinstance(piece, Piece):
                piece.document = self
        return super()._render_styled_text_line(text_line, *args, **kwargs)


class _StandIn(str):
    width: float
