"""Breaks lines in place of fpdf2's `MultiLineBreak`, which adds up the widths of characters."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import Any

from fpdf.enums import Align, WrapMode
from fpdf.errors import FPDFException
from fpdf.line_break import Fragment, MultiLineBreak, TextLine

from .._paragraph import SOFT_HYPHEN, Line, Paragraph
from ._typesetter import ShapedLine, Typesetter, pieces, text_of, typesetter_of

NEWLINE, FORM_FEED = "\n", "\f"
_HARD_BREAK = re.compile(f"([{NEWLINE}{FORM_FEED}])")
#: In the document's unit.
_ROUNDING = 1e-6


def install() -> None:
    """fpdf2 makes its breakers in many places. Those of other documents work as they did."""
    own = MultiLineBreak.get_line

    def get_line(breaker: MultiLineBreak) -> TextLine | None:
        state = vars(breaker)
        if "_shaped_lines" not in state:
            typesetter = typesetter_of(breaker.fragments)
            state["_shaped_lines"] = typesetter and _Wrapper(breaker, typesetter).lines()
        lines = state["_shaped_lines"]
        return next(lines, None) if lines else own(breaker)

    MultiLineBreak.get_line = get_line  # type: ignore[method-assign, assignment]


class _Wrapper:
    def __init__(self, breaker: Any, typesetter: Typesetter) -> None:
        self.breaker, self.typesetter = breaker, typesetter
        self.indent: float = getattr(breaker, "first_line_indent", 0)
        self.is_first_line = True

    def lines(self) -> Iterator[TextLine]:
        """One at a time, as the width that is given can change from each to the next."""
        for texts, ending, last in _paragraphs(self.breaker.fragments):
            paragraph = self._shape(texts or [("", last)])
            text, start, is_wrapped = paragraph.text, 0, False
            while True:
                while self.breaker.skip_leading_spaces and text.startswith(" ", start):
                    start += 1
                line, size = self._wrap(paragraph, start, last)
                if line.next == len(text):
                    break
                yield self._text_line(paragraph, line, size, self.breaker.align)
                start, is_wrapped = line.next, True
            align = self.breaker.align
            if align == Align.J:
                align = Align.R if is_wrapped and paragraph.shaped.is_right_to_left else Align.L
            # Spaces that fit stay: `write` goes on after them.
            if paragraph.shaped.width(start, len(text)) <= self._room(size):
                line = line._replace(end=len(text))
            if ending:
                size = last.font_size if _is_raised_by(last, texts, size) else size
                yield self._text_line(paragraph, line, size, align, ending)
            elif line.start < line.end:
                yield self._text_line(paragraph, line, size, align)

    def _shape(self, texts: Sequence[tuple[str, Fragment]]) -> Paragraph[Fragment]:
        if self.breaker.print_sh:
            texts = [(text.replace(SOFT_HYPHEN, "-"), fragment) for text, fragment in texts]
        paragraph = self.typesetter.shape(texts)
        if self.breaker.wrapmode == WrapMode.CHAR:
            paragraph.set_breaks(range(len(paragraph.text)))
        else:
            paragraph.set_breaks(paragraph.word_breaks(), paragraph.soft_hyphens())
        return paragraph

    def _wrap(
        self, paragraph: Paragraph[Fragment], start: int, last: Fragment
    ) -> tuple[Line, float]:
        """Also gives the line's largest size, on which its room can depend."""

        def hyphen_width(offset: int) -> float:
            return paragraph.style_before(offset).get_width(chars="-")

        def largest(end: int) -> float:
            runs = paragraph.shaped.runs(start, end)
            return max((paragraph.styles[run[0]].font_size for run in runs), default=last.font_size)

        size = largest(start + 1)
        while True:
            room = self._room(size)
            line = paragraph.wrap(start, room, hyphen_width, cuts_words=True)
            if len(paragraph.styles) == 1 or largest(line.end) <= size:
                break
            size = largest(line.end)
        if paragraph.shaped.width(start, line.end) <= room + _ROUNDING or line.end == start:
            return line, size
        # A cluster may hang over the edge, if fpdf2 would have found room for its first character.
        if paragraph.style_before(start + 1).get_width(chars=paragraph.text[start]) <= room:
            return line, size
        # `write` may start at the right margin, and has the whole width from its second line on.
        if self.is_first_line:
            return Line(start, start, start, False), size
        raise FPDFException("Not enough horizontal space to render a single character")

    def _width(self, size: float) -> float:
        return float(
            self.breaker.get_width(size) - getattr(self.breaker, "indent", 0) - self.indent
        )

    def _room(self, size: float) -> float:
        return self._width(size) - sum(map(float, self.breaker.margins))

    def _text_line(
        self,
        paragraph: Paragraph[Fragment],
        line: Line,
        size: float,
        align: Align,
        ending: str = "",
    ) -> TextLine:
        placed = list(pieces(paragraph, line.start, line.end))
        if line.is_hyphenated:
            style = paragraph.style_before(line.end)
            last = max(range(len(placed)), key=lambda at: placed[at][0])
            is_right_to_left = paragraph.shaped.runs(line.start, line.end)[last][3]
            hyphen = Fragment("-", style.graphics_state, style.k, style.link)
            placed.insert(last if is_right_to_left else last + 1, (line.end, hyphen))
        from_left = [piece for _, piece in placed]
        text_line = ShapedLine(
            # `multi_cell` gives the text of its lines from these.
            fragments=[piece for _, piece in sorted(placed, key=lambda each: each[0])],
            text_width=sum(it.get_width(initial_cs=at > 0) for at, it in enumerate(from_left)),
            number_of_spaces=sum(piece.characters.count(" ") for piece in from_left),
            align=align,
            height=size * self.breaker.line_height,
            max_width=self._width(size),
            trailing_nl=ending == NEWLINE,
            trailing_form_feed=ending == FORM_FEED,
            **({"indent": self.indent} if self.indent else {}),
        )
        text_line.from_left = from_left
        self.indent, self.is_first_line = 0, False
        return text_line


def _is_raised_by(ending: Fragment, texts: Sequence[tuple[str, Fragment]], size: float) -> bool:
    """Whether a larger newline makes its line higher. Versions differ, so fpdf2 is asked."""
    if ending.font_size <= size:
        return False
    style = min((fragment for _, fragment in texts), key=lambda fragment: fragment.font_size)
    fragments = [
        Fragment(" ", style.graphics_state, style.k),
        Fragment(NEWLINE, ending.graphics_state, ending.k),
    ]
    line = MultiLineBreak(fragments, math.inf, ()).get_line()
    return line is not None and line.height > size


def _paragraphs(
    fragments: Sequence[Fragment],
) -> Iterator[tuple[list[tuple[str, Fragment]], str, Fragment]]:
    """The texts of each, the character that ends it, and the fragment in which it ends."""
    texts: list[tuple[str, Fragment]] = []
    for fragment in fragments:
        for at, part in enumerate(_HARD_BREAK.split(text_of(fragment))):
            if at % 2:
                yield texts, part, fragment
                texts = []
            elif part:
                texts.append((part, fragment))
    if texts:
        yield texts, "", texts[-1][1]
