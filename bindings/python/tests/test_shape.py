"""`shape`, beside uharfbuzz with the plugin."""

import pytest
import uharfbuzz as hb

import markorder.uharfbuzz
from clients import path_of
from markorder import Font, shape

AMIRI = Font(path_of("Amiri"))


@pytest.mark.parametrize(
    ("name", "text"),
    [("Amiri", "السَّلَامُ عَلَيْكُمْ"), ("Sarabun", "น้ำที่ป่า"), ("Inter", "моя\u0301 рука")],
)
def test_one_run_is_as_harfbuzz_shapes_it(name, text):
    buffer = hb.Buffer()
    buffer.add_str(text)
    buffer.guess_segment_properties()
    font = hb.Font(hb.Face(hb.Blob.from_file_path(path_of(name))))
    expected, pen = [], 0
    for info, at in zip(*markorder.uharfbuzz.shape(font, buffer), strict=True):
        expected.append((info.codepoint, info.cluster, pen + at.x_offset, at.y_offset))
        pen += at.x_advance
    line = shape(text, Font(path_of(name)))
    assert [(it.id, it.cluster, it.x, it.y) for it in line.glyphs] == expected
    assert line.advance == pen


def test_glyphs_come_from_the_left_with_their_text():
    line = shape("لَا 12 \ud800", AMIRI)
    assert line.direction == "rtl"
    assert "".join(it.text for it in line.glyphs) == "\ud800 12 الَ"
    assert [it.missing for it in line.glyphs[:2]] == [True, False]


def test_options():
    assert shape("سلام", AMIRI, 10).advance == pytest.approx(shape("سلام", AMIRI).advance / 100)
    assert shape("abc", AMIRI, direction="rtl").direction == "rtl"
    assert shape("ب\u06f7", AMIRI, language="ur") != shape("ب\u06f7", AMIRI)
    font = Font(path_of("NotoSans"))
    unkerned = shape("AV", font, features=["-kern"])
    assert shape("AV", font, features="-kern") == unkerned != shape("AV", font)
    assert shape("", AMIRI).glyphs == []


@pytest.mark.parametrize(
    ("options", "error", "message"),
    [
        ({"features": "kerning"}, ValueError, "'kerning' is not a feature"),
        ({"features": 5}, TypeError, "int"),
        ({"language": "Urdu"}, ValueError, 'language is "Urdu"'),
        ({"size": 0}, ValueError, "size is 0"),
        ({"direction": "up"}, ValueError, "direction"),
    ],
)
def test_errors_name_their_cause(options, error, message):
    with pytest.raises(error, match=message):
        shape("a", AMIRI, **options)
