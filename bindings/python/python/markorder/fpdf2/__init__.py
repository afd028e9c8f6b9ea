"""fpdf2, with text shaped in any script: `from markorder.fpdf2 import FPDF`."""

from typing import TYPE_CHECKING, Any

import fpdf

from .._versions import is_known

__all__ = ["FPDF"]

if TYPE_CHECKING or is_known("fpdf2", fpdf.FPDF_VERSION, "2.8.2", 2):
    from ._document import FPDF
else:

    class FPDF(fpdf.FPDF):
        """An fpdf.FPDF that takes the helper's keywords, and ignores them."""

        def __init__(
            self, *args: Any, repair: bool = True, visual_order: bool = False, **kwargs: Any
        ) -> None:
            super().__init__(*args, **kwargs)
