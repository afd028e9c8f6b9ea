"""The plugin's promises, through uharfbuzz."""

import subprocess
import sys
import tracemalloc
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from io import BytesIO
from itertools import product
from typing import Any, NamedTuple

import pytest
import uharfbuzz as hb
from fontTools.colorLib.builder import buildCOLR, buildCPAL
from fontTools.ttLib import TTFont

from clients import path_of
from markorder.uharfbuzz import _clusters, _font, _memories, shape

BEH = "\u0628"
#: HarfBuzz puts SARA U next to the letter, where MACRON BELOW belongs.
REORDERED = "\u0e19\u0331\u0e38"
#: The alef would be composed with its madda, under the superscript alef.
RECOMPOSED = "\u0622\u0670"
#: Inter puts the accent over the next letter.
STRESSED = "пра\u0301во"
UNSAFE = hb.GlyphFlags.UNSAFE_TO_BREAK


class Glyph(NamedTuple):
    id: int
    cluster: int
    flags: int
    position: tuple[int, int, int, int]


def font_of(name: str) -> hb.Font:
    return hb.Font(hb.Face(path_of(name).read_bytes()))


def buffer_of(*pieces: str | tuple[str, int, int], **settings: Any) -> hb.Buffer:
    buffer = hb.Buffer()
    for piece in pieces:
        buffer.add_str(*([piece] if isinstance(piece, str) else piece))
    for name, value in settings.items():
        setattr(buffer, name, value)
    buffer.guess_segment_properties()
    return buffer


def rows(infos: list[Any], positions: list[Any]) -> list[Glyph]:
    pairs = zip(infos, positions, strict=True)
    return [Glyph(info.codepoint, info.cluster, info.flags, at.position) for info, at in pairs]


def alone(font: hb.Font, buffer: hb.Buffer, features: Any = None) -> list[Glyph]:
    hb.shape(font, buffer, features)
    return rows(buffer.glyph_infos, buffer.glyph_positions)


def mended(font: hb.Font, buffer: hb.Buffer, features: Any = None, **options: Any) -> list[Glyph]:
    return rows(*shape(font, buffer, features, **options))


def ids(glyphs: list[Glyph]) -> list[int]:
    return [glyph.id for glyph in glyphs]


def test_markorder_does_not_import_uharfbuzz() -> None:
    program = "import sys, markorder; print('uharfbuzz' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "False\n"


@pytest.mark.parametrize("text", ["office", "ที่น้ำ", "é"])
def test_what_is_right_stays(text: str) -> None:
    font = font_of("Sarabun")
    assert mended(font, buffer_of(text)) == alone(font, buffer_of(text))


def test_an_empty_buffer() -> None:
    assert shape(font_of("Sarabun"), buffer_of()) == ([], [])


def test_the_order_is_kept() -> None:
    font = font_of("Sarabun")
    macron = font.get_nominal_glyph(0x331)
    assert ids(alone(font, buffer_of(REORDERED))).index(macron) == 2
    assert ids(mended(font, buffer_of(REORDERED))).index(macron) == 1


def test_only_the_mark_moves_unless_the_font_is_trusted() -> None:
    font = font_of("popular/Inter")
    before, after = alone(font, buffer_of(STRESSED)), mended(font, buffer_of(STRESSED))
    assert [at for at in range(6) if before[at].position != after[at].position] == [3]
    assert mended(font, buffer_of(STRESSED), trust_font=True) == before


def test_repair_and_the_flag_against_circles() -> None:
    font, typed = font_of("NotoSansThai"), "\u0e17\u0e48\u0e35"
    circle, flags = font.get_nominal_glyph(0x25CC), hb.BufferFlags.DO_NOT_INSERT_DOTTED_CIRCLE
    assert circle in ids(mended(font, buffer_of(typed)))
    assert circle not in ids(mended(font, buffer_of(typed, flags=flags)))
    assert ids(mended(font, buffer_of(typed), repair=True)) == ids(alone(font, buffer_of("ที่")))


@pytest.mark.parametrize("level", list(hb.BufferClusterLevel))
@pytest.mark.parametrize("starts", [(0, 3), (7, 100), (50, 0), (4, 4)])
def test_cluster_values(level: hb.BufferClusterLevel, starts: tuple[int, int]) -> None:
    font = font_of("Sarabun")
    pieces = [(" " * start + REORDERED, start, 3) for start in starts]
    before, after = (
        each(font, buffer_of(*pieces, cluster_level=level)) for each in (alone, mended)
    )
    assert ids(after) == 2 * ids(mended(font, buffer_of(REORDERED))) != ids(before)
    assert [after[0].cluster, after[3].cluster] == list(starts)
    assert {each.cluster for each in after} <= {start + at for start in starts for at in range(3)}
    if level in (hb.BufferClusterLevel.MONOTONE_GRAPHEMES, hb.BufferClusterLevel.GRAPHEMES):
        assert [each.cluster for each in after] == [each.cluster for each in before]


@pytest.mark.parametrize("before", ["", " ", BEH])
@pytest.mark.parametrize("after", ["", " ", BEH])
def test_context(before: str, after: str) -> None:
    font, word = font_of("NotoNaskhArabic"), BEH + RECOMPOSED + BEH
    piece = (before + word + after, len(before), len(word))
    plain, ours = ids(alone(font, buffer_of(piece))), ids(mended(font, buffer_of(piece)))
    whole = ids(mended(font, buffer_of(before + word + after)))
    assert ours != plain
    assert any(whole[at : at + len(ours)] == ours for at in range(len(whole)))


@pytest.mark.parametrize(
    "features",
    [{"liga": False}, {"liga": [(14, 16, False)]}, {"liga[14:16]": False, "liga[18]": False}],
)
def test_feature_ranges_count_in_cluster_values(features: dict[str, Any]) -> None:
    font, piece = font_of("Sarabun"), (" " * 10 + "\u0e17\u0e48\u0e35 fi fi fi", 10, 12)
    latin = [each(font, buffer_of(piece, script="Latn"), features)[-7:] for each in (alone, mended)]
    assert latin[0] == latin[1] != alone(font, buffer_of(piece, script="Latn"))[-7:]


def test_a_range_covers_the_same_characters_in_any_order() -> None:
    for *clusters, start, end in product(range(4), repeat=6):
        mapped = _clusters.Numbering(clusters, 1).features({"liga": [(start, end, 0)]})
        [ranges] = mapped.values()
        assert not isinstance(ranges, int)
        covered = sorted(at for one, other, _ in ranges for at in range(one, other))
        assert covered == [at for at, each in enumerate(clusters, 1) if start <= each < end]


def test_language() -> None:
    font, text = font_of("ScheherazadeNew"), "\u06f4 " + RECOMPOSED
    digits = [
        [each(font, buffer_of(text, language=name))[-1].id for name in ("fa", "ur")]
        for each in (alone, mended)
    ]
    assert digits[0] == digits[1]
    assert len(set(digits[0])) == 2


@pytest.mark.parametrize("direction", ["rtl", "ttb", "btt"])
def test_direction(direction: str) -> None:
    font = font_of("Sarabun")
    before, after = (
        each(font, buffer_of("ก" + REORDERED, direction=direction)) for each in (alone, mended)
    )
    assert [(each.cluster, each.position[2:]) for each in after] == [
        (each.cluster, each.position[2:]) for each in before
    ]


@pytest.mark.parametrize("asks_for_concat", [False, True])
def test_a_spelled_out_sara_am_is_unsafe_to_break(asks_for_concat: bool) -> None:
    font, text = font_of("Sarabun"), "\u0e19\u0e49\u0e4d\u0e32"
    flags = hb.BufferFlags.PRODUCE_UNSAFE_TO_CONCAT * asks_for_concat
    assert not alone(font, buffer_of(text, flags=flags))[-1].flags & UNSAFE
    expected = UNSAFE | hb.GlyphFlags.UNSAFE_TO_CONCAT * asks_for_concat
    assert mended(font, buffer_of(text, flags=flags))[-1].flags == expected


CHANGES: list[Callable[[hb.Font], None]] = [
    lambda font: setattr(font, "scale", (3000, -2000)),
    lambda font: setattr(font, "synthetic_slant", 0.3),
    lambda font: setattr(font, "synthetic_bold", (0.05, 0.05, True)),
    lambda font: font.set_variations({"wght": 900}),
]


@pytest.mark.parametrize("change", CHANGES)
@pytest.mark.parametrize("view", [lambda font: font, hb.Font], ids=["font", "sub-font"])
def test_memory_changes_no_result(
    change: Callable[[hb.Font], None], view: Callable[[hb.Font], hb.Font]
) -> None:
    text, results = "ж\u0301\u0308 q\u0323\u0331 \u0254\u0328\u0301", []
    for is_used in (False, True):
        parent = font_of("popular/SourceSans3@wght=800")
        font = view(parent)
        if is_used:
            mended(font, buffer_of(text))
        change(parent)
        results.append(mended(font, buffer_of(text)))
    assert results[0] == results[1]


@pytest.mark.parametrize("change", CHANGES)
def test_stand_ins_are_shaped_in_the_callers_font(change: Callable[[hb.Font], None]) -> None:
    font = font_of("Sarabun")
    change(font)
    assert mended(font, buffer_of("กข" + REORDERED))[:3] == alone(font, buffer_of("กขน"))


def test_a_font_is_measured_once(monkeypatch: pytest.MonkeyPatch) -> None:
    font = font_of("popular/Inter")
    first = mended(font, buffer_of(STRESSED))
    monkeypatch.delattr(_font.Font, "extents")
    assert mended(font, buffer_of(STRESSED)) == first


def test_own_font_functions() -> None:
    parent, funcs = font_of("Sarabun"), hb.FontFuncs()
    swaps = {0xE19: 0xE21}
    funcs.set_nominal_glyph_func(lambda _, c, __: parent.get_nominal_glyph(swaps.get(c, c)) or 0)
    font = hb.Font(parent)
    font.funcs = funcs
    assert mended(font, buffer_of(REORDERED)) == mended(parent, buffer_of("ม" + REORDERED[1:]))


def test_colour_glyphs_stay() -> None:
    file, saved = TTFont(path_of("popular/Inter")), BytesIO()
    accent = file.getBestCmap()[0x301]
    file["COLR"], file["CPAL"] = buildCOLR({accent: [(accent, 0)]}), buildCPAL([[(1, 0, 0, 1)]])
    file.save(saved)
    font = hb.Font(hb.Face(saved.getvalue()))
    assert mended(font, buffer_of(STRESSED)) == alone(font, buffer_of(STRESSED))


def test_errors_are_those_of_uharfbuzz() -> None:
    font = font_of("Sarabun")
    with pytest.raises(RuntimeError, match="All shapers failed"):
        shape(font, buffer_of(REORDERED), None, ["none"])
    with pytest.raises(TypeError, match="buffer"):
        shape(font, REORDERED)


@pytest.mark.parametrize("method", ["get_nominal_glyph", "get_glyph_extents", "draw_glyph"])
def test_an_exception_surfaces_and_spoils_nothing(method: str) -> None:
    face = font_of("Sarabun").face
    expected = mended(hb.Font(face), buffer_of(REORDERED))
    calls_left = 0

    def fail_in_time(font: hb.Font, *arguments: Any) -> Any:
        nonlocal calls_left
        calls_left -= 1
        if calls_left == 0:
            raise KeyboardInterrupt
        return getattr(hb.Font, method)(font, *arguments)

    failing = type("Failing", (hb.Font,), {method: fail_in_time})
    mended(failing(face), buffer_of(REORDERED))
    calls = -calls_left
    assert calls > 0
    for fatal_call in range(1, calls + 1):
        font, calls_left = failing(face), fatal_call
        with pytest.raises(KeyboardInterrupt):
            mended(font, buffer_of(REORDERED))
        assert mended(font, buffer_of(REORDERED)) == expected


def test_threads_share_a_font() -> None:
    font, text = font_of("Sarabun"), 5 * REORDERED
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(lambda _: mended(font, buffer_of(text)), range(40)))
    assert results == 40 * [mended(font_of("Sarabun"), buffer_of(text))]


def test_nothing_piles_up() -> None:
    face = font_of("Sarabun").face
    fonts = [hb.Font(face) for _ in range(_memories.MOST_FONTS + 3)]
    for each in fonts:
        mended(each, buffer_of("ที่"))
    assert len(_memories._entries) == _memories.MOST_FONTS
    del fonts, each
    font = hb.Font(face)
    mended(font, buffer_of(REORDERED))
    assert list(_memories._entries) == [id(font)]

    tracemalloc.start()
    for _ in range(300):
        mended(font, buffer_of(REORDERED))
    held, _ = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert held < 30_000
