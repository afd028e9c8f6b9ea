// One call of harfbuzzjs's `shape`, as the plugin's shaper.

import * as hb from "harfbuzzjs";

import { glyphsOf, load, setFlags, setPositions, textOf, withSpareBuffer } from "./buffer.js";
import { wordsOf } from "./fields.js";
import { Glyphs } from "./font.js";
import { run } from "./module.js";
import { withRevision } from "./revisions.js";
import { makeSubFont, marksOf, withStandIns } from "./stand-ins.js";

// As in `markorder.h`.
const NO_DOTTED_CIRCLE = 0x02;

/**
 * @param {import("./fields.js").Fields} fields
 * @param {hb.Font} font
 * @param {hb.Buffer} buffer
 * @param {hb.Feature[] | undefined} features
 * @param {number} flags
 */
export function shapeWithPlugin(fields, font, buffer, features, flags) {
  const { direction, script, level, flags: bufferFlags } = fields.buffer;
  const words = wordsOf(buffer);
  const hasDirection = words[direction] !== hb.Direction.INVALID;
  if (words[bufferFlags] & hb.BufferFlag.DO_NOT_INSERT_DOTTED_CIRCLE) flags |= NO_DOTTED_CIRCLE;
  const scale = [fields.font.xScale, fields.font.yScale].map((place) => wordsOf(font)[place]);
  const settings = [words[script], words[direction], flags, ...scale, words[level]];

  const subject = { text: textOf(fields.buffer, buffer), font: new Glyphs(font) };
  if (!hasDirection || !run(subject, (plugin) => plugin.is_needed())) {
    return hb.shape(font, buffer, features);
  }
  withRevision(fields.font, font, (revision) => {
    /** @type {(target: hb.Buffer, draft: Uint32Array) => number[]} */
    const shapeIn = (target, draft) => {
      if (draft.length > 0) load(fields.buffer, target, draft, buffer);
      const marks = marksOf(draft);
      const shaping = marks.size > 0 ? (revision.subFont ??= makeSubFont(fields.font, font)) : font;
      withStandIns(font, marks, () => hb.shape(shaping, target, features));
      return glyphsOf(target);
    };
    /** @type {import("./module.js").Host} */
    const host = {
      ...subject,
      shape: (draft) => shapeIn(buffer, draft),
      tryOut: (draft) => withSpareBuffer((spare) => shapeIn(spare, draft)),
      change(changes) {
        setPositions(buffer, changes);
        setFlags(fields.buffer, buffer, changes);
      },
    };
    run(host, (plugin) => plugin.shape(...settings, revision.id));
  });
}
