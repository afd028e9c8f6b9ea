"""What the plugin remembers of the fonts that were used last.

A uharfbuzz font takes no attribute and no weak reference, so it is held here with its memory.
"""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple, TypeAlias

import uharfbuzz as hb

from .._native import Memory

MOST_FONTS = 32
MOST_WITNESSES = 4

#: The extents of a few glyphs. Only these show that the parent of a sub-font has changed.
Witnesses: TypeAlias = dict[int, hb.GlyphExtents | None]


class _Entry(NamedTuple):
    font: hb.Font
    state: tuple[object, ...]
    witnesses: Witnesses
    memory: Memory


#: By the font's id, with the last used at the end.
_entries: dict[int, _Entry] = {}


@contextmanager
def memory_of(font: hb.Font) -> Iterator[tuple[Memory, Witnesses]]:
    """Takes the memory out while it is in use, and puts it back only if all went well."""
    entry, state = _entries.pop(id(font), None), _state_of(font)
    if entry is None or not _is_current(entry, state):
        _make_room()
        entry = _Entry(font, state, {}, Memory())
    yield entry.memory, entry.witnesses
    # Nothing shows when the caller's own functions start to answer differently.
    if font.funcs is None:
        _entries[id(font)] = entry


def _state_of(font: hb.Font) -> tuple[object, ...]:
    return (
        font.scale,
        font.ppem,
        font.ptem,
        font.synthetic_slant,
        font.synthetic_bold,
        font.get_var_coords_normalized(),
        font.funcs,
    )


def _is_current(entry: _Entry, state: tuple[object, ...]) -> bool:
    return entry.state == state and all(
        entry.font.get_glyph_extents(glyph) == extents for glyph, extents in entry.witnesses.items()
    )


def _make_room() -> None:
    """Lets go of the fonts that the caller has dropped, and of the oldest if there are too many."""
    held_only_here = 2  # By the entry, and as the argument.
    for key, entry in _entries.copy().items():
        if sys.getrefcount(entry.font) <= held_only_here:
            _entries.pop(key, None)
    for key in list(_entries)[: 1 - MOST_FONTS]:
        _entries.pop(key, None)
