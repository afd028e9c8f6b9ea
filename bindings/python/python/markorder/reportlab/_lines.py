"""A shaped paragraph as the lines that Platypus draws."""

from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

from reportlab.lib.enums import TA_JUSTIFY
from reportlab.pdfbase.pdfmetrics import getAscentDescent, stringWidth
from reportlab.platypus import paragraph as platypus

from .._paragraph import Line, Paragraph
from ._canvas import Piece
from ._fragments import NOTHING, is_text


class Part(NamedTuple):
    """Of the text between two `<br/>`, what a paragraph has. That is all, until it is split."""

    paragraph: Paragraph[Any]
    start: int
    end: int
    #: The `<br/>` that follows.
    ending: Any


class Wrapper:
    def __init__(self, flowable: Any, widths: list[float]) -> None:
        self.flowable, self.style = flowable, flowable.style
        self.widths = widths
        self.lines: list[Any] = []

    def add(self, part: Part) -> None:
        paragraph, start, end, ending = part
        hyphen_width = partial(_hyphen_width, paragraph)
        while True:
            width = self.widths[min(len(self.lines), len(self.widths) - 1)]
            line = paragraph.wrap(start, width, hyphen_width, bool(self.style.splitLongWords))
            if line.next > end:
                last = start + len(paragraph.text[start:end].rstrip(" "))
                line = Line(start, last, end, is_hyphenated=False)
            is_last = line.next == end
            covered = Part(paragraph, start, line.next, ending if is_last else None)
            self.lines.append(self._line(covered, line, width))
            if is_last:
                return
            start = line.next

    def _line(self, covered: Part, line: Line, width: float) -> Any:
        paragraph, ending = covered.paragraph, covered.ending
        words = list(_words(paragraph, line))
        used = paragraph.shaped.width(line.start, line.end)
        if line.is_hyphenated:
            used += _hyphen_width(paragraph, line.end)
        words = words or [_with_text(ending or paragraph.styles[0], "")]
        if self.style.alignment == TA_JUSTIFY and isinstance(words[-1].text, Piece):
            # ReportLab widens what it underlines or links by one space too few.
            nothing = Piece.of(" ", words[-1].text.face, paragraph.shaped, line.end, line.end)
            words += [_with_text(words[-1], nothing)] if _is_decorated(words[-1]) else []
        ends_wrapped_text = line.start > 0 and line.next == len(paragraph.text)
        is_ragged = not (ending and self.style.justifyBreaks or self.style.justifyLastLine)
        is_justified = self.style.alignment == TA_JUSTIFY and self.style.wordWrap != "RTL"
        is_on_right = ends_wrapped_text and is_ragged and paragraph.shaped.is_right_to_left
        extents = [self._extent(word) for word in words]
        self.flowable._width_max = max(self.flowable._width_max, used)
        return platypus.FragLine(
            words=words,
            extraSpace=width - used,
            maxWidth=width,
            wordCount=paragraph.text.count(" ", line.start, line.end) + 1,
            lineBreak=ending is not None and not self.style.justifyBreaks,
            fontSize=max(word.fontSize for word in words),
            ascent=max(ascent for ascent, _ in extents),
            descent=min(descent for _, descent in extents),
            covered=covered,
            offset=width - used if is_justified and is_on_right else 0,
        )

    def _extent(self, word: Any) -> tuple[float, float]:
        picture = getattr(word, "cbDefn", None)
        if picture is None or picture.kind != "img":
            ascent, descent = getAscentDescent(word.fontName, word.fontSize)
        else:
            height = platypus.imgNormV(picture.height, word.fontSize)
            descent, ascent = platypus.imgVRange(height, picture.valign, word.fontSize)
        return ascent, descent


def _words(paragraph: Paragraph[Any], line: Line) -> Iterator[Any]:
    """A fragment for each run, from left to right."""
    # A table of contents ends each entry with a callback, which draws dots from there to the right.
    last = line.start + len(paragraph.text[line.start : line.end].rstrip(NOTHING))
    runs = paragraph.shaped.runs(line.start, last) + sorted(paragraph.shaped.runs(last, line.end))
    for span, start, end, is_right_to_left in runs:
        style, face = paragraph.styles[span], paragraph.faces[span]
        hyphen = [_with_text(style, "-")] if line.is_hyphenated and end == line.end else []
        if face is not None:
            # ReportLab looks at the text's right end for spaces that are not to be underlined.
            text = paragraph.text[start:end][:: -1 if is_right_to_left else 1]
            word = _with_text(style, Piece.of(text, face, paragraph.shaped, start, end))
        elif is_text(style):
            word = _with_text(style, paragraph.unshaped(start, end, is_right_to_left))
        else:
            word = style.clone()
        yield from [*hyphen, word] if is_right_to_left else [word, *hyphen]


def _hyphen_width(paragraph: Paragraph[Any], offset: int) -> float:
    style = paragraph.style_before(offset)
    return float(stringWidth("-", style.fontName, style.fontSize))


def _is_decorated(word: Any) -> bool:
    return bool(word.us_lines or word.link or getattr(word, "backColor", None))


def _with_text(style: Any, text: str) -> Any:
    word = style.clone()
    word.text = text
    return word
