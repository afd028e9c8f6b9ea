"""Real PDFs and images: the faults are there without markorder, and gone with it."""

from unicodedata import normalize

import pytest
from bidi import get_display

from clients import CLIENTS, by_harfbuzz, draw, reshape
from ink import blots, fault, look_alike

#: A font that has its own forms and places for these, a text, and how it should have been typed.
SHAPED = {
    "Thai tone on a vowel": ("NotoSansThai", "ที่", "ที่"),
    "Thai tone on SARA AM": ("NotoSansThai", "น้ำ", "น้ำ"),
    "Thai vowel under a descender": ("Sarabun", "ฎุ", "ฎุ"),
    "Thai tone typed first": ("NotoSansThai", "ท\u0e48\u0e35", "ที่"),
    "Lao tone on a vowel": ("NotoSansLao", "ນີ້", "ນີ້"),
    "Arabic fatha on shadda": ("Amiri", "د\u064e\u0651", "د\u0651\u064e"),
    "Arabic damma on a tall letter": ("Amiri", "ط\u064f\u0651", "ط\u0651\u064f"),
    "Arabic in a font with no isolated forms": ("Cairo", "أن دورة", "أن دورة"),
    "Devanagari": ("NotoSans", "हिन्दी", "हिन्दी"),
}


@pytest.mark.parametrize("client", CLIENTS)
@pytest.mark.parametrize("case", SHAPED)
def test_text_is_drawn_as_harfbuzz_draws_it(client: str, case: str) -> None:
    font, stored, meant = SHAPED[case]
    expected = by_harfbuzz(meant, font)
    assert not look_alike(draw(client, stored, font, placed=False), expected)
    assert look_alike(draw(client, stored, font, placed=True), expected)


ABOVE, BELOW = True, False
#: A font, a text as it is stored, its marks from the inside out, and their side.
STACKS = {
    "Thai vowel on a tall letter": ("Sarabun", "ปิ", "\u0e34", ABOVE),
    "Patani Malay macron": ("Sarabun", "น\u0e38\u0331", "\u0331\u0e38", BELOW),
    "Patani Malay phinthu": ("Sarabun", "ร\u0e39\u0e3a", "\u0e3a\u0e39", BELOW),
    "Arabic damma on shadda": ("NotoNaskhArabic", "س\u064f\u0651", "\u0651\u064f", ABOVE),
}


@pytest.mark.parametrize("client", CLIENTS)
@pytest.mark.parametrize("case", STACKS)
def test_a_fault_is_there_without_us_and_gone_with_us(client: str, case: str) -> None:
    font, stored, marks, side = STACKS[case]
    shapes = [each for mark in marks for each in blots(draw(client, mark, font, placed=False))]
    assert len(shapes) == len(marks)
    reshaped = reshape(stored)
    assert fault(draw(client, get_display(reshaped), font, placed=False), shapes, side) is not None
    for text in stored, reshaped:
        assert fault(draw(client, text, font, placed=True), shapes, side) is None


@pytest.mark.parametrize("client", CLIENTS[:-1])
@pytest.mark.parametrize(
    ("font", "text"),
    [
        ("Sarabun", "น้ำที่ป่า ญี่ปุ่น"),
        ("NotoSansLao", "ນ້ຳ ປີ້ງ ຢູ່"),
        ("NotoSans", "A\u030b 1\u20442 x\u0323\u0302"),
        ("Amiri", "مُحَمَّدٌ (12)"),
        ("Rubik", "שָׁלוֹם أن دورة"),
    ],
)
def test_all_libraries_draw_the_same_line(client: str, font: str, text: str) -> None:
    assert look_alike(draw(client, text, font, True), draw("pillow", text, font, True))


@pytest.mark.parametrize("client", CLIENTS)
def test_numbers_and_brackets_read_as_the_bidirectional_algorithm_has_them(client: str) -> None:
    logical = "باب (12) دار"
    visual = reshape("دار")[::-1] + " (12) " + reshape("باب")[::-1]
    assert look_alike(
        draw(client, logical, "Amiri", True), draw("fpdf2_text", visual, "Amiri", False)
    )


@pytest.mark.parametrize("client", CLIENTS)
@pytest.mark.parametrize("font", ["Cairo", "Tajawal", "Rubik", "ScheherazadeNew"])
def test_reshaped_text_needs_no_presentation_forms(client: str, font: str) -> None:
    text = "أن الأب لَا"
    assert look_alike(draw(client, reshape(text), font, True), draw(client, text, font, True))


@pytest.mark.parametrize("client", CLIENTS)
def test_a_mark_that_the_font_lacks_leaves_no_gap(client: str) -> None:
    assert draw(client, "בּ\u0596ר", "Heebo", True) == draw(client, "בּר", "Heebo", True)


@pytest.mark.parametrize("client", CLIENTS)
def test_a_program_can_keep_its_own_reversal(client: str) -> None:
    text = reshape("مُحَمَّدٌ 12 رَبُّ")
    reversed_first = draw(client, get_display(text), "Amiri", True, visual_order=True)
    assert look_alike(reversed_first, draw(client, text, "Amiri", True))


@pytest.mark.parametrize("client", CLIENTS)
def test_normalizing_changes_nothing(client: str) -> None:
    typed = "น\u0331\u0e38 ร\u0e3a\u0e39"
    assert typed != normalize("NFC", typed)
    pictures = [draw(client, each, "Sarabun", True) for each in (typed, normalize("NFC", typed))]
    assert pictures[0] == pictures[1]


@pytest.mark.parametrize("client", CLIENTS)
@pytest.mark.parametrize("text", ["", "AVATAR", "Café", "\u0e48"])
def test_text_with_nothing_to_place_is_drawn_as_before(client: str, text: str) -> None:
    assert draw(client, text, "Sarabun", True) == draw(client, text, "Sarabun", False)
