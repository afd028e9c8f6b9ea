"""A uharfbuzz font, as the plugin sees it."""

import uharfbuzz as hb

from .._native import Pen
from ._memories import MOST_WITNESSES, Witnesses

# HarfBuzz turns quadratic curves into cubic ones.
_DRAW_FUNCS = hb.DrawFuncs()
_DRAW_FUNCS.set_move_to_func(Pen.move_to)
_DRAW_FUNCS.set_line_to_func(Pen.line_to)
_DRAW_FUNCS.set_cubic_to_func(Pen.cubic_to)


class Font:
    def __init__(self, font: hb.Font, witnesses: Witnesses | None = None) -> None:
        self._font = font
        self._witnesses = {} if witnesses is None else witnesses

    @property
    def scale(self) -> tuple[int, int]:
        x, y = self._font.scale
        return x, y

    def nominal_glyph(self, code_point: int) -> int | None:
        glyph: int | None = self._font.get_nominal_glyph(code_point)
        return glyph

    def extents(self, glyph: int) -> hb.GlyphExtents | None:
        extents = self._font.get_glyph_extents(glyph)
        if len(self._witnesses) < MOST_WITNESSES:
            self._witnesses[glyph] = extents
        return extents

    def draw(self, glyph: int, pen: Pen) -> None:
        self._font.draw_glyph(glyph, _DRAW_FUNCS, pen)

    def is_coloured(self, glyph: int) -> bool:
        face = self._font.face
        return bool(
            face.has_color_png
            or face.has_color_svg
            or face.glyph_has_color_paint(glyph)
            or face.get_glyph_color_layers(glyph)
        )
