"""What else ImageDraw can do with a font."""

import os
import pickle
import shutil
from io import BytesIO
from pathlib import Path
from typing import Any

import pytest
from PIL import Image, ImageDraw, ImageFont, ImageOps, features

import odd_fonts
from clients import file_of
from ink import look_alike
from markorder.pillow import truetype
from readers import stray_ink

BASIC = ImageFont.Layout.BASIC
FONT = truetype(file_of("Sarabun"), 100, layout_engine=BASIC)
CENTRE = 400, 300


def picture(text: str, font: Any = FONT, mode: str = "L", **options: Any) -> Image.Image:
    image = Image.new(mode, (800, 600))
    ImageDraw.Draw(image).text(CENTRE, text, "white", font, **options)
    return image.convert("L")


@pytest.mark.parametrize("anchor", [across + up for across in "lmr" for up in "atmsbd"])
def test_anchors_mean_what_they_do_in_pillow(anchor: str) -> None:
    bare = ImageFont.truetype(file_of("Sarabun"), 100, layout_engine=BASIC)
    assert look_alike(picture("กิน", anchor=anchor), picture("กิน", bare, anchor=anchor))


@pytest.mark.parametrize("options", [{}, {"stroke_width": 4}, {"anchor": "mm", "align": "center"}])
def test_the_measured_box_fits_the_ink(options: dict[str, Any]) -> None:
    text = "น้ำที่\nฎุ"
    box = ImageDraw.Draw(Image.new("L", (1, 1))).textbbox(CENTRE, text, FONT, **options)
    ink = picture(text, **options).getbbox()
    assert ink
    assert box[0] <= ink[0] < ink[2] <= box[2]
    assert ink[1::2] == pytest.approx(box[1::2], abs=1)


@pytest.mark.parametrize(("mode", "colour"), [("1", False), ("RGB", False), ("RGBA", True)])
def test_every_kind_of_image(mode: str, colour: bool) -> None:
    assert look_alike(picture("น้ำ ที่", mode=mode, embedded_color=colour), picture("น้ำ ที่"))


def test_copies_of_a_font_place_marks_too() -> None:
    from_memory = truetype(BytesIO(Path(file_of("Sarabun")).read_bytes()), 20, layout_engine=BASIC)
    for font in from_memory.font_variant(size=100), pickle.loads(pickle.dumps(FONT)):
        assert picture("ปิ่", font) == picture("ปิ่")


def test_a_line_of_invisible_characters_is_blank() -> None:
    assert picture("\u200d").getbbox() is None


def test_a_bad_anchor_is_refused() -> None:
    with pytest.raises(ValueError, match="anchor"):
        picture("ที่", anchor="zz")


def both(font, size=40, **options):
    path = file_of(font) if isinstance(font, str) else str(font)
    return [load(path, size, **options) for load in (truetype, ImageFont.truetype)]


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"stroke_width": 3},
        {"stroke_width": 2, "stroke_fill": "grey"},
        {"align": "right", "spacing": 30, "anchor": "rd"},
        {"mode": "RGBA", "embedded_color": True},
    ],
)
def test_never_worse_with_the_basic_layout(options):
    # At this size the advances are whole pixels, to which the basic layout rounds them.
    fonts = both("RobotoMono", layout_engine=BASIC)
    helped, bare = (picture("Съешь ещё\nчаю", font, **options) for font in fonts)
    assert stray_ink(*(ImageOps.invert(each).convert("RGB") for each in (helped, bare))) == 0


def test_an_image_of_one_bit_has_pillows_own_hinting():
    helped, bare = (picture("ё", font, "1") for font in both("RobotoMono", layout_engine=BASIC))
    assert bare.getbbox()
    assert helped == bare


RIGHT_ALREADY = [
    ("Amiri", "مرحبا بكم (12)", {}),
    ("Amiri", "abc مرحبا", {"direction": "rtl"}),
    ("ScheherazadeNew", "ب\u06f7", {"language": "ur"}),
    ("NotoSans", "हिन्दी किताब", {}),
    ("NotoSans", "да office", {"features": ["smcp", "-kern"]}),
    ("NotoSans", "Plain text", {"features": ["smcp"]}),
]


@pytest.mark.parametrize(("font", "text", "options"), RIGHT_ALREADY)
def test_what_raqm_draws_right_stays_and_is_drawn_without_it_too(font, text, options):
    assert features.check("raqm"), "Pillow needs libfribidi for Raqm"
    helped, bare = both(font)
    expected = picture(text, bare, **options)
    assert picture(text, helped, **options) == expected
    basic = truetype(file_of(font), 40, layout_engine=BASIC)
    assert look_alike(picture(text, basic, **options), expected)
    assert basic.getlength(text, **options) == pytest.approx(bare.getlength(text, **options), abs=1)


def test_raqm_keeps_what_only_it_can_do():
    helped, bare = both("NotoSans")
    assert picture("да", helped, direction="ttb") == picture("да", bare, direction="ttb")
    with pytest.raises(ValueError, match="direction"):
        picture("да", helped, direction="up")


def test_what_raqm_draws_wrongly_is_mended():
    helped, bare = both("Inter", 100)
    letters = picture("моя", bare).getbbox()
    assert picture("моя\u0301", bare).getbbox()[2] > letters[2]
    assert picture("моя\u0301", helped).getbbox()[2] == letters[2]


@pytest.mark.parametrize(
    ("index", "vary"),
    [
        (5 << 16, lambda _: None),
        (0, lambda font: font.set_variation_by_name("Black")),
        (0, lambda font: font.set_variation_by_axes([850])),
    ],
)
def test_variations_are_drawn_and_measured(index, vary):
    path, text = file_of("Vazirmatn@wght=650"), "سلام دنیا"
    helped, bare = truetype(path, 100, index, "", BASIC), ImageFont.truetype(path, 100, index)
    default = helped.getlength(text) if index == 0 else None
    for font in helped, bare:
        vary(font)
    assert look_alike(picture(text, helped, anchor="mm"), picture(text, bare, anchor="mm"))
    assert default != helped.getlength(text) == pytest.approx(bare.getlength(text), abs=1)


@pytest.mark.parametrize(
    ("make", "index"),
    [(odd_fonts.coloured, 0), (odd_fonts.cff, 0), (odd_fonts.woff, 0), (odd_fonts.collection, 1)],
)
def test_every_kind_of_font_is_drawn(tmp_path, make, index):
    make(str(tmp_path / "font"))
    fonts = both(tmp_path / "font", index=index, layout_engine=BASIC)
    helped, bare = (picture(odd_fonts.YA, it, "RGBA", embedded_color=True) for it in fonts)
    assert bare.getbbox()
    assert helped == bare


def test_the_font_file_may_be_gone(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    font = truetype(shutil.copy(file_of("Sarabun"), "font.ttf"), 100, layout_engine=BASIC)
    os.remove("font.ttf")
    assert picture("ปิ่", font) == picture("ปิ่")
