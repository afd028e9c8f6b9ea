"""The invoice, as its reader would search it."""

import subprocess
import sys
from pathlib import Path

from clients import file_of
from readers import found_by_pdfium, pictures, poppler


def test_the_invoice_is_one_page_whose_words_are_found(tmp_path):
    program, output = Path(__file__).parents[1] / "examples/invoice.py", tmp_path / "invoice.pdf"
    fonts = map(file_of, ("Cairo", "Cairo-Bold", "Sarabun", "Sarabun-Bold"))
    subprocess.run([sys.executable, program, output, *fonts], check=True)
    pdf = output.read_bytes()
    assert len(pictures(pdf)) == 1
    for word in "فاتورة", "الياسمين", "خلال", "التحويل", "น้ำปลาแท้", "ภายใน", "ใบแจ้งหนี้", "213.60":
        assert found_by_pdfium(pdf, word), word
        assert word in poppler(pdf)
