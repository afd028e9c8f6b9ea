"""Kinds of font that are seldom met. Each draws a square for the Cyrillic letter YA."""

from fontTools.fontBuilder import FontBuilder
from fontTools.misc.psCharStrings import T2CharString
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTCollection

YA = "я"
_GLYPHS = [".notdef", "space", "square"]
_SQUARE = [0, "vmoveto", 500, 500, -500, "hlineto"]


def _start(is_truetype):
    builder = FontBuilder(1000, isTTF=is_truetype)
    builder.setupGlyphOrder(_GLYPHS)
    builder.setupCharacterMap({0x20: "space", ord(YA): "square"})
    builder.setupNameTable({"familyName": "Odd", "styleName": "Regular", "psName": "Odd"})
    return builder


def _finish(builder):
    builder.setupHorizontalMetrics(dict.fromkeys(_GLYPHS, (600, 0)))
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupOS2(fsType=0)
    builder.setupPost()
    return builder


def _truetype(side=500):
    builder, pen = _start(True), TTGlyphPen(None)
    blank = pen.glyph()
    pen.moveTo((0, 0))
    for corner in (0, side), (side, side), (side, 0):
        pen.lineTo(corner)
    pen.closePath()
    builder.setupGlyf({".notdef": blank, "space": blank, "square": pen.glyph()})
    return _finish(builder)


def symbol(path):
    builder = _truetype()
    table = builder.font["cmap"].tables[-1]
    table.platEncID, table.cmap = 0, {0xF020: "space", 0xF041: "square", ord(YA): "square"}
    builder.font["cmap"].tables = [table]
    builder.save(path)


def coloured(path):
    builder = _truetype()
    builder.setupCOLR({"square": [("square", 0)]})
    builder.setupCPAL([[(1, 0, 0, 1)]])
    builder.save(path)


def woff(path):
    builder = _truetype()
    builder.font.flavor = "woff"
    builder.save(path)


def collection(path):
    fonts = TTCollection()
    fonts.fonts = [_truetype(200).font, _truetype().font]
    fonts.save(path)


def cff(path):
    builder = _start(False)
    programs = {name: [*(_SQUARE if name == "square" else []), "endchar"] for name in _GLYPHS}
    strings = {name: T2CharString(program=program) for name, program in programs.items()}
    builder.setupCFF("Odd", {}, strings, {"defaultWidthX": 600})
    _finish(builder).save(path)


def variable_cff2(path):
    """At weight 900 the square is 200 higher."""
    builder = _start(False)
    builder.setupFvar([("wght", 400, 400, 900, "Weight")], [])
    programs = {name: [] for name in _GLYPHS} | {"square": [0, 200, 1, "blend", *_SQUARE[1:]]}
    strings = {name: T2CharString(program=program) for name, program in programs.items()}
    builder.setupCFF2(strings, regions=[{"wght": (0, 1, 1)}])
    _finish(builder).save(path)
