// What the page says for each rule, typing error and fault, by the name that the library gives it.

/** @type {Record<string, string>} */
export const RULES = {
  "canonical-order": "a lower combining class goes first",
  "shadda-first": "shadda goes before the vowels",
  "modifier-first": "a modifier mark goes next to its letter",
  "below-first": "this mark below goes next to its letter",
  "tone-last": "a tone goes outside the other marks",
  "sara-am-split": "the ring of SARA AM goes under the tone",
  repair: "it would have broken the cluster",
  "hebrew-points": "the letter's dots, then the vowels, then meteg",
  jerusalem: "it goes between the two vowels",
  "tibetan-signs": "the order that Tibetan fonts expect",
  "telugu-length-mark": "it goes before nukta and virama",
  "sakot-last": "sakot goes after the tones",
  "no-base": "inserted for a mark with no letter",
  "vowel-after-tone": "inserted for a vowel typed after a tone",
  "below-after-vowel": "inserted for a mark below, typed after a vowel above",
};

/** @type {Record<string, string>} */
export const TYPOS = {
  "ring-and-aa": "SARA AM typed as a ring and AA",
  "late-tone": "A tone typed after its vowel letter",
  "mark-order": "Marks typed out of order",
  "repeated-mark": "The same mark twice",
  "two-sara-e": "SARA E twice for SARA AE",
  "rival-marks": "Two marks that cannot go together",
  "no-base": "A mark with no letter",
};

/** @type {Record<string, string>} */
export const FAULTS = {
  collision: "collides with another mark",
  "on-the-base": "lies on its letter",
  order: "is stacked in the wrong order",
  "wrong-side": "is on the wrong side of its letter",
  adrift: "stands beside its letter",
  gap: "is far from its letter",
  "off-centre": "hangs off its letter's corner",
  "on-a-neighbour": "runs into a neighbouring letter",
  "parts-the-word": "parts letters that should join",
};

/** @type {(count: number, noun: string) => string} */
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));
