"""The time and size of 200 pages: with a helper, bare, and with the library's own shaping.

Usage: documents.py TEXTS FONTS [PART OF A CALL'S NAME]
"""

import sys
import textwrap
import time
from collections.abc import Callable
from io import BytesIO
from itertools import cycle, islice
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape

import fpdf
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase import pdfmetrics, ttfonts
from reportlab.pdfgen import canvas
from reportlab.platypus import Paragraph, SimpleDocTemplate

import markorder.fpdf2
import markorder.reportlab

PAGES, LINES_A_PAGE, LINE_LENGTH, SIZE, LEADING, ROUNDS = 200, 40, 85, 11, 17, 3
SAMPLES = {
    "Thai": ("udhr-tha", "Sarabun"),
    "Arabic": ("udhr-arb", "NotoNaskhArabic"),
    "Arabic in Amiri": ("udhr-arb", "Amiri"),
    "English": ("udhr-eng", "Sarabun"),
}
HELPER, BARE, OWN = "helper", "bare", "own shaping"
Maker = Callable[[str, Path, list[str]], bytes]


def new_fpdf(way: str, font: Path) -> fpdf.FPDF:
    pdf = (markorder.fpdf2.FPDF if way == HELPER else fpdf.FPDF)(unit="pt")
    pdf.add_font("font", fname=font)
    pdf.set_font("font", size=SIZE)
    pdf.set_text_shaping(way == OWN)
    pdf.set_margins(50, 75)
    pdf.set_auto_page_break(True, 75)
    pdf.add_page()
    return pdf


def cells(way: str, font: Path, lines: list[str]) -> bytes:
    pdf = new_fpdf(way, font)
    for line in lines:
        pdf.cell(0, LEADING, line, new_x="LMARGIN", new_y="NEXT")
    return bytes(pdf.output())


def wrapped_cells(way: str, font: Path, paragraphs: list[str]) -> bytes:
    pdf = new_fpdf(way, font)
    for paragraph in paragraphs:
        pdf.multi_cell(0, LEADING, paragraph, align="L", new_x="LMARGIN")
    return bytes(pdf.output())


def canvas_for(way: str, font: Path) -> Any:
    if font.stem not in pdfmetrics.getRegisteredFontNames():
        pdfmetrics.registerFont(ttfonts.TTFont(font.stem, font))
    return markorder.reportlab.Canvas if way == HELPER else canvas.Canvas


def strings(way: str, font: Path, lines: list[str]) -> bytes:
    page = canvas_for(way, font)(BytesIO())
    for start in range(0, len(lines), LINES_A_PAGE):
        page.setFont(font.stem, SIZE)
        for row, line in enumerate(lines[start : start + LINES_A_PAGE]):
            # `drawString(shaping=True)` does nothing without rlbidi.
            shown = ttfonts.shapeStr(line, font.stem, SIZE) if way == OWN else line
            page.drawString(50, 770 - row * LEADING, shown)
        page.showPage()
    return bytes(page.getpdfdata())


def story(way: str, font: Path, paragraphs: list[str]) -> bytes:
    file, kind = BytesIO(), canvas_for(way, font)
    style = ParagraphStyle("", fontName=font.stem, fontSize=SIZE, leading=LEADING)
    style.shaping = way == OWN
    flowables = [Paragraph(escape(each), style) for each in paragraphs]
    SimpleDocTemplate(file).build(flowables, canvasmaker=kind)
    return file.getvalue()


def measure(make: Maker, way: str, font: Path, texts: list[str]) -> tuple[float, int]:
    """The best processor time of a few rounds, or of one that is long, and the size."""
    # fpdf2's own shaping takes many minutes to wrap them all.
    share = 20 if (make, way) == (wrapped_cells, OWN) else 1
    texts = texts[: len(texts) // share]
    times: list[float] = []
    while len(times) < ROUNDS and sum(times) < 10:
        start = time.process_time()
        size = len(make(way, font, texts))
        times.append(time.process_time() - start)
    return min(times) * share, size


def main(texts: Path, fonts: Path, chosen: str = "") -> None:
    print("| call | text | seconds | beside bare | beside own shaping | size beside bare |")
    print("| --- | --- | --: | --: | --: | --: |")
    makers: dict[str, tuple[Maker, bool]] = {
        "fpdf2 `cell`": (cells, False),
        "fpdf2 `multi_cell`": (wrapped_cells, True),
        "ReportLab `drawString`": (strings, False),
        "ReportLab `Paragraph`": (story, True),
    }
    for call, (make, wraps) in makers.items():
        if chosen not in call:
            continue
        for language, (name, font) in SAMPLES.items():
            prose = " ".join((texts / f"{name}.txt").read_text().split())
            # Thai has few spaces, and a line may not start with a mark.
            lines = [it for it in textwrap.wrap(prose, LINE_LENGTH) if it[0].isalnum()]
            lines = list(islice(cycle(lines), PAGES * LINES_A_PAGE))
            if wraps:
                lines = [" ".join(lines[at : at + 5]) for at in range(0, len(lines), 5)]
            path = fonts / f"{font}.ttf"
            seconds, size = measure(make, HELPER, path, lines)
            bare_seconds, bare_size = measure(make, BARE, path, lines)
            try:
                own = f"{seconds / measure(make, OWN, path, lines)[0]:.2f}"
            except IndexError:  # ReportLab's, at a piece that starts with a raised glyph.
                own = "it fails"
            ratios = f"{seconds / bare_seconds:.2f} | {own} | {size / bare_size:.2f}"
            print(f"| {call} | {language} | {seconds:.2f} | {ratios} |", flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]), *sys.argv[3:])
