// A one-page invoice in Arabic, Thai and English, with PDFKit.
// Usage: node invoice.js ARABIC.ttf ARABIC-BOLD.ttf THAI.ttf THAI-BOLD.ttf OUTPUT.pdf
// The Thai fonts need Latin letters too. Cairo and Sarabun serve well.

import { createWriteStream } from "node:fs";

import { useMarkorder } from "markorder/pdfkit";
import PDFDocument from "pdfkit";

const [arabic, arabicBold, thai, thaiBold, output] = process.argv.slice(2);
if (!output) {
  console.error("usage: node invoice.js ARABIC ARABIC-BOLD THAI THAI-BOLD OUTPUT.pdf");
  process.exit(2);
}

const [MARGIN, INK, TINT] = [50, "#17405c", "#e8f0f5"];
const ITEMS = [
  ["Jasmine rice, 5 kg", "ข้าวหอมมะลิ 5 กิโลกรัม", "أرز الياسمين، 5 كغ", 40, 12.5],
  ["Coconut milk", "น้ำกะทิ", "حليب جوز الهند", 120, 1.75],
  ["Dried mango", "มะม่วงอบแห้ง", "مانجو مُجَفَّف", 60, 4.2],
  ["Chilli paste (hot)", "น้ำพริกเผา (เผ็ด)", "معجون الفلفل (حار)", 24, 3],
];
const total = ITEMS.reduce((sum, [, , , count, price]) => sum + count * price, 0).toFixed(2);

// This is the only line that markorder adds. All text below is written as it is stored.
const doc = useMarkorder(new PDFDocument({ size: "A4", margin: MARGIN }));
doc.pipe(createWriteStream(output));

doc.fontSize(24).fillColor(INK);
const title = { baseline: "alphabetic" };
doc.font(thaiBold).text("Invoice", MARGIN, 80, title);
doc.text("ใบแจ้งหนี้", MARGIN, 80, { ...title, align: "center" });
doc.font(arabicBold).text("فاتورة", MARGIN, 80, { ...title, align: "right" });

doc.fontSize(11).fillColor("black");
doc.font(thai).text("เลขที่ 2024-117\nบริษัท น้ำทิพย์ฟู้ดส์ จำกัด กรุงเทพฯ", MARGIN, 110, { lineGap: 6 });
doc.font(arabic).text("رقم 117 بتاريخ 2024/01/15\nإلى السيد مُحَمَّد عبد الله، دبي", MARGIN, 106, {
  align: "right",
});

const cell = (text, font, x = "left") => ({ text, font: { src: font }, align: { x, y: "center" } });
const row = ([english, inThai, inArabic, count, amount], [left, right]) => [
  cell(english, left),
  cell(inThai, left),
  cell(inArabic, right, "right"),
  cell(count, left, "right"),
  cell(amount, left, "right"),
];
const [regular, bold] = [
  [thai, arabic],
  [thaiBold, arabicBold],
];
doc.table({
  position: { x: MARGIN, y: 170 },
  columnStyles: ["*", "*", "*", 45, 65],
  defaultStyle: { border: [0, 0, 0.5, 0], borderColor: INK, padding: [3, 6] },
  rowStyles: (index) => (index === 0 ? { backgroundColor: TINT } : {}),
  data: [
    row(["Item", "รายการ", "الصنف", "Qty", "USD"], bold),
    ...ITEMS.map(([english, inThai, inArabic, count, price]) =>
      row([english, inThai, inArabic, count, (count * price).toFixed(2)], regular),
    ),
    row(["Total", "รวมทั้งสิ้น", "الإجمالي", "", total], bold),
  ],
});

/** Every second part is bold. */
function paragraph(parts, fonts, options) {
  doc.moveDown();
  for (const [index, part] of parts.entries()) {
    doc.font(fonts[index % 2]).text(part, { ...options, continued: index < parts.length - 1 });
  }
}

doc.x = MARGIN;
paragraph(
  [
    "يُرجى دفع مبلغ ",
    `${total} دولارًا`,
    " خلال ثلاثين يومًا من تاريخ الفاتورة، بتحويل إلى حسابنا لدى Bangkok Bank (فرع سيلوم). تُضاف غرامة قدرها ",
    "1.5% شهريًا",
    " على المبالغ المتأخرة، ولا تُقبل المرتجعات بعد أربعة عشر يومًا من الاستلام. شكرًا لتعاملكم معنا.",
  ],
  [arabic, arabicBold],
  { align: "justify" },
);
paragraph(
  [
    "กรุณาชำระเงินจำนวน ",
    `${total} ดอลลาร์`,
    " ภายในสามสิบวันนับตั้งแต่วันที่ออกใบแจ้งหนี้โดยโอนเข้าบัญชีของบริษัทที่ธนาคารกรุงเทพสาขาสีลม หากชำระล่าช้าจะมีค่าปรับ",
    "ร้อยละ 1.5 ต่อเดือน",
    " และไม่รับคืนสินค้าเมื่อพ้นสิบสี่วันหลังจากได้รับของ ขอขอบคุณที่ใช้บริการ",
  ],
  [thai, thaiBold],
  { lineGap: 5 },
);
paragraph(
  [
    "Please pay ",
    `${total} dollars`,
    " within thirty days of the date of this invoice, by transfer to our account at Bangkok Bank (Silom branch). Late amounts bear ",
    "1.5% a month",
    ", and goods cannot be returned later than fourteen days after delivery. Thank you for your custom.",
  ],
  [thai, thaiBold],
  { lineGap: 5 },
);
doc.end();
