"""Shapes for the ink judge, with markorder or `--alone`. Its adapter.rs has the protocol."""

import sys
from functools import cache

import uharfbuzz as hb

from markorder.uharfbuzz import shape


@cache
def font_at(path: str, variations: str) -> hb.Font:
    font = hb.Font(hb.Face(hb.Blob.from_file_path(path)))
    settings = (each.split("=") for each in variations.split(",") if each)
    font.set_variations({axis: float(value) for axis, value in settings})
    return font


def answer(request: str, is_alone: bool) -> str:
    path, variations, script, level, text = request.split("\t")
    font, buffer = font_at(path, variations), hb.Buffer()
    buffer.add_codepoints([int(each, 16) for each in text.split()])
    buffer.script, buffer.cluster_level = script, int(level)
    # Not the machine's own, which guessing would take.
    buffer.language = "und"
    buffer.guess_segment_properties()
    if is_alone:
        hb.shape(font, buffer)
        infos, positions = buffer.glyph_infos, buffer.glyph_positions
    else:
        infos, positions = shape(font, buffer)
    return " ".join(
        f"{info.codepoint},{info.cluster},{at.x_advance},{at.x_offset},{at.y_offset}"
        for info, at in zip(infos, positions, strict=True)
    )


if __name__ == "__main__":
    for line in sys.stdin:
        print(answer(line, "--alone" in sys.argv), flush=True)
