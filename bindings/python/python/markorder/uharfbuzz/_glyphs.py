"""Shaped glyphs. Those of uharfbuzz cannot be changed, so a changed one is of a class here."""

from dataclasses import dataclass
from typing import Protocol, TypeAlias

import uharfbuzz as hb


class GlyphInfo(Protocol):
    """The fields of `uharfbuzz.GlyphInfo`."""

    @property
    def codepoint(self) -> int: ...
    @property
    def cluster(self) -> int: ...
    @property
    def flags(self) -> hb.GlyphFlags: ...


class GlyphPosition(Protocol):
    """The fields of `uharfbuzz.GlyphPosition`."""

    @property
    def x_advance(self) -> int: ...
    @property
    def y_advance(self) -> int: ...
    @property
    def x_offset(self) -> int: ...
    @property
    def y_offset(self) -> int: ...
    @property
    def position(self) -> tuple[int, int, int, int]: ...


Glyphs: TypeAlias = tuple[list[GlyphInfo], list[GlyphPosition]]


@dataclass(slots=True)
class Info:
    codepoint: int
    cluster: int
    flags: hb.GlyphFlags


@dataclass(slots=True)
class Position:
    x_advance: int
    y_advance: int
    x_offset: int
    y_offset: int

    @property
    def position(self) -> tuple[int, int, int, int]:
        return self.x_offset, self.y_offset, self.x_advance, self.y_advance


def glyphs_of(buffer: hb.Buffer) -> Glyphs:
    # An empty buffer has None for its positions.
    return buffer.glyph_infos, buffer.glyph_positions or []
