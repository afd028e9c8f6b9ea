"""What readers find in a PDF, and copy from it."""

from unicodedata import normalize

import pytest

from clients import PDF_CLIENTS, reshape
from readers import READERS, found_by_pdfium, pdfium, poppler

EXACT = [
    ("Sarabun", "น้ำที่ป่า ญี่ปุ่น กำลัง"),
    ("Sarabun", "ท\u0e48\u0e35 (a\\b) >> EMC"),
    ("Sarabun", "น\u0e38\u0331 ร\u0e39\u0e3a"),
    ("NotoSansLao", "ນ້ຳ ປີ້ງ ຢູ່"),
    ("NotoSans", "Ẹ̀kọ́ моя́ office"),
    ("NotoSans", "हिन्दी किताब"),
    ("Amiri", "شهادة تقدير للطالب محمد"),
    ("Amiri", "السلام على الأب لا الله"),
    ("NotoNaskhArabic", "بيت ثابت تثبيت"),
    ("Cairo", "أن دورة لأن في"),
    ("Vazirmatn@wght=650", "می‌خواهم کتاب را"),
    ("Heebo", "שלום עולם טוב"),
]


def drawn(client, text, font):
    return PDF_CLIENTS[client](text, font, True, size=40)


@pytest.mark.parametrize("client", PDF_CLIENTS)
@pytest.mark.parametrize(("font", "text"), EXACT)
def test_copied_text_is_the_text_that_went_in(client, font, text):
    pdf = drawn(client, text, font)
    assert {name: read(pdf) for name, read in READERS.items()} == dict.fromkeys(READERS, text)
    assert all(found_by_pdfium(pdf, word) for word in text.split())


@pytest.mark.parametrize("client", PDF_CLIENTS)
@pytest.mark.parametrize(("font", "text"), [("Amiri", "مُحَمَّدٌ رَسُولُ"), ("Heebo", "בְּרֵאשִׁית בָּרָא")])
def test_vowels_are_copied_with_their_letters(client, font, text):
    pdf = drawn(client, text, font)
    assert poppler(pdf) == text
    assert normalize("NFC", pdfium(pdf)) == normalize("NFC", text)


@pytest.mark.parametrize("client", PDF_CLIENTS)
@pytest.mark.parametrize("prepared", [str, reshape])
def test_numbers_and_latin_words_in_arabic_are_found(client, prepared):
    pdf = drawn(client, prepared("شهادة 12 Ahmed محمد"), "Amiri")
    for word in "شهادة", "12", "Ahmed", "محمد":
        assert found_by_pdfium(pdf, word)
        assert word in normalize("NFKC", poppler(pdf))
