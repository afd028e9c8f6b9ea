"""Call `shape` where you called `uharfbuzz.shape`, and take the glyphs that it returns.

Marks then stand in stacking order, and those that the font misplaces are mended.
"""

from collections.abc import Sequence

import uharfbuzz as hb

from .. import _native
from ._clusters import Features
from ._font import Font
from ._glyphs import GlyphInfo, GlyphPosition, Info, Position, glyphs_of
from ._memories import memory_of
from ._shaper import Settings, Shaper

__all__ = ["GlyphInfo", "GlyphPosition", "shape"]


def shape(
    font: hb.Font,
    buffer: hb.Buffer,
    features: Features | None = None,
    shapers: Sequence[str] | None = None,
    *,
    repair: bool = False,
    trust_font: bool = False,
) -> tuple[list[GlyphInfo], list[GlyphPosition]]:
    """Gives what to use in place of `buffer.glyph_infos` and `buffer.glyph_positions`.

    uharfbuzz lets no one write to a buffer, so that is left as `uharfbuzz.shape` leaves it.

    repair: in Thai and Lao, moves a mark that would break its cluster to its place.
    trust_font: looks at hard stacks alone, and leaves ordinary ones as the font has them.
    """
    characters = buffer.glyph_infos if _is_ready(buffer) else []
    # This comes first, so that whatever uharfbuzz refuses, it refuses in its own words.
    hb.shape(font, buffer, features, shapers)
    code_points = [each.codepoint for each in characters]
    if not _native.needs_plugin(code_points, Font(font)):
        return glyphs_of(buffer)

    clusters = [each.cluster for each in characters]
    shaper = Shaper(font, buffer, features, shapers, (code_points, clusters, {}))
    settings = Settings(
        buffer.script,
        buffer.direction,
        buffer.cluster_level,
        hb.BufferFlags.DO_NOT_INSERT_DOTTED_CIRCLE in buffer.flags,
        bool(repair),
        bool(trust_font),
    )
    with memory_of(font) as (memory, witnesses):
        text = list(zip(code_points, clusters, strict=True))
        changes = _native.run_plugin(text, settings, Font(font, witnesses), shaper, memory)

    infos, positions = shaper.result
    for at, advance, offset, is_unsafe in changes:
        positions[at] = Position(*advance, *offset)
        if is_unsafe:
            info = infos[at]
            infos[at] = Info(info.codepoint, info.cluster, info.flags | _unsafe_flags(buffer))
    return infos, positions


def _is_ready(buffer: object) -> bool:
    return (
        isinstance(buffer, hb.Buffer)
        and buffer.content_type == hb.BufferContentType.UNICODE
        and buffer.direction != "invalid"
    )


def _unsafe_flags(buffer: hb.Buffer) -> hb.GlyphFlags:
    if hb.BufferFlags.PRODUCE_UNSAFE_TO_CONCAT in buffer.flags:
        return hb.GlyphFlags.UNSAFE_TO_BREAK | hb.GlyphFlags.UNSAFE_TO_CONCAT
    return hb.GlyphFlags.UNSAFE_TO_BREAK
