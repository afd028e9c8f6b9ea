"""Whether a helper knows the library that is installed. The helpers use its private parts."""

import re
import warnings


def is_known(library: str, version: str, oldest: str, newest_major: int) -> bool:
    """Warns if not. A helper asks once, when it is imported."""
    numbers = _numbers(version)
    if _numbers(oldest) <= numbers < (newest_major + 1,):
        return True
    warnings.warn(
        f"markorder works with {library} {oldest} to {newest_major}.x, and this is {version}: "
        f"text is left as {library} draws it",
        RuntimeWarning,
        stacklevel=3,
    )
    return False


def _numbers(version: str) -> tuple[int, ...]:
    return tuple(map(int, re.findall(r"\d+", version)[:3]))
