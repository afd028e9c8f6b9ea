"""ReportLab, with text shaped in any script: `from markorder.reportlab import Canvas`.

For Platypus: `document.build(story, canvasmaker=Canvas)`.
"""

from typing import TYPE_CHECKING, Any

import reportlab
from reportlab.pdfgen import canvas

from .._versions import is_known

__all__ = ["Canvas"]

if TYPE_CHECKING or is_known("ReportLab", reportlab.Version, "4.0.0", 5):
    from . import _measuring, _platypus
    from ._canvas import Canvas

    _measuring.install()
    _platypus.install()
else:

    class Canvas(canvas.Canvas):
        """A ReportLab canvas that takes the helper's keywords, and ignores them."""

        def __init__(
            self, *args: Any, repair: bool = True, visual_order: bool = False, **kwargs: Any
        ) -> None:
            super().__init__(*args, **kwargs)
