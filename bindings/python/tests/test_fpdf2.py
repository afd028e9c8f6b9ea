"""fpdf2's options keep their meaning, and its lines may mix styles and directions."""

import copy
import os
import shutil
from io import BytesIO

import fpdf
import pypdf
import pytest

import markorder.fpdf2
import odd_fonts
from clients import path_of
from readers import (
    assert_alike,
    assert_never_worse,
    lines_from_left,
    pdfium,
    pictures,
    poppler,
    stray_ink,
    text_from_left,
)

#: In a font of fixed width this is shaped, and is right with no shaping too.
WORDS = "Съешь ещё этих булок"
PROSE = f"{WORDS}, да выпей же чаю. " * 4
THAI = ["ทุกคน", "มี", "สิทธิ", "ใน", "การ", "ศึกษา", "และ", "การ", "ทำงาน", "ที่", "เป็น", "ธรรม"]
WIDTH = 300
NEXT_LINE = {"new_x": "LMARGIN", "new_y": "NEXT"}
is_old = pytest.mark.skipif(fpdf.FPDF_VERSION < "2.9", reason="this fpdf2 has no such option")


def document(font="RobotoMono", bold=None, kind=markorder.fpdf2.FPDF, **options):
    pdf = kind(unit="pt", format=(WIDTH, 260), **options)
    pdf.set_margins(20, 20)
    pdf.set_auto_page_break(True, 20)
    pdf.add_font("main", "", path_of(font))
    pdf.add_font("main", "B", path_of(bold or font))
    pdf.set_font("main", size=14)
    pdf.add_page()
    return pdf


def saved(pdf):
    return bytes(pdf.output())


def with_state(**state):
    def draw(pdf):
        with pdf.local_context(**state):
            pdf.cell(text=WORDS, border=1, **NEXT_LINE)
            pdf.multi_cell(0, text=PROSE, align="R", **NEXT_LINE)
            pdf.text(20, 230, WORDS)
        pdf.cell(text="plain")

    return draw


def table(pdf):
    with pdf.table(col_widths=(1, 2), text_align=("RIGHT", "JUSTIFY")) as rows:
        for _ in range(4):
            rows.row([WORDS, PROSE[:70]])


def columns(pdf):
    with pdf.text_columns(ncols=2, text_align="J", line_height=1.3) as region:
        region.write(PROSE)
        region.ln()
        with region.paragraph(text_align="R", top_margin=9, indent=8, bullet_string="я") as each:
            each.write(PROSE)


def unbreakable(pdf):
    pdf.set_y(200)
    with pdf.unbreakable() as block:
        block.multi_cell(0, text=PROSE)


def rotated(pdf):
    with pdf.rotation(30, 50, 200):
        pdf.text(50, 200, WORDS)


def one_after_another(pdf):
    for text in PROSE, " and ", WORDS + " ", WORDS + "\n\n" + WORDS, "я" * 40:
        pdf.write(18, text)
    pdf.set_x(WIDTH - 21)
    pdf.write(18, "чай", link="https://example.org")


def in_helvetica_between(pdf):
    pdf.cell(text=WORDS, **NEXT_LINE)
    pdf.cell(text="same font", **NEXT_LINE)
    pdf.set_font("Helvetica")
    pdf.cell(text="Café", **NEXT_LINE)


def linked_resources(pdf):
    pdf.single_resources_object = True
    pdf.multi_cell(0, text=PROSE * 4)


HTML = (
    f"<h3>{WORDS}</h3><p align='center'>{WORDS}<sup>два</sup> <u>да</u> <b>чаю</b><br>"
    f"<font color='#ff0000' size='20'>же</font> <a href='https://example.org'>{WORDS}</a></p>"
    f"<ol><li>{WORDS} {WORDS}</li></ol><p>{WORDS} <code>in Courier</code> {WORDS}</p>"
)
OPTIONS = {
    **{f"cell {it}": lambda pdf, it=it: pdf.cell(240, 30, WORDS, 1, align=it) for it in "LCR"},
    **{f"wrap {it}": lambda pdf, it=it: pdf.multi_cell(0, 18, PROSE, 1, it) for it in "LCRJ"},
    "centred": lambda pdf: pdf.cell(text=WORDS, center=True, link="https://example.org"),
    "padding": lambda pdf: pdf.multi_cell(200, 18, PROSE, 1, padding=(5, 10, 15, 20)),
    "pages": lambda pdf: pdf.multi_cell(0, 30, PROSE * 2, 1),
    "by character": lambda pdf: pdf.multi_cell(0, text="булок" * 20, wrapmode="CHAR"),
    "long word": lambda pdf: pdf.multi_cell(0, text="да " + "булок" * 20),
    "soft hyphens": lambda pdf: pdf.multi_cell(0, text="бу\xadлоч\xadка " * 12),
    "no-break spaces": lambda pdf: pdf.multi_cell(0, text="да\xa0выпей же " * 9),
    "empty lines": lambda pdf: pdf.multi_cell(0, 18, f"\n{WORDS}\n\n  plain\n", 1),
    "markdown": lambda pdf: pdf.multi_cell(
        0, text=f"**{WORDS}** --да-- [чаю](https://example.org) {PROSE}", markdown=True
    ),
    "count of pages": lambda pdf: pdf.cell(text="из {nb} страниц"),
    "underline": with_state(font_style="U"),
    "colour": with_state(text_color=(200, 0, 0)),
    "outline": with_state(text_mode="STROKE", line_width=0.3),
    "stretching": with_state(font_stretching=70),
    "letter spacing": lambda pdf: (pdf.set_char_spacing(3), pdf.cell(text=WORDS, border=1)),
    "superscript": with_state(char_vpos="SUP"),
    "own shaping": lambda pdf: (pdf.set_text_shaping(True), pdf.multi_cell(0, text=PROSE)),
    "HTML": lambda pdf: pdf.write_html(HTML, font_family="main"),
    **{
        each.__name__: each
        for each in (
            *(table, columns, unbreakable, rotated),
            *(one_after_another, in_helvetica_between, linked_resources),
        )
    },
}


@pytest.mark.parametrize("option", OPTIONS)
def test_never_worse(option):
    helped, bare = document(), document(kind=fpdf.FPDF)
    for pdf in helped, bare:
        OPTIONS[option](pdf)
    assert (helped.x, helped.y) == pytest.approx((bare.x, bare.y), abs=0.1)
    assert_never_worse(saved(helped), saved(bare))


def test_plain_text_is_fpdf2s_byte_for_byte():
    helped, bare = document(), document(kind=fpdf.FPDF)
    helped.set_creation_date(bare.creation_date)
    for pdf in helped, bare:
        pdf.multi_cell(0, text="Un café “déjà” vu. " * 9)
    assert saved(helped) == saved(bare)


def test_a_missing_character_is_left_out_and_named_as_fpdf2_does(caplog):
    helped, bare = document(), document(kind=fpdf.FPDF)
    for pdf in helped, bare:
        pdf.cell(text="да ก чаю")
    helped = saved(helped)
    assert "is missing the following glyphs" in caplog.text
    assert_alike(helped, saved(bare))


def test_a_dry_run_gives_the_lines_as_they_are_stored():
    text = "مرحبا Ahmed بكم في الفاتورة " * 3
    lines = document("Cairo").multi_cell(0, text=text, dry_run=True, output="LINES")
    assert len(lines) > 1
    assert " ".join(lines) == text


@pytest.mark.parametrize("own_shaping", [False, True])
def test_a_right_to_left_line_mixes_styles_fonts_and_numbers(own_shaping):
    pdf = document("Heebo", "Heebo-Bold")
    pdf.add_font("thai", fname=path_of("Sarabun"))
    pdf.set_fallback_fonts(["thai"])
    pdf.set_text_shaping(own_shaping)
    pdf.cell(text="אב **גד ab** cd הו {nb} กข 23 זח", markdown=True)
    assert text_from_left(saved(pdf)) == ["חז" + "กข23" + "1" + "וה" + "abcd" + "דג" + "בא"]


@pytest.mark.parametrize(("font", "text"), [("Amiri", "مُحَمَّدٌ رَسُولُ"), ("Inter", "моя́ рука́")])
def test_markdown_parts_no_mark_from_its_letter(font, text):
    marked_down, plain = document(font), document(font)
    marked_down.cell(text=text, markdown=True)
    plain.cell(text=text)
    assert_alike(saved(marked_down), saved(plain))


def test_letters_join_across_a_change_of_style():
    parted, whole = document("NotoNaskhArabic"), document("NotoNaskhArabic")
    parted.cell(text="س**عي**د", markdown=True)
    whole.cell(text="سعيد")
    assert_alike(saved(parted), saved(whole))


def test_a_justified_paragraph_wraps_from_the_top_and_ends_on_the_right():
    pdf = document("Heebo")
    pdf.multi_cell(0, 20, "אבג " + "דהו " * 16 + "זחט")
    (first, *_, last), right = lines_from_left(saved(pdf)), WIDTH - 20 - pdf.c_margin
    assert (first[-1][2], last[0][2]) == ("א", "ט")
    assert (first[-1][1], last[-1][1]) == pytest.approx((right, right), abs=1)


def test_thai_wraps_at_its_words_with_nothing_inserted():
    pdf = document("Sarabun")
    pdf.multi_cell(70, 20, "".join(THAI))
    lines = poppler(saved(pdf)).split("\n")
    ends = {"".join(THAI[:count]) for count in range(len(THAI) + 1)}
    assert len(lines) > 3
    assert all("".join(lines[:count]) in ends for count in range(len(lines)))
    assert "".join(lines) == "".join(THAI)


@pytest.mark.parametrize("mode", ["WORD", "CHAR"])
def test_no_cluster_is_cut(mode):
    pdf = document("Sarabun")
    lines = pdf.multi_cell(22, text="น้ำที่ปู่", wrapmode=mode, dry_run=True, output="LINES")
    assert lines == ["น้ำ", "ที่", "ปู่"]


def test_a_cluster_that_is_wider_than_its_cell_hangs_over():
    assert document("Sarabun").multi_cell(16, text="ลำ", dry_run=True, output="LINES") == ["ลำ"]


def test_spaces_stay_between_pieces_that_are_written_in_turn():
    drawn = []
    for texts in ("a", "   אב ", "b"), ("a   ", "אב", " b"):
        pdf = document("Heebo")
        for text in texts:
            pdf.write(text=text)
        drawn.append(saved(pdf))
    assert_alike(*drawn)


def test_too_narrow_a_cell_is_refused():
    with pytest.raises(fpdf.FPDFException, match="Not enough horizontal space"):
        document().multi_cell(7, text=WORDS)


def test_the_measured_width_is_the_drawn_one():
    pdf, text = document("Amiri"), "السلام عليكم"
    pdf.text(20, 50, text)
    width, (line,) = pdf.get_string_width(text), lines_from_left(saved(pdf))
    assert line[-1][1] - 20 == pytest.approx(width, abs=0.5)


def test_the_features_of_own_shaping_apply():
    small, plain = document("NotoSans"), document("NotoSans")
    small.set_text_shaping(True, features={"smcp": True}, language="ru", direction="ltr")
    assert small.get_string_width("да office") != plain.get_string_width("да office")


def test_a_copy_of_a_document_goes_its_own_way():
    original = document("Sarabun")
    original.cell(text="น้ำ ")
    twin = copy.deepcopy(original)
    twin.cell(text="ที่")
    assert pdfium(saved(twin)).split() == ["น้ำ", "ที่"]


def test_an_encrypted_document_opens():
    locked, plain = document("Sarabun"), document("Sarabun")
    locked.set_encryption(owner_password="owner", user_password="user")
    for pdf in locked, plain:
        pdf.cell(text="น้ำที่")
    assert pictures(saved(locked), "user") == pictures(saved(plain))


@is_old
def test_an_archival_document_lists_its_codes():
    pdf = document("Sarabun", enforce_compliance="PDF/A-1B")
    pdf.cell(text="น้ำที่")
    fonts = pypdf.PdfReader(BytesIO(saved(pdf))).pages[0]["/Resources"]["/Font"]
    glyphs = fonts["/F100000"]["/DescendantFonts"][0]
    assert glyphs["/FontDescriptor"]["/CIDSet"].get_data() == bytes([0b11111110])


def test_the_font_file_may_be_gone(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    pdf = document()
    pdf.add_font("gone", fname=shutil.copy(path_of("Sarabun"), "font.ttf"))
    os.remove("font.ttf")
    pdf.set_font("gone")
    pdf.cell(text="น้ำ")
    assert b"/CIDToGIDMap /Identity" in saved(pdf)


@is_old
def test_a_range_of_characters_loses_no_letter():
    ranged, whole = document(), document("Sarabun")
    ranged.add_font("thai", fname=path_of("Sarabun"), unicode_range="U+0020-007E,U+0E00-0E7F")
    ranged.set_font("thai")
    for pdf in ranged, whole:
        pdf.cell(text="กตัญญู")
    assert_alike(saved(ranged), saved(whole))


@pytest.mark.parametrize(
    ("make", "name", "options", "in_colour"),
    [
        (odd_fonts.cff, "font.otf", {}, True),
        pytest.param(odd_fonts.woff, "font.woff", {}, True, marks=is_old),
        pytest.param(odd_fonts.symbol, "font.ttf", {}, True, marks=is_old),
        pytest.param(odd_fonts.coloured, "font.ttf", {}, True, marks=is_old),
        pytest.param(odd_fonts.coloured, "font.ttf", {}, False, marks=is_old),
        pytest.param(
            odd_fonts.collection, "font.ttc", {"collection_font_number": 1}, True, marks=is_old
        ),
        pytest.param(
            odd_fonts.variable_cff2, "font.otf", {"variations": {"wght": 900}}, True, marks=is_old
        ),
    ],
)
def test_every_kind_of_font_is_drawn(tmp_path, make, name, options, in_colour):
    make(str(tmp_path / name))
    drawn = []
    for pdf in document(), document(kind=fpdf.FPDF):
        pdf.render_color_fonts = in_colour
        pdf.add_font("odd", fname=tmp_path / name, **options)
        pdf.set_font("odd", size=60)
        pdf.cell(text=odd_fonts.YA * 2)
        drawn += pictures(saved(pdf))
    assert stray_ink(*drawn) == 0
