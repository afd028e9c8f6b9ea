from collections.abc import Sequence
from os import PathLike
from typing import Literal, TypeAlias, final

from .uharfbuzz import _font, _shaper

__all__ = [
    "FIRST_PRIVATE_CHARACTER",
    "VERSION",
    "BrokenCluster",
    "Embedded",
    "Explained",
    "Explanation",
    "Face",
    "Font",
    "Glyph",
    "Layout",
    "Memory",
    "Paragraph",
    "Pen",
    "Shaped",
    "ShapedGlyph",
    "Subset",
    "Typo",
    "backspace",
    "check",
    "equivalent",
    "explain",
    "is_plain",
    "layout",
    "needs_plugin",
    "prepare",
    "run_plugin",
    "shape",
    "tidy",
    "typos",
    "word_breaks",
]

_Direction: TypeAlias = Literal["auto", "ltr", "rtl"]

FIRST_PRIVATE_CHARACTER: int
VERSION: str

@final
class Font:
    """A TrueType, OpenType, WOFF or WOFF2 font. Keep it from one text to the next."""

    def __new__(
        cls, path_or_bytes: str | PathLike[str] | bytes | bytearray | memoryview, index: int = 0
    ) -> Font: ...
    @property
    def units_per_em(self) -> int: ...

@final
class Glyph:
    """A character to draw at x from the left edge and y up from the baseline."""

    @property
    def char(self) -> str: ...
    @property
    def cluster(self) -> int: ...
    @property
    def x(self) -> float: ...
    @property
    def y(self) -> float: ...
    @property
    def scale(self) -> float: ...
    @property
    def missing(self) -> bool: ...

@final
class Layout:
    """A run of text, placed: its glyphs in logical order, and its width."""

    @property
    def glyphs(self) -> list[Glyph]: ...
    @property
    def advance(self) -> float: ...
    @property
    def direction(self) -> Literal["ltr", "rtl"]: ...

@final
class ShapedGlyph:
    """A glyph of the font, to draw at x from the left edge and y up from the baseline."""

    @property
    def id(self) -> int: ...
    @property
    def cluster(self) -> int: ...
    @property
    def text(self) -> str: ...
    @property
    def x(self) -> float: ...
    @property
    def y(self) -> float: ...
    @property
    def advance(self) -> float: ...
    @property
    def missing(self) -> bool: ...

@final
class Shaped:
    """A line of text, shaped: its glyphs from left to right, and its width."""

    @property
    def glyphs(self) -> list[ShapedGlyph]: ...
    @property
    def advance(self) -> float: ...
    @property
    def direction(self) -> Literal["ltr", "rtl"]: ...

@final
class Typo:
    """A typing error, and what tidy puts there: None if no repair is sure."""

    @property
    def start(self) -> int: ...
    @property
    def end(self) -> int: ...
    @property
    def kind(self) -> str: ...
    @property
    def replacement(self) -> str | None: ...

@final
class BrokenCluster:
    """The mark in text[start:end], which breaks its cluster or has no base."""

    @property
    def start(self) -> int: ...
    @property
    def end(self) -> int: ...
    @property
    def kind(self) -> str: ...

@final
class Explained:
    """A character, the offset that it came from, and the rule that moved or inserted it."""

    @property
    def char(self) -> str: ...
    @property
    def origin(self) -> int: ...
    @property
    def rule(self) -> str | None: ...

@final
class Explanation:
    """What prepare makes of the combining sequence in text[start:end]."""

    @property
    def start(self) -> int: ...
    @property
    def end(self) -> int: ...
    @property
    def result(self) -> list[Explained]: ...

def prepare(text: str, script: str = "auto", repair: bool = False) -> str:
    """Puts the marks into stacking order. The result is for display: never store it."""

def tidy(text: str) -> str:
    """Mends Thai and Lao typing errors, and leaves all else. The result is fit to store."""

def typos(text: str) -> list[Typo]:
    """What tidy would mend, and what is wrong but has no sure repair, in order."""

def layout(
    text: str,
    font: Font,
    size: float | None = None,
    script: str = "auto",
    repair: bool = False,
    direction: _Direction = "auto",
) -> Layout:
    """Says what to draw for one run, and where, in units of size (by default the font's own)."""

def shape(
    text: str,
    font: Font,
    size: float | None = None,
    script: str = "auto",
    repair: bool = False,
    direction: _Direction = "auto",
    *,
    language: str | None = None,
    features: str | Sequence[str] | None = None,
) -> Shaped:
    """Shapes a line in any scripts and directions, in units of size (by default the font's own)."""

def check(text: str, script: str = "auto") -> list[BrokenCluster]:
    """The broken clusters, in order."""

def explain(text: str, script: str = "auto", repair: bool = False) -> list[Explanation]:
    """Each combining sequence, with the rule that moved each of its marks."""

def backspace(text: str, script: str = "auto") -> str | None:
    """The text before the caret without its outermost mark, or None if it ends in no mark."""

def equivalent(a: str, b: str) -> bool:
    """Whether two texts are canonically equivalent."""

def is_plain(text: str) -> bool: ...
def word_breaks(text: str) -> list[int]: ...

@final
class Face:
    def __new__(cls, font: Font) -> Face: ...
    def __deepcopy__(self, _memo: object) -> Face: ...
    @property
    def is_coloured(self) -> bool: ...
    @property
    def axes(self) -> list[str]: ...
    def with_variations(self, variations: list[tuple[str, float]]) -> Face: ...
    def named_instance(self, index: int) -> Face: ...
    def with_private_characters(self) -> bytes | None: ...

@final
class Paragraph:
    def __new__(
        cls,
        text: str,
        spans: list[tuple[int, Face | None, float, float]],
        *,
        repair: bool,
        visual_order: bool,
        direction: str = "auto",
        script: str = "auto",
        language: str | None = None,
        features: Sequence[str] = ...,
        omit_missing: bool = False,
        shaper_alone: bool = False,
    ) -> Paragraph: ...
    def __deepcopy__(self, _memo: object) -> Paragraph: ...
    @property
    def is_right_to_left(self) -> bool: ...
    def width(self, start: int, end: int) -> float: ...
    def runs(self, start: int, end: int) -> list[tuple[int, int, int, bool]]: ...
    def glyphs(self) -> list[tuple[int, float, float]]: ...
    def missing_characters(self) -> list[str]: ...
    def set_breaks(self, breaks: list[int]) -> None: ...
    def wrap(self, start: int, width: float, cuts_words: bool) -> tuple[int, int]: ...

@final
class Subset:
    @staticmethod
    def of(face: Face) -> Subset | None: ...
    def __deepcopy__(self, _memo: object) -> Subset: ...
    def show(
        self, paragraph: Paragraph, start: int, end: int, word_spacing: float, char_spacing: float
    ) -> str | None: ...
    def embedded(self) -> Embedded: ...

@final
class Embedded:
    @property
    def name(self) -> str: ...
    @property
    def program(self) -> bytes: ...
    @property
    def to_unicode(self) -> str: ...
    @property
    def widths(self) -> list[int]: ...
    @property
    def bounds(self) -> list[int]: ...
    @property
    def ascent(self) -> int: ...
    @property
    def descent(self) -> int: ...
    @property
    def cap_height(self) -> int: ...
    @property
    def italic_angle(self) -> float: ...
    @property
    def stem(self) -> int: ...
    @property
    def flags(self) -> int: ...

@final
class Memory:
    def __new__(cls) -> Memory: ...

@final
class Pen:
    @staticmethod
    def move_to(x: float, y: float, pen: Pen) -> None: ...
    @staticmethod
    def line_to(x: float, y: float, pen: Pen) -> None: ...
    @staticmethod
    def cubic_to(
        x1: float, y1: float, x2: float, y2: float, x: float, y: float, pen: Pen
    ) -> None: ...

def needs_plugin(code_points: list[int], font: _font.Font) -> bool: ...
def run_plugin(
    text: list[tuple[int, int]],
    settings: _shaper.Settings,
    font: _font.Font,
    shaper: _shaper.Shaper,
    memory: Memory,
) -> list[tuple[int, list[int], list[int], bool]]: ...
