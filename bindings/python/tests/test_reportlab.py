"""ReportLab's options keep their meaning, and its paragraphs may mix styles and directions."""

import copy
import re
from io import BytesIO

import pytest
from PIL import Image
from reportlab import platypus
from reportlab.graphics import renderPDF, shapes
from reportlab.graphics.charts.textlabels import Label
from reportlab.lib.enums import TA_CENTER, TA_JUSTIFY, TA_LEFT, TA_RIGHT
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase import pdfmetrics, ttfonts
from reportlab.pdfgen import canvas
from reportlab.platypus import Paragraph
from reportlab.platypus.tableofcontents import TableOfContents

import odd_fonts
from clients import register
from markorder.reportlab import Canvas
from readers import (
    assert_alike,
    assert_never_worse,
    lines_from_left,
    pictures,
    poppler,
    text_from_left,
)
from test_fpdf2 import PROSE, THAI, WORDS

SIZE, MARGIN = (300, 260), 14
RIGHT = SIZE[0] - MARGIN - 6


def drawn(draw, font="RobotoMono", kind=Canvas, **options):
    page = kind(BytesIO(), SIZE, **options)
    page.setFont(register(font), 14)
    draw(page)
    return page.getpdfdata()


def built(story, kind=Canvas):
    file = BytesIO()
    margins = {f"{side}Margin": MARGIN for side in ("left", "right", "top", "bottom")}
    platypus.SimpleDocTemplate(file, pagesize=SIZE, **margins).build(story, canvasmaker=kind)
    return file.getvalue()


def style(font="RobotoMono", **options):
    options = {"fontSize": 14, "leading": 20, "spaceShrinkage": 0, **options}
    return ParagraphStyle("test", fontName=register(font), **options)


def text_object(**settings):
    def draw(page):
        text = page.beginText(20, 200)
        for name, value in settings.items():
            getattr(text, name)(value)
        text.textOut(WORDS[:6])
        text.textOut("plain ")
        text.textLines(f"{WORDS}\nplain\n{WORDS}")
        text.setFont("Helvetica", 9)
        text.textLine("Café")
        page.drawText(text)
        page.drawString(20, 40, WORDS)
        page.line(text.getX(), text.getY(), 0, 0)

    return draw


def in_a_form(page):
    page.beginForm("form")
    page.setFont("RobotoMono", 14)
    page.drawString(20, 20, WORDS)
    page.endForm()
    page.doForm("form")


def in_a_drawing(page):
    label = shapes.String(200, 20, WORDS, fontName="RobotoMono", fontSize=14, textAnchor="end")
    renderPDF.draw(shapes.Drawing(200, 50, label), page, 20, 20)


def wrapped_with_no_canvas(page):
    for y, text in (120, PROSE), (0, f"<u>{WORDS}</u> {PROSE}"):
        paragraph = Paragraph(text, style(alignment=TA_RIGHT))
        paragraph.wrap(260, 200)
        paragraph.drawOn(page, 20, y + 10)


ON_A_CANVAS = {
    "left": lambda page: page.drawString(20, 99, WORDS),
    "centred": lambda page: page.drawCentredString(150, 99, WORDS, charSpace=2),
    "right": lambda page: page.drawRightString(280, 99, WORDS, 1, 1.5),
    "aligned": lambda page: page.drawAlignedString(150, 99, "чай 12.5 руб"),
    "word spacing": lambda page: page.drawString(20, 99, WORDS, wordSpace=9),
    "bytes": lambda page: page.drawString(20, 99, WORDS.encode()),
    "rise": text_object(setRise=5),
    "letter spacing that outlives its object": text_object(setCharSpace=2),
    "scale": text_object(setHorizScale=70),
    "leading": text_object(setLeading=33),
    "outline": text_object(setTextRenderMode=1),
    "colour": text_object(setFillColor="red"),
    **{each.__name__: each for each in (in_a_form, in_a_drawing, wrapped_with_no_canvas)},
}


@pytest.mark.parametrize("option", ON_A_CANVAS)
def test_never_worse_on_a_canvas(option):
    draw = ON_A_CANVAS[option]
    assert_never_worse(drawn(draw), drawn(draw, kind=canvas.Canvas))


def paragraph(text=PROSE, bullet=None, **options):
    return lambda _: [Paragraph(text, style(**options), bullet), Paragraph("after", style())]


def in_halves(word):
    yield word[: len(word) // 2], word[len(word) // 2 :]


MARKUP = (
    f"{WORDS}<super>два</super> <u>да выпей</u> <strike>же</strike>  <sub>чаю</sub> <br/><br/>"
    f"<font color='red' size='22' backColor='yellow'>{WORDS}</font> <a name='here'/>"
    f"<a href='https://example.org'>{WORDS}</a> <font name='Helvetica'>in a standard font</font> да"
)
IN_A_STORY = {
    **{
        f"aligned {each}": paragraph(alignment=each)
        for each in (TA_LEFT, TA_CENTER, TA_RIGHT, TA_JUSTIFY)
    },
    "markup": paragraph(MARKUP),
    "justified markup": paragraph(f"{WORDS} <u>да</u> <sub>же</sub> {PROSE}", alignment=TA_JUSTIFY),
    "justified and underlined": paragraph(f"<u>{PROSE}</u>", alignment=TA_JUSTIFY),
    "automatic leading": paragraph(MARKUP, autoLeading="max"),
    "indents": paragraph(leftIndent=20, rightIndent=30, firstLineIndent=25),
    "bullet": paragraph(bullet="12.", bulletIndent=5, leftIndent=10),
    "border": paragraph(borderWidth=1, borderColor="blue", backColor="yellow", borderPadding=4),
    "last line justified": paragraph(alignment=TA_JUSTIFY, justifyLastLine=1),
    "dots": paragraph(WORDS, endDots="."),
    "capitals": paragraph(textTransform="uppercase"),
    "pages": paragraph(PROSE * 7, alignment=TA_JUSTIFY, firstLineIndent=20),
    "pages of markup": paragraph(MARKUP.replace("<a name='here'/>", "") * 3),
    "long word": paragraph("булок" * 20),
    "long word whole": paragraph("да " + "булок" * 7, splitLongWords=0),
    "no break": paragraph(f"<nobr>{WORDS}</nobr> " * 3),
    "soft hyphens": paragraph("бу\xadлоч\xadка " * 12),
    "hyphenation": paragraph("булочная " * 12, hyphenationLang=in_halves),
    "embedded hyphens": paragraph("кто-нибудь " * 12, embeddedHyphenation=1),
    "CJK": paragraph(WORDS, wordWrap="CJK"),
    "picture": lambda image: [
        Paragraph(f"{WORDS} <img src='{image}' width='30' height='9'/> {PROSE}", style())
    ],
    "beside a picture": lambda image: [
        platypus.ImageAndFlowables(platypus.Image(image, 50, 50), [Paragraph(PROSE, style())])
    ],
    "preformatted": lambda _: [platypus.XPreformatted(f"{WORDS}\n  <u>да</u>   чаю", style())],
    "list": lambda _: [platypus.ListFlowable([Paragraph(PROSE, style())])],
    "shrunk": lambda _: [platypus.KeepInFrame(200, 60, [Paragraph(PROSE, style())])],
    "table": lambda _: [
        platypus.Table(
            [["да\nвыпей", Paragraph(PROSE, style())]] * 2,
            [None, 200],
            style=[("FONT", (0, 0), (0, -1), "RobotoMono"), ("GRID", (0, 0), (-1, -1), 1, "blue")],
        )
    ],
}


@pytest.mark.parametrize("option", IN_A_STORY)
def test_never_worse_in_a_story(option, tmp_path):
    image = str(tmp_path / "image.png")
    Image.new("RGB", (9, 9), "red").save(image)
    story = IN_A_STORY[option]
    assert_never_worse(built(story(image)), built(story(image), canvas.Canvas))


def test_plain_text_is_reportlabs_byte_for_byte():
    def draw(page):
        page.drawRightString(200, 20, "Café")
        text = Paragraph("Un <u>café</u> “déjà” vu. " * 9, style())
        text.wrapOn(page, 200, 200)
        text.drawOn(page, 20, 40)

    assert drawn(draw, invariant=1) == drawn(draw, kind=canvas.Canvas, invariant=1)


def test_the_words_around_a_superscript_stay():
    pdf = built([Paragraph("รายงานฉบับนี้<super>1</super> ก<sub>ที่</sub>ก", style("Sarabun"))])
    assert sorted("".join(poppler(pdf).split())) == sorted("รายงานฉบับนี้1กที่ก")


@pytest.mark.parametrize("word_wrap", [None, "RTL"])
def test_a_right_to_left_line_mixes_styles_fonts_and_numbers(word_wrap):
    register("Sarabun")
    text = "אב <u>גד ab</u> cd הו <font name='Sarabun'>กข</font> 23 <font color='red'>זח</font>"
    pdf = built([Paragraph(text, style("Heebo", wordWrap=word_wrap))])
    assert text_from_left(pdf) == ["חז" + "กข23" + "וה" + "abcd" + "דג" + "בא"]


def test_letters_join_across_a_change_of_style():
    texts = "س<font color='#000001'>عي</font>د", "سعيد"
    assert_alike(*(built([Paragraph(text, style("NotoNaskhArabic"))]) for text in texts))


@pytest.mark.parametrize("word_wrap", [None, "RTL"])
def test_a_justified_paragraph_wraps_from_the_top_and_ends_on_the_right(word_wrap):
    justified = style("Heebo", alignment=TA_JUSTIFY, wordWrap=word_wrap)
    first, *_, last = lines_from_left(built([Paragraph("אבג " + "דהו " * 16 + "זחט", justified)]))
    assert (first[-1][2], last[0][2]) == ("א", "ט")
    assert (first[-1][1], last[-1][1]) == pytest.approx((RIGHT, RIGHT), abs=1)


def test_a_paragraph_keeps_its_direction_on_the_next_page():
    pdf = built([Paragraph("ב " + "abc " * 115 + "דה", style("Heebo"))])
    assert len(pictures(pdf)) == 2
    assert text_from_left(pdf, page=1)[-1].startswith("הדabc")


@pytest.mark.parametrize("word_wrap", [None, "CJK"])
def test_thai_wraps_at_its_words_with_nothing_inserted(word_wrap):
    narrow = style("Sarabun", rightIndent=195, wordWrap=word_wrap)
    lines = poppler(built([Paragraph("".join(THAI * 3), narrow)])).split()
    ends = {"".join((THAI * 3)[:count]) for count in range(3 * len(THAI) + 1)}
    assert len(lines) > 11
    assert all("".join(lines[:count]) in ends for count in range(len(lines)))
    assert "".join(lines) == "".join(THAI * 3)


def test_a_paragraph_that_was_wrapped_with_no_canvas_keeps_within_its_height():
    text = Paragraph("".join(THAI), style("Sarabun"))
    _, height = text.wrap(50, 999)
    lines = poppler(drawn(lambda page: text.drawOn(page, 20, 20))).split()
    assert "".join(lines) == "".join(THAI)
    assert len(lines) <= height / 20


def test_a_story_can_be_copied_and_built_again():
    story = [Paragraph("مرحبا <u>بكم</u> " * 9, style("Cairo"))]
    first = built(list(story))
    assert_alike(built(copy.deepcopy(story)), first)
    assert_alike(built(story), first)


@pytest.mark.parametrize("options", [{}, {"wordSpace": 9}])
def test_strings_are_aligned_by_their_drawn_width(options):
    pdf = drawn(lambda page: page.drawRightString(200, 99, "السلام عليكم", **options), "Amiri")
    (line,) = lines_from_left(pdf)
    assert line[-1][1] == pytest.approx(200, abs=0.5)


def test_a_chart_aligns_its_labels_by_their_drawn_width():
    label = Label()
    label.x, label.y, label.boxAnchor, label.fontName = 200, 60, "e", register("Amiri")
    label.setText("تقرير المبيعات")
    string = shapes.String(200, 20, "تقرير المبيعات", fontName="Amiri", textAnchor="end")
    pdf = drawn(lambda page: renderPDF.draw(shapes.Drawing(200, 99, label, string), page, 0, 0))
    assert [line[-1][1] for line in lines_from_left(pdf)] == pytest.approx([200, 200], abs=0.5)


def test_a_table_is_as_wide_as_its_drawn_text():
    table = platypus.Table(
        [["تقرير المبيعات"]], style=[("FONT", (0, 0), (0, 0), register("Amiri"))]
    )
    page, padding = Canvas(BytesIO()), 12
    expected = page.stringWidth("تقرير المبيعات", "Amiri", 10) + padding
    assert table.wrapOn(page, 300, 300)[0] == pytest.approx(expected)


def test_the_dots_of_a_table_of_contents_start_after_a_right_to_left_entry():
    contents = TableOfContents(dotsMinLevel=0, levelStyles=[style("Heebo")])
    contents.addEntries([(0, "אבג דה", 3, None)])
    contents.beforeBuild()
    (line,) = text_from_left(built([contents]))
    assert re.fullmatch(r"הדגבא\.+3", line)


def test_spaces_stay_between_pieces_that_are_drawn_in_turn():
    def in_turn(*texts):
        def draw(page):
            text = page.beginText(20, 99)
            for each in texts:
                text.textOut(each)
            page.drawText(text)

        return drawn(draw, "Heebo")

    assert_alike(in_turn("a", "   אב ", "b"), in_turn("a   ", "אב", " b"))


def test_a_missing_character_is_drawn_as_reportlab_does():
    def saying(text):
        return lambda page: page.drawString(20, 99, text)

    missing = saying("да ก чаю")
    assert_alike(drawn(missing), drawn(missing, kind=canvas.Canvas))
    # This font has a blank glyph for U+0000.
    assert_alike(drawn(missing, "NotoSans"), drawn(saying("да  чаю"), "NotoSans"))


def test_letter_spacing_keeps_marks_on_their_letters():
    def one_by_one(page):
        page.drawString(20, 99, "ที่")
        page.drawString(20 + page.stringWidth("ที่") + 6, 99, "ป่")

    def left_over(page):
        text = page.beginText()
        text.setCharSpace(2)
        page.drawText(text)
        page.drawString(20, 99, "ที่ป่")

    spaced = drawn(lambda page: page.drawString(20, 99, "ที่ป่", charSpace=6), "Sarabun")
    for draw in one_by_one, left_over:
        assert_alike(drawn(draw, "Sarabun"), spaced)


def test_an_encrypted_document_opens():
    def draw(page):
        page.drawString(20, 99, "น้ำที่")

    locked = drawn(draw, "Sarabun", encrypt="user")
    assert pictures(locked, "user") == pictures(drawn(draw, "Sarabun"))


@pytest.mark.parametrize(("make", "index"), [(odd_fonts.symbol, 0), (odd_fonts.collection, 1)])
def test_every_kind_of_font_is_drawn(tmp_path, make, index):
    path, name = str(tmp_path / "font.ttf"), make.__name__
    make(path)
    font = ttfonts.TTFont(name, path, subfontIndex=index)
    font.face.name = name.encode()
    pdfmetrics.registerFont(font)

    def draw(page):
        page.drawString(20, 99, odd_fonts.YA)

    assert_alike(drawn(draw, name), drawn(draw, name, canvas.Canvas))
