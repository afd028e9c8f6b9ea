"""From fpdf2's fragments to a shaped paragraph, and from a line of that back to fragments."""

import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any

from fpdf.enums import TextDirection
from fpdf.fonts import TTFFont
from fpdf.line_break import Fragment, TextLine

from .._native import Face
from .._paragraph import SOFT_HYPHEN, Paragraph, Stretch, needs_shaping
from .._subsets import Subsets, open_face
from . import _embedding

#: Takes the place of the count of pages, and its direction.
_NUMBER = "0"


class Typesetter:
    """What one document needs for shaping. It is copied with the document."""

    def __init__(self, repair: bool, visual_order: bool) -> None:
        self.subsets = Subsets()
        self._options = {"repair": repair, "visual_order": visual_order, "omit_missing": True}
        self._faces: dict[str, Face | None] = {}

    def face(self, font: Any, variations: dict[str, Any] | None = None) -> Face | None:
        if font.fontkey not in self._faces:
            self._faces[font.fontkey] = _open(font, variations)
        return self._faces[font.fontkey]

    def adopt(self, fragments: Sequence[Fragment]) -> Sequence[Fragment]:
        """fpdf2 breaks lines with no document at hand, so each fragment leads back here."""
        for fragment in fragments:
            vars(fragment)["_typesetter"] = self
        return fragments

    def disown(self, fragments: Sequence[Fragment]) -> Sequence[Fragment]:
        for fragment in fragments:
            del vars(fragment)["_typesetter"]
        return fragments

    def shape(self, texts: Sequence[tuple[str, Fragment]]) -> Paragraph[Fragment]:
        """Each text is in the style of its fragment."""
        asked = texts[0][1].text_shaping_parameters
        paragraph: Paragraph[Fragment] = Paragraph(
            (self._stretch(*each) for each in _joined(texts)),
            **self._options,
            **(_shaping_options(asked) if asked else {}),
        )
        # So that fpdf2 names them in its warning.
        for character in set(paragraph.shaped.missing_characters()):
            font: Any = next((it.font for text, it in texts if character in text), None)
            if isinstance(font, TTFFont):
                font.subset.pick(ord(character))
        return paragraph

    def line(self, fragments: Sequence[Fragment]) -> list[Fragment]:
        """From left to right."""
        paragraph = self.shape([(text_of(each), each) for each in fragments])
        return [piece for _, piece in pieces(paragraph, 0, len(paragraph.text))]

    def whole(self, fragment: Fragment) -> "Piece":
        paragraph = self.shape([(fragment.string, fragment)])
        return Piece(paragraph, 0, 0, len(paragraph.text))

    def _stretch(self, text: str, fragment: Fragment) -> Stretch:
        if type(fragment) is not Fragment:
            return Stretch(text, fragment, None, 0, 0, lambda _: fragment.get_width())
        scale = _scale(fragment)
        size, spacing = fragment.font_size_pt * scale, fragment.char_spacing * scale

        def measure(part: str) -> float:
            return fragment.get_width(chars=part.replace(SOFT_HYPHEN, ""))

        return Stretch(text, fragment, self.face(fragment.font), size, spacing, measure)


def typesetter_of(fragments: Sequence[Fragment]) -> Typesetter | None:
    """None if the fragments are another document's, or are best left to fpdf2."""
    typesetter: Typesetter | None = vars(fragments[0]).get("_typesetter") if fragments else None
    if typesetter is None or not needs_shaping("".join(each.string for each in fragments)):
        return None
    return typesetter if any(typesetter.face(each.font) for each in fragments) else None


def text_of(fragment: Fragment) -> str:
    return fragment.string if type(fragment) is Fragment else _NUMBER


def pieces(paragraph: Paragraph[Fragment], start: int, end: int) -> Iterator[tuple[int, Fragment]]:
    """The fragments of a line from left to right, each with its offset."""
    for span, first, last, is_right_to_left in paragraph.shaped.runs(start, end):
        style = paragraph.styles[span]
        if paragraph.faces[span]:
            yield first, Piece(paragraph, span, first, last)
        elif type(style) is Fragment:
            text = paragraph.unshaped(first, last, is_right_to_left)
            yield first, Fragment(text, style.graphics_state, style.k, style.link)
        else:
            yield first, style


class Piece(Fragment):
    """A run of a shaped paragraph."""

    document: Any

    def __init__(self, paragraph: Paragraph[Fragment], span: int, start: int, end: int) -> None:
        style = paragraph.styles[span]
        # As in fpdf2's own lines, where it counts the spaces to widen.
        text = paragraph.text[start:end].replace("\u00a0", " ").replace(SOFT_HYPHEN, "")
        super().__init__(text, style.graphics_state, style.k, style.link)
        self._face, self._range = paragraph.faces[span], (paragraph.shaped, start, end)

    def get_width(self, *_: Any, initial_cs: bool = True, **__: Any) -> float:
        shaped, start, end = self._range
        return shaped.width(start, end) - (0 if initial_cs else self.char_spacing * _scale(self))

    def render_pdf_text(self, _: float, __: float, word_spacing: float, *___: Any) -> str:
        is_dry_run = "_out" in vars(self.document)
        return "" if is_dry_run else self.operators(self.document, self.font_size_pt, word_spacing)

    def operators(self, document: Any, size: float, word_spacing: float) -> str:
        """They leave the font as fpdf2 believes it to be."""
        spacing = self.char_spacing * _scale(self)
        subsets = document._typesetter.subsets
        index, shown = subsets.show(self._face, *self._range, word_spacing, spacing)
        number = _embedding.use(document, index)
        return f"/F{number} {size:.2f} Tf {shown} /F{self.font.i} {size:.2f} Tf"


class ShapedLine(TextLine):
    """Its fragments are in order from left to right, unless it has `from_left`."""

    from_left: Sequence[Fragment] | None = None

    def get_ordered_fragments(self) -> list[Fragment]:
        return list(self.from_left or self.fragments)


def _scale(fragment: Fragment) -> float:
    """From points to the document's unit, along the line."""
    return fragment.font_stretching / 100 / fragment.k


def _joined(texts: Sequence[tuple[str, Fragment]]) -> list[tuple[str, Fragment]]:
    """fpdf2 starts a fragment at each change of script, and takes a shared mark for one."""
    joined: list[tuple[list[str], Fragment]] = []
    for text, fragment in texts:
        if joined and _look_alike(joined[-1][1], fragment):
            joined[-1][0].append(text)
        else:
            joined.append(([text], fragment))
    return [("".join(parts), fragment) for parts, fragment in joined]


def _look_alike(one: Fragment, other: Fragment) -> bool:
    are_text = type(one) is type(other) is Fragment
    return are_text and one.link == other.link and one.graphics_state == other.graphics_state


def _shaping_options(asked: dict[str, Any]) -> dict[str, Any]:
    """Those of `set_text_shaping`."""
    directions = {TextDirection.LTR: "ltr", TextDirection.RTL: "rtl"}
    return {
        "direction": directions.get(asked["direction"], "auto"),
        "script": asked["script"] or "auto",
        "language": asked["language"] or None,
        "features": list(_features(asked["features"])),
    }


def _features(features: dict[str, Any]) -> Iterator[str]:
    """Each value is a number, or a list of ranges with theirs, as uharfbuzz takes them."""
    for tag, value in features.items():
        if isinstance(value, int):
            yield f"{tag}={value:d}"
        else:
            yield from (f"{tag}[{start}:{end}]={each:d}" for start, end, each in value)


def _open(font: Any, variations: dict[str, Any] | None) -> Face | None:
    if not isinstance(font, TTFFont) or getattr(font, "color_font", None):
        return None
    face = open_face(os.fspath(font.ttffile), getattr(font, "collection_font_number", 0))
    if face is None or not variations:
        return face
    with suppress(TypeError, ValueError):
        return face.with_variations([it for it in variations.items() if it[1] is not None])
    return None
