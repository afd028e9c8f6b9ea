"""The fonts that a helper adds to a PDF."""

from ._native import Face, Font, Paragraph, Subset


def open_face(source: bytes | str, index: int) -> Face | None:
    """None for a font that only the library can draw."""
    try:
        face = Face(Font(source, index))
    except (ValueError, OSError):
        return None
    return face if Subset.of(face) else None


class Subsets:
    """Of one document. A face has one, unless that has filled up."""

    def __init__(self) -> None:
        self.all: list[Subset] = []
        self._open: dict[Face, int] = {}

    def show(
        self,
        face: Face,
        paragraph: Paragraph,
        start: int,
        end: int,
        word_spacing: float,
        char_spacing: float,
    ) -> tuple[int, str]:
        """The index of a subset, and the operators that show the range in it."""
        shown = paragraph, start, end, word_spacing, char_spacing
        index = self._open.get(face)
        if index is not None and (operators := self.all[index].show(*shown)) is not None:
            return index, operators
        subset = Subset.of(face)
        if subset is None or (operators := subset.show(*shown)) is None:
            raise ValueError("the line has more different glyphs than a font in a PDF can hold")
        self._open[face] = len(self.all)
        self.all.append(subset)
        return len(self.all) - 1, operators
