"""One call of `uharfbuzz.shape`, as the plugin's shaper."""

from collections.abc import Sequence
from functools import cached_property
from itertools import product
from typing import NamedTuple, TypeAlias

import uharfbuzz as hb

from ._clusters import Features, Numbering
from ._glyphs import Glyphs, glyphs_of
from ._stand_ins import with_stand_ins

#: Code points, their cluster values, and the mark that each stand-in among them is for.
Draft: TypeAlias = tuple[list[int], list[int], dict[int, int]]
#: The code points before the text, and after it.
Context: TypeAlias = tuple[list[int], list[int]]

_SPACE, _ALEF, _BEH, _DALATH = 0x20, 0x627, 0x628, 0x715
# HarfBuzz asks of a context only how it joins, and whether there is any before a leading mark.
# Syriac's alaph has one form after dalath, and another after other letters that do not join it.
_BEFORE: list[list[int]] = [[], [_BEH], [_SPACE], [_ALEF], [_DALATH]]
_AFTER: list[list[int]] = [[], [_BEH]]
_BUFFER_SETTINGS = (
    "direction",
    "script",
    "language",
    "flags",
    "cluster_level",
    "replacement_codepoint",
    "invisible_glyph",
    "not_found_glyph",
)


class Settings(NamedTuple):
    script: str | None
    direction: str
    cluster_level: int
    no_dotted_circle: bool
    repair: bool
    trust_font: bool


class Shaper:
    """`buffer` held `text`, and has been shaped. Drafts are shaped in buffers like it."""

    def __init__(
        self,
        font: hb.Font,
        buffer: hb.Buffer,
        features: Features | None,
        shapers: Sequence[str] | None,
        text: Draft,
    ) -> None:
        self._font, self._buffer, self._text = font, buffer, text
        self._features, self._shapers = features, shapers
        self.result = glyphs_of(buffer)

    def shape(self, draft: Draft | None) -> Glyphs:
        if draft is not None:
            self.result = self.try_out(draft) or self.result
        return self.result

    def try_out(self, draft: Draft) -> Glyphs | None:
        if self._context is None:
            return None
        numbering, (infos, positions) = self._shape_aside(draft, self._context)
        return numbering.infos(infos, self._buffer.cluster_level), positions

    @cached_property
    def _context(self) -> Context | None:
        """A buffer's context cannot be read. This is one in which its text shapes the same."""
        wanted = _drawing(glyphs_of(self._buffer))
        for context in product(_BEFORE, _AFTER):
            if _drawing(self._shape_aside(self._text, context)[1]) == wanted:
                return context
        return None

    def _shape_aside(self, draft: Draft, context: Context) -> tuple[Numbering, Glyphs]:
        (code_points, clusters, stand_ins), (before, after) = draft, context
        buffer = hb.Buffer()
        for name in _BUFFER_SETTINGS:
            if (value := getattr(self._buffer, name)) is not None:
                setattr(buffer, name, value)
        buffer.add_codepoints(before + code_points + after, len(before), len(code_points))
        numbering = Numbering(clusters, len(before))
        features = self._features and numbering.features(self._features)
        with with_stand_ins(self._font, stand_ins) as font:
            hb.shape(font, buffer, features, self._shapers)
        return numbering, glyphs_of(buffer)


def _drawing(glyphs: Glyphs) -> list[tuple[int, tuple[int, int, int, int]]]:
    return [(info.codepoint, at.position) for info, at in zip(*glyphs, strict=True)]
