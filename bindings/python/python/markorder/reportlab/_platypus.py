"""Has Platypus wrap by shaped widths, but only for our canvas.

A story is made of ReportLab's own classes, which ask the canvas for nothing until they draw. So a
few of their methods are wrapped, and for any other canvas they do what they did.
"""

import re
from typing import Any

from reportlab.platypus import Paragraph
from reportlab.platypus import paragraph as platypus

from .._paragraph import needs_shaping
from ._embedding import face_of
from ._fragments import hard_lines, shape, styled_texts
from ._lines import Part, Wrapper
from ._measuring import canvas_of, wrap

_NO_SPACES = re.compile(r"\S{20,}")


def install() -> None:
    wrap(Paragraph, "breakLines", _break_lines)
    wrap(Paragraph, "breakLinesCJK", _break_lines)
    wrap(Paragraph, "_get_split_blParaFunc", _splitter)
    wrap(Paragraph, "drawPara", _draw)


class _Split(list[Any]):
    """The fragments of one half of a split paragraph, with their shaped text."""

    parts: list[Part]


def _parts(flowable: Any, width: float) -> list[Part] | None:
    """None if the paragraph is left to ReportLab."""
    canvas, style = canvas_of(flowable), flowable.style
    if isinstance(flowable.frags, _Split):
        return flowable.frags.parts
    if canvas is None:
        return None
    texts = list(styled_texts(flowable.frags))
    if not needs_shaping("".join(text for text, _ in texts)):
        return None
    if not any(face_of(fragment.fontName) for _, fragment in texts):
        return None
    options, parts = canvas._shaping_options(style.fontName, style.wordWrap), []
    for line, ending in hard_lines(texts):
        paragraph = shape(line, style, width, **options)
        parts.append(Part(paragraph, 0, len(paragraph.text), ending))
    return parts


def _lines(flowable: Any, parts: list[Part], widths: list[float]) -> Any:
    wrapper = Wrapper(flowable, widths)
    flowable._width_max = flowable._splitLongWordCount = flowable._hyphenations = 0
    for part in parts:
        wrapper.add(part)
    return platypus.ParaLines(kind=1, lines=wrapper.lines)


def _break_lines(own: Any, flowable: Any, width: Any) -> Any:
    widths = width if isinstance(width, list) else [*width] if isinstance(width, tuple) else [width]
    parts = _parts(flowable, widths[0])
    if not parts:
        lines = own(flowable, width)
        # So that its text is not looked through again when it is drawn.
        lines.is_left_to_reportlab = canvas_of(flowable) is not None
        return lines
    platypus._handleBulletWidth(flowable.bulletText, flowable.style, widths)
    return _lines(flowable, parts, widths)


def _is_shaped(lines: Any) -> bool:
    return bool(lines.lines) and hasattr(lines.lines[0], "covered")


def _splitter(own: Any, flowable: Any) -> Any:
    return _split if _is_shaped(flowable.blPara) else own(flowable)


def _split(lines: Any, start: int, stop: int) -> _Split:
    fragments = _Split()
    fragments.parts = []
    for line in lines.lines[start:stop]:
        part, parts = line.covered, fragments.parts
        if parts and parts[-1].paragraph is part.paragraph:
            part = part._replace(start=parts.pop().start)
        parts.append(part)
    for paragraph, first, last, ending in fragments.parts:
        for span, begin, end, _ in sorted(paragraph.shaped.runs(first, last)):
            style = paragraph.styles[span]
            text = "" if hasattr(style, "cbDefn") else paragraph.text[begin:end]
            fragments.append(style.clone(text=text))
        fragments += [ending] if ending else []
    return fragments


def _draw(own: Any, flowable: Any, *args: Any, **kwargs: Any) -> None:
    wrapped = flowable.blPara
    lines = wrapped if _is_shaped(wrapped) else _shaped_late(flowable)
    if lines is None:
        own(flowable, *args, **kwargs)
        return
    # Text that flows around a picture has offsets already.
    offsets = getattr(flowable, "_offsets", [0])
    flowable.blPara = lines
    flowable._offsets = [
        offsets[min(at, len(offsets) - 1)] + line.offset for at, line in enumerate(lines.lines)
    ]
    if flowable.style.wordWrap == "RTL":
        # ReportLab reverses them, though they are in order.
        for line in lines.lines:
            line.words = line.words[::-1]
    try:
        own(flowable, *args, **kwargs)
    finally:
        flowable.blPara, flowable._offsets = wrapped, offsets


def _shaped_late(flowable: Any) -> Any:
    """A paragraph that was wrapped with no canvas has its height, and must keep within that."""
    widths = getattr(flowable, "_wrapWidths", [])
    has_own_lines = type(flowable).breakLines is not Paragraph.breakLines
    if has_own_lines or not widths or getattr(flowable.blPara, "is_left_to_reportlab", False):
        return None
    parts = _parts(flowable, widths[0])
    if not parts:
        return None
    lines = _lines(flowable, parts, widths)
    if len(lines.lines) > len(flowable.blPara.lines):
        for paragraph, *_ in parts:
            # ReportLab has cut them anywhere too.
            in_long_words = (
                at for it in _NO_SPACES.finditer(paragraph.text) for at in range(*it.span())
            )
            paragraph.set_breaks(
                [*paragraph.word_breaks(), *in_long_words], paragraph.soft_hyphens()
            )
        lines = _lines(flowable, parts, widths)
    return lines
