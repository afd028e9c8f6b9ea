"""Writes the subsets beside ReportLab's own fonts."""

from typing import Any
from weakref import WeakKeyDictionary

from reportlab.pdfbase import pdfdoc
from reportlab.pdfbase.pdfdoc import PDFArray, PDFDictionary, PDFName, PDFString
from reportlab.pdfbase.pdfmetrics import getFont
from reportlab.pdfbase.ttfonts import TTFont

from .._native import Embedded, Face
from .._subsets import Subsets, open_face

_FACES: WeakKeyDictionary[TTFont, Face | None] = WeakKeyDictionary()


def face_of(name: str) -> Face | None:
    font = getFont(name)
    if not isinstance(font, TTFont):
        return None
    if font not in _FACES:
        # Of a collection, ReportLab keeps the index only as the end of a name: b"-2".
        index = int(font.face.subfontNameX.lstrip(b"-") or 0)
        _FACES[font] = open_face(font.face._ttf_data, index)
    return _FACES[font]


def omits_missing(name: str) -> bool:
    """For what a font lacks ReportLab draws U+0000, which is blank if the font has it."""
    font = getFont(name)
    return isinstance(font, TTFont) and bool(font.face.charToGlyph.get(0))


def name_of(subset: int) -> str:
    return f"MO{subset}"


class DelayedSubsets(Subsets):
    """One of a document's `delayedFonts`, which it asks for their objects when it is saved."""

    def addObjects(self, document: Any) -> None:
        for index, subset in enumerate(self.all):
            font = document.Reference(_font(document, subset.embedded()))
            document.idToObject[pdfdoc.BasicFonts].dict[name_of(index)] = font


def _font(document: Any, font: Embedded) -> Any:
    def stream(content: bytes, **entries: int) -> Any:
        filters = [pdfdoc.PDFZCompress] if document.compression else None
        return document.Reference(pdfdoc.PDFStream(PDFDictionary(entries), content, filters))

    def dictionary(**entries: Any) -> Any:
        return document.Reference(PDFDictionary(entries))

    name = PDFName(font.name)
    descriptor = dictionary(
        Type="/FontDescriptor",
        FontName=name,
        Flags=font.flags,
        FontBBox=PDFArray(font.bounds),
        ItalicAngle=font.italic_angle,
        Ascent=font.ascent,
        Descent=font.descent,
        CapHeight=font.cap_height,
        StemV=font.stem,
        FontFile2=stream(font.program, Length1=len(font.program)),
    )
    system = {"Registry": PDFString("Adobe"), "Ordering": PDFString("Identity"), "Supplement": 0}
    glyphs = dictionary(
        Type="/Font",
        Subtype="/CIDFontType2",
        BaseFont=name,
        CIDSystemInfo=PDFDictionary(system),
        CIDToGIDMap="/Identity",
        FontDescriptor=descriptor,
        W=f"[0 [{' '.join(map(str, font.widths))}]]",
    )
    return PDFDictionary(
        {
            "Type": "/Font",
            "Subtype": "/Type0",
            "BaseFont": name,
            "Encoding": "/Identity-H",
            "DescendantFonts": PDFArray([glyphs]),
            "ToUnicode": stream(font.to_unicode.encode()),
        }
    )
