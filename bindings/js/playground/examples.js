// What the page offers. Marks in a telling order are escaped, so that no editor sorts them.

/** By their paths in the tests' folder of fonts. Of two that have a text, the first is suggested. */
export const FONTS = {
  NotoSans: "Noto Sans",
  NotoSansThai: "Noto Sans Thai",
  NotoSansLao: "Noto Sans Lao",
  NotoNaskhArabic: "Noto Naskh Arabic",
  Amiri: "Amiri",
  "popular/Arimo": "Arimo",
  "popular/Cairo": "Cairo",
  "popular/Changa": "Changa",
  "popular/Heebo": "Heebo",
  "popular/Inter": "Inter",
  "popular/OpenSans": "Open Sans",
  Prompt: "Prompt",
  "popular/Raleway": "Raleway",
  "popular/Rubik": "Rubik",
  Sarabun: "Sarabun",
};

/** The shaper alone gets each of them wrong, but for those that are `onlyBare`. */
export const EXAMPLES = [
  { name: "Arabic", font: "popular/Rubik", text: "الَّذِينَ مُعَلِّم" },
  { name: "Hebrew", font: "popular/OpenSans", text: "לֹא בֹּקֶר אַתָּה" },
  { name: "Thai", font: "Sarabun", text: "น้ำมันมอเตอร์ไซค์" },
  { name: "Russian", font: "popular/Inter", text: "моя\u0301 доро\u0301га" },
  { name: "Yoruba", font: "popular/Raleway", text: "ẹ\u0300tọ\u0301 ọ\u0300rẹ\u0301" },
  {
    name: "Patani Malay",
    font: "Prompt",
    text: "น\u0E38\u0331 ก\u0E35\u0303 ย\u0E38\u0E3A ป\u0303",
  },
  {
    name: "Mistyped Thai",
    font: "NotoSansThai",
    text: "น\u0E4D\u0E49า ช\u0E49\u0E31น \u0E40\u0E40มว",
  },
  { name: "Lao", font: "NotoSansLao", text: "ນ້ຳ ປີ້ ຜູ້ ຝັ່ງ", onlyBare: true },
];
