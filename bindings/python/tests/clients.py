"""The same line through each library, with and without markorder, as a picture."""

import os
from collections.abc import Callable
from io import BytesIO
from pathlib import Path
from typing import Any

import fpdf
import pypdfium2
from arabic_reshaper import ArabicReshaper
from PIL import Image, ImageDraw, ImageFont, ImageOps
from reportlab.pdfbase import pdfmetrics, ttfonts
from reportlab.pdfgen import canvas

import markorder.fpdf2
import markorder.pillow
import markorder.reportlab

FONTS = Path(os.environ["MARKORDER_FONTS"])
#: In points, which are pixels too.
SIZE, WIDTH, HEIGHT, LEFT, BASELINE = 200, 1400, 600, 200, 380

reshape: Callable[[str], str] = ArabicReshaper({"delete_harakat": False}).reshape


def path_of(font: str) -> Path:
    path = FONTS / f"{font}.ttf"
    return path if path.exists() else FONTS / "popular" / path.name


def file_of(font: str) -> str:
    """Old versions take no Path."""
    return str(path_of(font))


def new_fpdf(font: str, placed: bool, size: float = SIZE, **options: Any) -> fpdf.FPDF:
    kind = markorder.fpdf2.FPDF if placed else fpdf.FPDF
    pdf = kind(unit="pt", format=(WIDTH, HEIGHT), **options)
    pdf.add_page()
    pdf.add_font(font, fname=path_of(font))
    pdf.set_font(font, size=size)
    return pdf


def register(font: str) -> str:
    if font not in pdfmetrics.getRegisteredFontNames():
        pdfmetrics.registerFont(ttfonts.TTFont(font, file_of(font)))
    return font


def new_canvas(font: str, placed: bool, size: float = SIZE, **options: Any) -> Any:
    register(font)
    kind = markorder.reportlab.Canvas if placed else canvas.Canvas
    page = kind(BytesIO(), (WIDTH, HEIGHT), **options)
    page.setFont(font, size)
    return page


def fpdf2_text(text: str, font: str, placed: bool, **options: Any) -> bytes:
    pdf = new_fpdf(font, placed, **options)
    pdf.text(LEFT, BASELINE, text)
    return bytes(pdf.output())


def fpdf2_cell(text: str, font: str, placed: bool, **options: Any) -> bytes:
    pdf = new_fpdf(font, placed, **options)
    pdf.set_xy(LEFT - pdf.c_margin, BASELINE - 0.8 * SIZE)
    pdf.cell(w=0, text=text)
    return bytes(pdf.output())


def reportlab_string(text: str, font: str, placed: bool, **options: Any) -> bytes:
    page = new_canvas(font, placed, **options)
    page.drawString(LEFT, HEIGHT - BASELINE, text)
    return bytes(page.getpdfdata())


def pillow(text: str, font: str, placed: bool, **options: Any) -> Image.Image:
    load: Any = markorder.pillow.truetype if placed else ImageFont.truetype
    face = load(path_of(font), SIZE, layout_engine=ImageFont.Layout.BASIC, **options)
    image = Image.new("L", (WIDTH, HEIGHT))
    ImageDraw.Draw(image).text((LEFT, BASELINE), text, 255, face, "ls")
    return image


def by_harfbuzz(text: str, font: str) -> Image.Image:
    face = ImageFont.truetype(path_of(font), SIZE)
    assert face.layout_engine == ImageFont.Layout.RAQM, "Pillow needs libfribidi for Raqm"
    image = Image.new("L", (WIDTH, HEIGHT))
    ImageDraw.Draw(image).text((LEFT, BASELINE), text, 255, face, "ls")
    return image


PDF_CLIENTS = {each.__name__: each for each in (fpdf2_text, fpdf2_cell, reportlab_string)}
CLIENTS = [*PDF_CLIENTS, "pillow"]


def draw(client: str, text: str, font: str, placed: bool, **options: Any) -> Image.Image:
    """White ink on black."""
    if client == "pillow":
        return pillow(text, font, placed, **options)
    return rasterize(PDF_CLIENTS[client](text, font, placed, **options))


def rasterize(pdf: bytes | bytearray) -> Image.Image:
    page = pypdfium2.PdfDocument(bytes(pdf))[0]
    return ImageOps.invert(page.render().to_pil().convert("L"))
