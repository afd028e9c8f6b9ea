"""Writes the subsets beside fpdf2's own fonts."""

from typing import Any

from fpdf import enums
from fpdf.fonts import PDFFontDescriptor
from fpdf.output import CIDSystemInfo, OutputProducer, PDFFont, PDFFontStream
from fpdf.syntax import Name, PDFArray, PDFContentStream, PDFString

from .._native import Embedded

#: fpdf2 numbers its fonts from 1.
_FIRST_NUMBER = 100_000


def use(document: Any, subset: int) -> int:
    """Adds a subset to the resources of the current page, and gives the number in its name."""
    number = _FIRST_NUMBER + subset
    if hasattr(document, "_resource_catalog"):
        document._resource_catalog.add(enums.PDFResourceType.FONT, number, document.page)
    else:
        document.fonts_used_per_page_number[document.page].add(number)
    return number


def install() -> None:
    """On the base class, so that it holds for any producer that `output` is given."""
    own = OutputProducer._add_fonts

    def add_fonts(producer: Any, *args: Any, **kwargs: Any) -> Any:
        fonts = own(producer, *args, **kwargs)
        typesetter = getattr(producer.fpdf, "_typesetter", None)
        for index, subset in enumerate(typesetter.subsets.all if typesetter else ()):
            fonts[_FIRST_NUMBER + index] = _add(producer, subset.embedded())
        return fonts

    OutputProducer._add_fonts = add_fonts  # type: ignore[method-assign, assignment]


def _add(producer: Any, font: Embedded) -> Any:
    def added(pdf_object: Any) -> Any:
        producer._add_pdf_obj(pdf_object, "fonts")
        return pdf_object

    descriptor = added(
        PDFFontDescriptor(
            ascent=font.ascent,
            descent=font.descent,
            cap_height=font.cap_height,
            flags=enums.FontDescriptorFlags(font.flags),
            font_b_box=_array(font.bounds),
            italic_angle=round(font.italic_angle),
            stem_v=font.stem,
            missing_width=0,
        )
    )
    descriptor.font_name = Name(font.name)
    descriptor.font_file2 = added(PDFFontStream(font.program))
    compliance = getattr(producer.fpdf, "_compliance", None)
    if compliance and (compliance.profile, compliance.part) == ("PDFA", 1):
        descriptor.c_i_d_set = added(PDFContentStream(_ones(len(font.widths)), compress=True))

    glyphs = added(PDFFont("CIDFontType2", font.name, w=f"[0 {_array(font.widths)}]"))
    glyphs.font_descriptor = descriptor
    glyphs.c_i_d_to_g_i_d_map = Name("Identity")
    glyphs.c_i_d_system_info = added(CIDSystemInfo())
    glyphs.c_i_d_system_info.ordering = PDFString("Identity", encrypt=True)

    whole = added(PDFFont("Type0", font.name, encoding="Identity-H"))
    whole.descendant_fonts = PDFArray([glyphs])
    whole.to_unicode = added(PDFContentStream(font.to_unicode.encode(), compress=True))
    return whole


def _array(numbers: list[int]) -> str:
    return f"[{' '.join(map(str, numbers))}]"


def _ones(count: int) -> bytes:
    """As bits, from the high end of each byte."""
    padding = -count % 8
    return ((1 << count) - 1 << padding).to_bytes((count + padding) // 8, "big")
