"""With a library that a helper does not know, it warns once and the library draws."""

import subprocess
import sys

import pytest

from clients import path_of

PROGRAMS = {
    "fpdf2": """
        import fpdf; fpdf.FPDF_VERSION = VERSION
        from markorder.fpdf2 import FPDF
        for kind, options in (FPDF, {"repair": False}), (FPDF, {}), (fpdf.FPDF, {}):
            pdf = kind(**options); pdf.add_page(); pdf.add_font("f", fname=FONT); pdf.set_font("f")
            pdf.cell(text=TEXT); print(bytes(pdf.pages[1].contents))
    """,
    "ReportLab": """
        import reportlab; reportlab.Version = VERSION
        from reportlab.pdfbase import pdfmetrics, ttfonts
        from reportlab.pdfgen import canvas
        from markorder.reportlab import Canvas
        pdfmetrics.registerFont(ttfonts.TTFont("f", FONT))
        for kind, options in (Canvas, {"repair": False}), (Canvas, {}), (canvas.Canvas, {}):
            page = kind(None, **options); page.setFont("f", 9); page.drawString(0, 0, TEXT)
            print(page.getCurrentPageContent().encode())
    """,
    "Pillow": """
        import PIL.ImageFont; PIL.__version__ = VERSION
        from markorder.pillow import truetype
        for load in truetype, truetype, PIL.ImageFont.truetype:
            print(bytes(load(FONT, 30, layout_engine=0).getmask(TEXT)))
    """,
}


@pytest.mark.parametrize("library", PROGRAMS)
@pytest.mark.parametrize("version", ["1.7.2", "99.0"])
def test_an_unknown_version_is_left_to_draw(library, version):
    values = f"VERSION, FONT, TEXT = {version!r}, {str(path_of('Sarabun'))!r}, {'น้ำที่'!a}"
    program = f"{values}\nif True:{PROGRAMS[library]}"
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert done.stderr.count(f"and this is {version}: text is left as {library} draws it") == 1
    first, *others = done.stdout.splitlines()
    assert others == [first, first]
