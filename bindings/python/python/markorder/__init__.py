"""Puts combining marks in order and on their letters.

To draw, change one import: see markorder.fpdf2, markorder.reportlab and markorder.pillow.
To shape with HarfBuzz, see markorder.uharfbuzz.
Offsets count code points, and a lone surrogate is kept.
"""

from . import _native
from ._native import (
    BrokenCluster,
    Explained,
    Explanation,
    Font,
    Glyph,
    Layout,
    Shaped,
    ShapedGlyph,
    Typo,
    backspace,
    check,
    equivalent,
    explain,
    layout,
    prepare,
    shape,
    tidy,
    typos,
)

__version__ = _native.VERSION
__all__ = [
    "BrokenCluster",
    "Explained",
    "Explanation",
    "Font",
    "Glyph",
    "Layout",
    "Shaped",
    "ShapedGlyph",
    "Typo",
    "backspace",
    "check",
    "equivalent",
    "explain",
    "layout",
    "prepare",
    "shape",
    "tidy",
    "typos",
]
