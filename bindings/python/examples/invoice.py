"""A one-page invoice in Arabic, Thai and English.

Usage: python invoice.py OUTPUT.pdf ARABIC.ttf ARABIC-BOLD.ttf THAI.ttf THAI-BOLD.ttf
"""

import sys

from fpdf.fonts import FontFace

from markorder.fpdf2 import FPDF  # In place of `from fpdf import FPDF`.

ITEMS = [
    ("Jasmine rice, 5 kg", "ข้าวหอมมะลิ 5 กิโลกรัม", "أرز الياسمين (5 كغ)", 12, 9.50),
    ("Fish sauce", "น้ำปลาแท้", "صلصة السَّمَك", 24, 1.75),
    ("Coconut milk", "น้ำกะทิ", "حليب جوز الهند", 48, 1.20),
]
TERMS = {
    "english": "Payment is due **within 30 days** of the date of this invoice. "
    "Please give the invoice number with your transfer.",
    "thai": "กรุณาชำระเงิน**ภายใน 30 วัน**นับจากวันที่ในใบแจ้งหนี้ฉบับนี้"
    "และโปรดระบุเลขที่ใบแจ้งหนี้ทุกครั้งที่โอนเงิน หากมีข้อสงสัยโปรดติดต่อฝ่ายบัญชีของบริษัท",
    "arabic": "يُرجى سداد المبلغ **خلال 30 يومًا** من تاريخ هذه الفاتورة، مع ذكر رقمها (INV-1042) "
    "عند التحويل إلى حساب الشركة. شكرًا لتعاملكم معنا.",
}


def invoice(arabic: str, arabic_bold: str, thai: str, thai_bold: str) -> FPDF:
    pdf = FPDF(format=(210, 135))
    for family, regular, bold in ("arabic", arabic, arabic_bold), ("thai", thai, thai_bold):
        pdf.add_font(family, "", regular)
        pdf.add_font(family, "B", bold)
    pdf.add_page()
    third = pdf.epw / 3

    pdf.set_font("thai", "B", 18)
    pdf.cell(third, 14, "Invoice INV-1042")
    pdf.cell(third, 14, "ใบแจ้งหนี้", align="C")
    pdf.set_font("arabic", "B")
    pdf.cell(third, 14, "فاتورة رقم 1042", align="R", new_x="LMARGIN", new_y="NEXT")

    pdf.set_font("thai", "", 11)
    in_arabic, in_bold = FontFace(family="arabic"), FontFace(emphasis="BOLD")
    with pdf.table(
        col_widths=(4, 5, 5, 2, 2),
        text_align=("LEFT", "LEFT", "RIGHT", "RIGHT", "RIGHT"),
        headings_style=FontFace(emphasis="BOLD", fill_color=235),
        line_height=8,
    ) as table:
        rows: list[tuple[str, ...]] = [("Item", "รายการ", "الصنف", "Qty", "USD")]
        rows += [(*names, str(count), f"{count * price:.2f}") for *names, count, price in ITEMS]
        for texts in rows:
            row = table.row()
            for column, text in enumerate(texts):
                row.cell(text, style=in_arabic if column == 2 else None)
        total = sum(count * price for *_, count, price in ITEMS)
        row = table.row(style=in_bold)
        row.cell("Total")
        row.cell("รวมทั้งสิ้น")
        row.cell("المجموع", style=in_arabic)
        row.cell(f"{total:.2f}", colspan=2)

    for language, terms in TERMS.items():
        pdf.ln(4)
        pdf.set_font("arabic" if language == "arabic" else "thai")
        align = "R" if language == "arabic" else "L"
        pdf.multi_cell(0, 7, terms, align=align, markdown=True, new_x="LMARGIN")
    return pdf


if __name__ == "__main__":
    if len(sys.argv) != 6:
        sys.exit(__doc__)
    invoice(*sys.argv[2:]).output(sys.argv[1])
