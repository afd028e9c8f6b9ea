"""Between the caller's cluster values and indices, which are all that a new buffer can be given."""

import re
from bisect import bisect_left
from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import accumulate, groupby, pairwise
from typing import TypeAlias

import uharfbuzz as hb

from ._glyphs import GlyphInfo, Info

#: Its start, its end, and the feature's value there.
Range: TypeAlias = tuple[int, int, int]
Features: TypeAlias = Mapping[str, int | Sequence[Range]]

_END = 0xFFFFFFFF
#: HarfBuzz's own syntax for a range, as in "kern[3:5]".
_NAME_WITH_RANGE = re.compile(
    r"""[\s+-]*["']?([\w ]{1,4})["']?\s*\[\s*(\d*)\s*([:;]?)\s*(\d*)\s*]"""
)
_MONOTONE_LEVELS = (
    hb.BufferClusterLevel.MONOTONE_GRAPHEMES,
    hb.BufferClusterLevel.MONOTONE_CHARACTERS,
)


class Numbering:
    """The characters with these cluster values have the indices from `first` on."""

    def __init__(self, clusters: list[int], first: int) -> None:
        self._clusters = clusters
        self._first = first

    def features(self, features: Features) -> Features:
        """With ranges of indices in place of ranges of cluster values."""
        mapped: dict[str, int | Sequence[Range]] = {}
        for name, setting in features.items():
            tag, ranges = _parse(name, setting)
            if isinstance(ranges, int):
                mapped[name] = ranges
            else:
                # uharfbuzz reads four letters of such a name. The rest keeps equal tags apart.
                key = f"{tag:4.4}#{len(mapped)}"
                mapped[key] = [each for whole in ranges for each in self._ranges(whole)]
        return mapped

    @cached_property
    def _bounds(self) -> tuple[list[int], list[int]]:
        """The greatest value up to each index, and the least from there on. Both only rise."""
        least = list(accumulate(reversed(self._clusters), min))
        return list(accumulate(self._clusters, max)), least[::-1]

    def _ranges(self, whole: Range) -> list[Range]:
        start, end, value = whole
        if (start, end) == (0, _END):
            return [whole]
        # The indices from `low` to `high` are all inside. Where values are out of order, some
        # to either side may be too.
        greatest, least = self._bounds
        low = bisect_left(least, start)
        high = max(low, bisect_left(greatest, end))
        spans = [(low, high)]
        for side in range(bisect_left(greatest, start), low), range(high, bisect_left(least, end)):
            for is_inside, run in groupby(side, lambda at: start <= self._clusters[at] < end):
                if is_inside:
                    indices = list(run)
                    spans.append((indices[0], indices[-1] + 1))
        return [(self._first + one, self._first + other, value) for one, other in spans]

    def infos(self, infos: list[GlyphInfo], level: hb.BufferClusterLevel) -> list[GlyphInfo]:
        """With the cluster values and flags that HarfBuzz would have given them."""
        clusters, is_monotone = self._clusters, level in _MONOTONE_LEVELS
        flags_at = {info.cluster - self._first: info.flags for info in infos}
        shared_at: dict[int, Info] = {}
        shared: Info | None = None
        for start, end in pairwise([*sorted(flags_at), len(clusters)]):
            cluster = min(clusters[start:end]) if is_monotone else clusters[start]
            last_cluster = clusters[start - 1] if is_monotone or shared is None else shared.cluster
            if shared is None or clusters[start] != last_cluster:
                shared = Info(0, cluster, flags_at[start])
            else:
                # Characters with one value are one cluster, with no place to break inside it.
                shared.cluster = min(shared.cluster, cluster)
                shared.flags |= flags_at[start] & hb.GlyphFlags.UNSAFE_TO_CONCAT
            shared_at[start] = shared
        return [
            Info(info.codepoint, shared.cluster, shared.flags)
            for info in infos
            for shared in [shared_at[info.cluster - self._first]]
        ]


def _parse(name: str, setting: int | Sequence[Range]) -> tuple[str, int | Sequence[Range]]:
    if isinstance(setting, int) and (match := _NAME_WITH_RANGE.match(name)):
        tag, start, colon, end = match.groups()
        implied_end = int(start) + 1 if start and not colon else _END
        return tag, [(int(start or 0), int(end or implied_end), setting)]
    return name, setting
