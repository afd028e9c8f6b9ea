"""A font that has a glyph for each stand-in: that of the mark it stands for."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

import uharfbuzz as hb


@contextmanager
def with_stand_ins(font: hb.Font, marks: dict[int, int]) -> Iterator[hb.Font]:
    """Everything else is left to `font`, and so to the caller's own functions."""
    if not marks:
        yield font
        return
    # uharfbuzz would only print these, and draw a missing glyph.
    errors: list[BaseException] = []

    def ask(get_glyph: Callable[..., int | None], code_point: int, *selector: int) -> int:
        try:
            return get_glyph(marks.get(code_point, code_point), *selector) or 0
        except BaseException as error:
            errors.append(error)
            return 0

    funcs = hb.FontFuncs()
    funcs.set_nominal_glyph_func(lambda _, code_point, __: ask(font.get_nominal_glyph, code_point))
    funcs.set_variation_glyph_func(
        lambda _, code_point, selector, __: ask(font.get_variation_glyph, code_point, selector)
    )
    sub_font = hb.Font(font)
    sub_font.funcs = funcs
    yield sub_font
    if errors:
        raise errors[0]
