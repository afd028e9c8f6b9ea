//! A placed line as a table, and as JSON.

use super::{Glyph, Id, Typeface};
use crate::each_line::Line;
use crate::error::Result;
use crate::output::Output;

pub fn write_text<I: Id>(
    line: &Line<'_>,
    glyphs: impl Iterator<Item = Glyph<I>>,
    advance: i64,
    font: &impl Typeface<Id = I>,
    output: &mut Output,
) -> Result<()> {
    writeln!(output, "{line}")?;
    for glyph @ Glyph { cluster, x, y, .. } in glyphs {
        let (id, name) = (glyph.id.cell(), font.name(glyph.id));
        write!(
            output,
            "  {id:>6}  cluster {cluster:<3}  x {x:<6}  y {y:<5}  {name}"
        )?;
        if glyph.scale != 1.0 {
            write!(output, "  [scale {}]", glyph.scale)?;
        }
        if glyph.is_missing {
            output.write_str("  [missing]")?;
        }
        output.write_str("\n")?;
    }
    writeln!(output, "  advance {advance}")
}

pub fn write_json<I: Id>(
    glyphs: impl Iterator<Item = Glyph<I>>,
    advance: i64,
    output: &mut Output,
) -> Result<()> {
    write!(output, r#"{{"advance":{advance},"glyphs":["#)?;
    for (index, glyph @ Glyph { cluster, x, y, .. }) in glyphs.enumerate() {
        let (separator, id) = (if index == 0 { "" } else { "," }, glyph.id.json());
        write!(
            output,
            r#"{separator}{{{id},"cluster":{cluster},"x":{x},"y":{y}"#
        )?;
        if glyph.scale != 1.0 {
            write!(output, r#","scale":{}"#, glyph.scale)?;
        }
        if glyph.is_missing && !I::SHOWS_MISSING {
            output.write_str(r#","missing":true"#)?;
        }
        output.write_str("}")?;
    }
    output.write_str("]}\n")
}
