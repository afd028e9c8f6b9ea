"""Pillow, with text shaped in any script: `from markorder.pillow import truetype`."""

import math
import os
from functools import lru_cache
from io import BytesIO
from typing import Any, NamedTuple

import PIL
from PIL import Image, ImageFont

from ._native import FIRST_PRIVATE_CHARACTER, Face, Font, Paragraph
from ._paragraph import needs_shaping
from ._versions import is_known

__all__ = ["truetype"]

_IS_KNOWN = is_known("Pillow", PIL.__version__, "10.1.0", 13)
#: FreeType's index has the font of a collection in its low bits, and then a named instance from 1.
_INSTANCE_SHIFT = 16
_MOST_MASKS = 1024

_Box = tuple[float, float, float, float]
_Offset = tuple[int, int]


def truetype(
    font: Any,
    size: float = 10,
    index: int = 0,
    encoding: str = "",
    layout_engine: ImageFont.Layout | None = None,
    *,
    repair: bool = True,
    visual_order: bool = False,
) -> ImageFont.FreeTypeFont:
    """As ImageFont.truetype, but the font shapes all that is drawn or measured in it.

    repair: draw Thai and Lao marks that were typed out of order as they were meant.
    visual_order: right-to-left text comes reversed already, as from bidi's get_display.
    """
    found = ImageFont.truetype(font, size, index, encoding, layout_engine)
    return _shaping(found, {"repair": repair, "visual_order": visual_order})


def _shaping(font: ImageFont.FreeTypeFont, options: dict[str, bool]) -> ImageFont.FreeTypeFont:
    face = _face_of(font) if _IS_KNOWN and font.encoding in ("", "unic") else None
    if face is None or face.is_coloured:
        return font
    shaping = _ShapingFont.__new__(_ShapingFont)
    vars(shaping).update(vars(font), _bare=font, _options=options)
    shaping._vary(face, None)
    return shaping


def _face_of(font: ImageFont.FreeTypeFont) -> Face | None:
    """None for a font that only Pillow can draw. It is read now, as later the file may be gone."""
    instance, index = divmod(font.index, 1 << _INSTANCE_SHIFT)
    try:
        if hasattr(font, "font_bytes"):
            face = Face(Font(font.font_bytes, index))
        else:
            path = os.path.abspath(os.fsdecode(font.path))  # type: ignore[arg-type]
            file = os.stat(path)
            face = _read(path, index, (file.st_ino, file.st_mtime_ns, file.st_size))
    except (ValueError, OSError):
        return None
    return face.named_instance(instance - 1) if instance else face


@lru_cache(maxsize=8)
def _read(path: str, index: int, _version: object) -> Face:
    """Programs open one font again and again, for each size or each picture."""
    return Face(Font(path, index))


class _Line(NamedTuple):
    #: The id of each, and its x and y.
    glyphs: list[tuple[int, float, float]]
    advance: float


class _ShapingFont(ImageFont.FreeTypeFont):
    """ImageDraw asks a font for three things, so all its options keep working."""

    _bare: ImageFont.FreeTypeFont
    _options: dict[str, Any]

    def getlength(
        self,
        text: Any,
        mode: str = "",
        direction: str | None = None,
        features: list[str] | None = None,
        language: str | None = None,
    ) -> float:
        line = self._shape(text, direction, features, language)
        if line is None:
            return super().getlength(text, mode, direction, features, language)
        return line.advance

    def getbbox(
        self,
        text: Any,
        mode: str = "",
        direction: str | None = None,
        features: list[str] | None = None,
        language: str | None = None,
        stroke_width: float = 0,
        anchor: str | None = None,
    ) -> _Box:
        line = self._shape(text, direction, features, language)
        if line is None:
            return super().getbbox(text, mode, direction, features, language, stroke_width, anchor)
        left, top, right, bottom = self._box(line, mode)
        x, y = self._origin(line, mode, anchor)
        left, top = left + x - stroke_width, top + y - stroke_width
        return left, top, right + x + stroke_width, bottom + y + stroke_width

    def getmask2(
        self,
        text: Any,
        mode: str = "",
        direction: str | None = None,
        features: list[str] | None = None,
        language: str | None = None,
        stroke_width: float = 0,
        anchor: str | None = None,
        ink: int = 0,
        start: tuple[float, float] | None = None,
        *args: Any,
        **kwargs: Any,
    ) -> tuple[Any, _Offset]:
        line = self._shape(text, direction, features, language)
        if line is None:
            given = mode, direction, features, language, stroke_width
            return super().getmask2(text, *given, anchor, ink, start, *args, **kwargs)
        (left, top), (right, down) = self._origin(line, mode, anchor), start or (0, 0)
        style = mode, stroke_width, ink if mode == "RGBA" else 0, kwargs.get("stroke_filled", False)
        masks = self._masks(line, (left + right, top + down), *style)
        return _joined(masks, "RGBA" if mode == "RGBA" else "L")

    def font_variant(self, *args: Any, **kwargs: Any) -> ImageFont.FreeTypeFont:
        return _shaping(self._bare.font_variant(*args, **kwargs), self._options)

    def set_variation_by_name(self, name: str | bytes) -> None:
        super().set_variation_by_name(name)
        instance: int = self._last_variation_index
        self._vary(self._face.named_instance(instance - 1), instance)

    def set_variation_by_axes(self, axes: list[float]) -> None:
        super().set_variation_by_axes(axes)
        variations = list(zip(self._face.axes, axes, strict=False))
        self._vary(self._face.with_variations(variations), list(axes))

    def __reduce__(self) -> tuple[Any, ...]:
        return _shaping, (self._bare, self._options)

    def _vary(self, face: Face, variation: int | list[float] | None) -> None:
        self._face, self._variation = face, variation
        self._by_id: ImageFont.FreeTypeFont | None = None
        self._drawn: dict[tuple[Any, ...], tuple[Image.Image, _Offset] | None] = {}

    def _shape(
        self, text: Any, direction: str | None, features: list[str] | None, language: str | None
    ) -> _Line | None:
        """None where Pillow draws the text as well, or is to refuse it."""
        has_raqm = self.layout_engine == ImageFont.Layout.RAQM
        if not isinstance(text, str) or direction not in (None, "ltr", "rtl"):
            return None
        if not needs_shaping(text) and (has_raqm or not (direction or features or language)):
            return None
        if ImageFont.MAX_STRING_LENGTH is not None and len(text) > ImageFont.MAX_STRING_LENGTH:
            return None
        spans: list[tuple[int, Face | None, float, float]] = [(len(text), self._face, self.size, 0)]
        asked: dict[str, Any] = {"direction": direction or "auto", "features": features or []}
        try:
            paragraph = Paragraph(text, spans, language=language, **asked, **self._options)
        except (TypeError, ValueError):
            return None
        glyphs = paragraph.glyphs()
        if has_raqm:
            asked.update(repair=False, visual_order=False, shaper_alone=True)
            if glyphs == Paragraph(text, spans, language=language, **asked).glyphs():
                return None
        return _Line(glyphs, paragraph.width(0, len(text)))

    def _masks(
        self, line: _Line, origin: tuple[float, float], *style: Any
    ) -> list[tuple[Image.Image, int, int]]:
        """The ink of each glyph, at a whole pixel as Pillow has it, with y downward."""
        masks = []
        for glyph, x, y in line.glyphs:
            if drawn := self._draw(glyph, *style):
                mask, (left, top) = drawn
                x, y = math.floor(origin[0] + x + 0.5), -math.floor(y - origin[1] + 0.5)
                masks.append((mask, x + left, y + top))
        return masks

    def _draw(
        self, glyph: int, mode: str, stroke_width: float, ink: int, is_filled: bool
    ) -> tuple[Image.Image, _Offset] | None:
        key = glyph, mode, stroke_width, ink, is_filled
        if key in self._drawn:
            return self._drawn[key]
        character, style = chr(FIRST_PRIVATE_CHARACTER + glyph), (None, None, None, stroke_width)
        core, (left, top) = self._font_by_id().getmask2(
            character, mode, *style, "ls", ink, stroke_filled=is_filled
        )
        mask = Image.Image()._new(core)
        box = mask.getbbox() if mask.width and mask.height else None
        drawn = (mask.crop(box), (left + box[0], top + box[1])) if box else None
        if len(self._drawn) >= _MOST_MASKS:
            self._drawn = {}
        self._drawn[key] = drawn
        return drawn

    def _font_by_id(self) -> ImageFont.FreeTypeFont:
        """Pillow draws only characters, so this is a copy with one for each glyph."""
        if self._by_id is None:
            file = BytesIO(self._face.with_private_characters() or b"")
            font = ImageFont.FreeTypeFont(file, self.size, self.index, "", ImageFont.Layout.BASIC)
            if isinstance(self._variation, int):
                font.font.setvarname(self._variation)
            elif self._variation:
                font.set_variation_by_axes(self._variation)
            self._by_id = font
        return self._by_id

    def _box(self, line: _Line, mode: str) -> _Box:
        """From the start of the baseline. As Pillow's, it takes in the whole advance."""
        masks = self._masks(line, (0, 0), "1" if mode == "1" else "L", 0, 0, False)
        boxes = [(x, y, x + mask.width, y + mask.height) for mask, x, y in masks]
        lefts, tops, rights, bottoms = zip(*boxes, (0, 0, round(line.advance), 0), strict=True)
        return min(lefts), min(tops), max(rights), max(bottoms)

    def _origin(self, line: _Line, mode: str, anchor: str | None) -> _Offset:
        """The start of the baseline, from the anchor."""
        anchor = anchor or "la"
        # This also has Pillow refuse a bad anchor.
        y = self._bare.getbbox("x", anchor=anchor)[1] - self._bare.getbbox("x", anchor="ls")[1]
        if anchor[1] in "tb":
            y = -self._box(line, mode)[1 if anchor[1] == "t" else 3]
        share = {"l": 0, "m": 0.5, "r": 1}[anchor[0]]
        return -math.floor(line.advance * share + 0.5), round(y)


def _joined(masks: list[tuple[Image.Image, int, int]], mode: str) -> tuple[Any, _Offset]:
    """One mask and its offset, from several."""
    left = min((x for _, x, _ in masks), default=0)
    top = min((y for _, _, y in masks), default=0)
    right = max((x + mask.width for mask, x, _ in masks), default=0)
    bottom = max((y + mask.height for mask, _, y in masks), default=0)
    size = right - left, bottom - top
    Image._decompression_bomb_check(size)
    whole = Image.new(mode, size)
    for mask, x, y in masks:
        if mode == "RGBA":
            whole.alpha_composite(mask, (x - left, y - top))
        else:
            whole.paste(255, (x - left, y - top), mask)
    return whole.im, (left, top)
