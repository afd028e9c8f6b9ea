"""The places at which ReportLab measures text, and draws it."""

from typing import Any

from reportlab.lib.rl_accel import fp_str
from reportlab.pdfgen import canvas, textobject

from .._native import Face, Paragraph
from .._paragraph import needs_shaping, without_edges
from ._embedding import DelayedSubsets, face_of, name_of, omits_missing

_DIRECTIONS = {"LTR": "ltr", "RTL": "rtl"}


class Piece(str):
    """A range of a shaped paragraph, which ReportLab passes on as it does any text."""

    face: Face
    paragraph: Paragraph
    start: int
    end: int

    @classmethod
    def of(cls, text: str, face: Face, paragraph: Paragraph, start: int, end: int) -> "Piece":
        piece = cls(text)
        piece.face, piece.paragraph, piece.start, piece.end = face, paragraph, start, end
        return piece

    @property
    def width(self) -> float:
        return self.paragraph.width(self.start, self.end)


class Canvas(canvas.Canvas):  # type: ignore[misc]
    """A ReportLab canvas that shapes all text in a TTFont, as it is stored.

    repair: draw Thai and Lao marks that were typed out of order as they were meant.
    visual_order: right-to-left text comes reversed already, as from bidi's get_display.
    """

    def __init__(
        self, *args: Any, repair: bool = True, visual_order: bool = False, **kwargs: Any
    ) -> None:
        self._repair, self._visual_order = repair, visual_order
        self._subsets = DelayedSubsets()
        super().__init__(*args, **kwargs)
        self._doc.delayedFonts.append(self._subsets)

    def beginText(self, x: float = 0, y: float = 0, direction: str | None = None) -> Any:
        """All text is drawn through the object that this gives."""
        return _TextObject(self, x, y, direction=direction)

    def stringWidth(
        self, text: Any, fontName: str | None = None, fontSize: float | None = None
    ) -> float:
        """The width that this canvas draws the text at."""
        size = self._fontsize if fontSize is None else fontSize
        piece = self._shape(text, fontName or self._fontname, size)
        return piece.width if piece is not None else super().stringWidth(text, fontName, fontSize)

    def drawString(self, x: float, y: float, text: Any, *args: Any, **kwargs: Any) -> None:
        """As ReportLab's."""
        if not self._draw(0, x, y, text, *args, **kwargs):
            super().drawString(x, y, text, *args, **kwargs)

    def drawCentredString(self, x: float, y: float, text: Any, *args: Any, **kwargs: Any) -> None:
        """As ReportLab's."""
        if not self._draw(0.5, x, y, text, *args, **kwargs):
            super().drawCentredString(x, y, text, *args, **kwargs)

    def drawRightString(self, x: float, y: float, text: Any, *args: Any, **kwargs: Any) -> None:
        """As ReportLab's."""
        if not self._draw(1, x, y, text, *args, **kwargs):
            super().drawRightString(x, y, text, *args, **kwargs)

    def _draw(
        self,
        share_on_left: float,
        x: float,
        y: float,
        text: Any,
        mode: int | None = None,
        charSpace: float = 0,
        direction: str | None = None,
        wordSpace: float | None = None,
        shaping: bool = False,
    ) -> bool:
        """False if the text is left to ReportLab, which aligns by the widths of characters."""
        piece = self._shape(text, self._fontname, self._fontsize, direction, charSpace or 0)
        if piece is None:
            return False
        width = piece.width - (charSpace or 0)
        if wordSpace:
            width += (piece.count(" ") + piece.count("\u00a0")) * wordSpace
        super().drawString(
            x - share_on_left * width, y, _Measured(piece), mode, charSpace, None, wordSpace
        )
        return True

    def _shaping_options(self, font: str, direction: str | None) -> dict[str, Any]:
        direction = _DIRECTIONS.get(direction.upper()) if direction else None
        # With rlbidi, text that has a direction comes as it is stored, for ReportLab to reverse.
        is_stored = direction and getattr(textobject, "rtlSupport", False)
        return {
            "repair": self._repair,
            "visual_order": self._visual_order and not is_stored,
            "direction": direction or "auto",
            "omit_missing": omits_missing(font),
        }

    def _shape(
        self, text: Any, font: str, size: float, direction: str | None = None, spacing: float = 0
    ) -> Piece | None:
        if isinstance(text, Piece):
            return text
        if isinstance(text, _Measured):
            return text.piece
        if isinstance(text, bytes) and not text.isascii() and face_of(font):
            text = text.decode()
        is_shaped = hasattr(text, "__shapeData__")
        if not isinstance(text, str) or is_shaped or not needs_shaping(text):
            return None
        face = face_of(font)
        if face is None:
            return None
        spans: list[tuple[int, Face | None, float, float]] = [(len(text), face, size, spacing)]
        paragraph = Paragraph(text, spans, **self._shaping_options(font, direction))
        return Piece.of(text, face, paragraph, 0, len(text))


class _Measured(str):
    """An empty text that carries a piece past ReportLab's own measuring, which is slow."""

    piece: Piece

    def __new__(cls, piece: Piece) -> "_Measured":
        empty = super().__new__(cls)
        empty.piece = piece
        return empty


class _TextObject(textobject.PDFTextObject):  # type: ignore[misc]
    _curSubset: int | str

    def _formatText(self, text: Any) -> str:
        if type(text) is str and not self.direction and (parts := without_edges(text)):
            return " ".join(self._formatText(part) for part in parts if part)
        spacing = getattr(self, "_charSpace", 0)
        piece = self._canvas._shape(text, self._fontname, self._fontsize, self.direction, spacing)
        if piece is None:
            return str(super()._formatText(text))
        shown = piece.face, piece.paragraph, piece.start, piece.end
        word_spacing = getattr(self, "_wordSpace", 0)
        index, operators = self._canvas._subsets.show(*shown, word_spacing, spacing)
        # ReportLab numbers its own subsets, and so selects one again after this.
        if self._curSubset == (name := name_of(index)):
            return str(operators)
        self._curSubset = name
        return f"/{name} {fp_str(self._fontsize)} Tf {fp_str(self._leading)} TL {operators}"
