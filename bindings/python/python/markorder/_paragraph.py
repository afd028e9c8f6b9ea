"""What the PDF helpers share: text in styles, shaped once and then cut into lines."""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import Any, Generic, NamedTuple, TypeVar

from . import _native

SOFT_HYPHEN = "\u00ad"
#: Stands for what is drawn in a line and is no text, such as a picture.
OBJECT = "\ufffc"
_WORD_OR_SPACE = re.compile(r"\S+|\s")
#: A line may start after these.
_BREAKING = re.compile("[ \t-\r\x85\u1680\u2000-\u2006\u2008-\u200b\u2028\u2029\u205f\u3000]+")
_MIRRORED = str.maketrans("()[]{}<>«»", ")(][}{><»«")

#: The library's own record of a style.
Style = TypeVar("Style")


def needs_shaping(text: str) -> bool:
    return not (text.isascii() or _native.is_plain(text))


def without_edges(text: str) -> tuple[str, str, str] | None:
    """The spaces at each end of a right-to-left text, and the rest; None for any other text.

    Where pieces are drawn one after another from the left, those spaces must stay between them.
    """
    core = text.strip(" ")
    if core == text or not needs_shaping(core):
        return None
    if not _native.Paragraph(core, [], repair=False, visual_order=False).is_right_to_left:
        return None
    return text.partition(core)


class Stretch(NamedTuple):
    """Text in one style."""

    text: str
    style: Any
    face: _native.Face | None
    size: float
    letter_spacing: float
    #: With no face the library draws it, and says how wide a part of it is.
    measure: Callable[[str], float]


class Line(NamedTuple):
    start: int
    end: int
    next: int
    #: It ends within a word, and a hyphen is to follow it.
    is_hyphenated: bool


class Paragraph(Generic[Style]):
    """`styles` and `faces` are indexed by the spans that `shaped.runs` names."""

    def __init__(self, stretches: Iterable[Stretch], **options: Any) -> None:
        self.styles: list[Style] = []
        self.faces: list[_native.Face | None] = []
        texts, spans, end = [], [], 0
        for text, style, face, size, letter_spacing, measure in stretches:
            texts.append(text)
            # The room of a span with no face is shared evenly, so each word needs its own.
            for part in [text] if face else _WORD_OR_SPACE.findall(text):
                end += len(part)
                spans.append((end, face, size if face else measure(part), letter_spacing))
                self.styles.append(style)
                self.faces.append(face)
        self.text = "".join(texts)
        self.shaped = _native.Paragraph(self.text, spans, **options)
        self._hyphens: frozenset[int] = frozenset()

    def word_breaks(self) -> list[int]:
        """After spaces, and between the words of scripts that have none."""
        after_spaces = [spaces.end() for spaces in _BREAKING.finditer(self.text)]
        return after_spaces + _native.word_breaks(self.text)

    def soft_hyphens(self) -> list[int]:
        return [hyphen.end() for hyphen in re.finditer(SOFT_HYPHEN, self.text)]

    def set_breaks(self, breaks: Sequence[int], hyphens: Sequence[int] = ()) -> None:
        """Where a line may start, and where it may if the one before gets a hyphen."""
        self._hyphens = frozenset(hyphens).difference(breaks) if hyphens else frozenset()
        self.shaped.set_breaks([*breaks, *hyphens])

    def wrap(
        self, start: int, width: float, hyphen_width: Callable[[int], float], cuts_words: bool
    ) -> Line:
        end, after = self.shaped.wrap(start, width, cuts_words)
        if after in self._hyphens and after < len(self.text):
            room = width - hyphen_width(end)
            if self.shaped.width(start, end) > room:
                end, after = self.shaped.wrap(start, room, cuts_words)
        return Line(start, end, after, after in self._hyphens and after < len(self.text))

    def style_before(self, offset: int) -> Style:
        return self.styles[self.shaped.runs(offset - 1, offset)[0][0]]

    def unshaped(self, start: int, end: int, is_right_to_left: bool) -> str:
        """A run with no face, for a library that draws from left to right."""
        text = self.text[start:end].replace(SOFT_HYPHEN, "")
        is_turned = is_right_to_left and not needs_shaping(text)
        return text[::-1].translate(_MIRRORED) if is_turned else text
