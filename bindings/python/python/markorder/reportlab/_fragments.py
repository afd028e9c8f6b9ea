"""From the fragments of a Platypus paragraph to shaped text, with the places where it may break."""

import re
from collections.abc import Iterator
from functools import partial
from typing import Any

from reportlab.lib.textsplit import ALL_CANNOT_START
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.platypus import paragraph as platypus

from .._paragraph import OBJECT, SOFT_HYPHEN, Paragraph, Stretch
from ._embedding import face_of

LINE_BREAK = "\n"
#: Stands for an anchor or a callback. Letters join across it.
NOTHING = "\u2060"
_SPACES = re.compile("[^\\S\u00a0\u2007\u202f]+")
_LETTERS = re.compile(r"[^\W\d_]+")
_AFTER_A_HYPHEN = re.compile(r"(?<=\w)-(?=\w)")
_ADDRESS = re.compile(r"\w+://\S+")
_IDEOGRAPH = re.compile("[\u3000-\ud7ff\uf900-\ufaff\uff00-\uffef\U00020000-\U0003ffff]")

#: A text, and the fragment that has its style.
Styled = tuple[str, Any]


def styled_texts(fragments: list[Any]) -> Iterator[Styled]:
    """ReportLab has three forms of them: as parsed, and two that its own wrapping leaves."""
    if not platypus._processed_frags(fragments):
        for each in fragments:
            yield _text_of(each, each.text if hasattr(each, "text") else None), each
        return
    for word in fragments:
        if not isinstance(word, platypus._InjectedFrag):
            yield from ((_text_of(style, text), style) for style, text in word[1:])
            if isinstance(word, platypus._HSFrag):
                yield " ", next((it for it, _ in word[:0:-1] if is_text(it)), word[1][0])


def is_text(fragment: Any) -> bool:
    return not hasattr(fragment, "cbDefn") and not getattr(fragment, "lineBreak", False)


def _text_of(fragment: Any, text: str | bytes | None) -> str:
    if text is None:
        text = " ".join(getattr(fragment, "words", ()))
    if text:
        return _SPACES.sub(" ", text.decode() if isinstance(text, bytes) else text)
    if hasattr(fragment, "cbDefn"):
        return OBJECT if getattr(fragment.cbDefn, "width", 0) else NOTHING
    return LINE_BREAK if hasattr(fragment, "lineBreak") else ""


def hard_lines(texts: list[Styled]) -> Iterator[tuple[list[Styled], Any]]:
    """The texts before each `<br/>`, with that; and then any after the last, with None."""
    line: list[Styled] = []
    is_after_space = True
    for text, fragment in texts:
        if text == LINE_BREAK:
            yield line, fragment
            line, is_after_space = [], True
        elif text := text.lstrip(" ") if is_after_space else text:
            is_after_space = is_after_space if text == NOTHING else text.endswith(" ")
            if line and is_text(fragment) and platypus.sameFrag(line[-1][1], fragment):
                text = line.pop()[0] + text
            line.append((text, fragment))
    if line:
        yield line, None


def shape(texts: list[Styled], style: Any, width: float, **options: Any) -> Paragraph[Any]:
    paragraph: Paragraph[Any] = Paragraph((_stretch(*each, width) for each in texts), **options)
    breaks = paragraph.word_breaks() + list(_optional_breaks(paragraph.text, style))
    hyphens = paragraph.soft_hyphens() + list(_hyphenation(paragraph.text, style))
    end = 0
    for text, fragment in texts:
        start, end = end, end + len(text)
        if text == OBJECT:
            breaks += start, end
        if getattr(fragment, "nobr", False):
            breaks = [at for at in breaks if not start < at < end or text[at - start - 1] == " "]
            hyphens = [at for at in hyphens if not start < at < end]
    paragraph.set_breaks(breaks, hyphens)
    return paragraph


def _stretch(text: str, fragment: Any, line_width: float) -> Stretch:
    name, size = fragment.fontName, fragment.fontSize
    if text in (OBJECT, NOTHING) and hasattr(fragment, "cbDefn"):
        width = platypus.imgNormV(getattr(fragment.cbDefn, "width", 0), line_width)
        return Stretch(text, fragment, None, 0, 0, lambda _: width)
    return Stretch(text, fragment, face_of(name), size, 0, partial(_width, name, size))


def _width(font: str, size: float, text: str) -> float:
    return float(stringWidth(text.replace(SOFT_HYPHEN, ""), font, size))


def _optional_breaks(text: str, style: Any) -> Iterator[int]:
    if style.wordWrap == "CJK":
        for ideograph in _IDEOGRAPH.finditer(text):
            yield from (at for at in ideograph.span() if text[at : at + 1] not in ALL_CANNOT_START)
    if style.embeddedHyphenation:
        yield from (hyphen.end() for hyphen in _AFTER_A_HYPHEN.finditer(text))
    if style.uriWasteReduce:
        for address in _ADDRESS.finditer(text):
            yield from (address.start() + it.end() for it in re.finditer("[/?&#]+", address[0]))


def _hyphenation(text: str, style: Any) -> Iterator[int]:
    hyphenator = getattr(style, "hyphenationLang", "")
    if isinstance(hyphenator, str):
        language = hyphenator.strip()
        hyphenator = language and platypus.pyphen and platypus.pyphen.Pyphen(lang=language).iterate
    if not hyphenator:
        return
    shortest = getattr(style, "hyphenationMinWordLength", platypus.hyphenationMinWordLength)
    for word in _LETTERS.finditer(text):
        if len(word[0]) >= shortest:
            yield from (word.start() + len(head) for head, _ in hyphenator(word[0]))
