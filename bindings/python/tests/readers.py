"""What readers make of a PDF: its text, and its picture."""

import re
import subprocess
from io import BytesIO

import pypdf
import pypdfium2
from PIL import Image, ImageChops, ImageFilter


def poppler(pdf):
    done = subprocess.run(["pdftotext", "-", "-"], input=pdf, capture_output=True, check=True)
    assert done.stderr == b""
    # It wraps right-to-left text in embeddings.
    return re.sub("[\u202a-\u202c]", "", done.stdout.decode()).strip()


def pdfium(pdf):
    pages = pypdfium2.PdfDocument(bytes(pdf))
    return "\n".join(page.get_textpage().get_text_range() for page in pages).replace("\r", "")


def by_pypdf(pdf):
    pages = pypdf.PdfReader(BytesIO(pdf), strict=True).pages
    return "\n".join(page.extract_text() for page in pages).strip()


READERS = {"Poppler": poppler, "PDFium": pdfium, "pypdf": by_pypdf}


def found_by_pdfium(pdf, word):
    """By its own search, as in Chrome."""
    text = pypdfium2.PdfDocument(bytes(pdf))[0].get_textpage()
    return text.search(word).get_next() is not None


def pictures(pdf, password=None):
    pages = pypdfium2.PdfDocument(bytes(pdf), password)
    return [page.render(scale=2).to_pil().convert("RGB") for page in pages]


def stray_ink(one, other):
    """How many pixels of either picture have ink that the other has nowhere within a pixel.

    None if both are blank.
    """

    def only_in(first, second):
        darker = ImageChops.subtract(second.filter(ImageFilter.MinFilter(3)), first)
        red, green, blue = darker.split()
        return sum(ImageChops.lighter(ImageChops.lighter(red, green), blue).histogram()[110:])

    assert one.size == other.size
    blank = Image.new(one.mode, one.size, "white")
    box = ImageChops.difference(ImageChops.darker(one, other), blank).getbbox()
    if box is None:
        return None
    one, other = one.crop(box), other.crop(box)
    return only_in(one, other) + only_in(other, one)


def assert_alike(pdf, other):
    pairs = zip(pictures(pdf), pictures(other), strict=True)
    assert {stray_ink(*pair) for pair in pairs} - {None} == {0}


def links(pdf):
    annotations = pypdf.PdfReader(BytesIO(pdf)).pages[0].get("/Annots", [])
    return [float(edge) for each in annotations for edge in each.get_object()["/Rect"]]


def assert_never_worse(helped, bare):
    assert b"/CIDToGIDMap /Identity" in helped, "the helper has not drawn it"
    assert_alike(helped, bare)
    for reader in poppler, pdfium:
        assert reader(helped).split() == reader(bare).split()
    assert all(abs(a - b) < 0.5 for a, b in zip(links(helped), links(bare), strict=True))


def lines_from_left(pdf, page=0):
    """The characters of a page as they stand, each with its left and right edge."""
    text, lines = pypdfium2.PdfDocument(bytes(pdf))[page].get_textpage(), {}
    for at in range(text.count_chars()):
        character = text.get_text_range(at, 1)
        left, bottom, right, top = text.get_charbox(at, loose=True)
        if character.strip():
            near = (y for y in lines if bottom < y < top)
            lines.setdefault(next(near, (bottom + top) / 2), []).append((left, right, character))
    return [sorted(lines[y]) for y in sorted(lines, reverse=True)]


def text_from_left(pdf, page=0):
    return ["".join(each[2] for each in line) for line in lines_from_left(pdf, page)]
