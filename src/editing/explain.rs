//! What happens to each sequence, and by which rule.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use crate::prepare::pin;
use crate::rules::{Part, Rule, Sequence, or_panic, sara_am, tibetan};
use crate::scan::{Finding, Path, Scan};
use crate::text::{Options, segment, to_char};

/// The result for one combining sequence, with any SARA AM that it splits.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Explanation {
    /// Where the sequence is in the text.
    pub range: Range<usize>,
    /// What [`prepare`](crate::prepare) makes of it.
    pub result: Vec<Explained>,
}

/// A character of a result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Explained {
    /// The character.
    pub character: char,
    /// The offset of the character that it came from, or that it was inserted before.
    pub origin: usize,
    /// The rule that moved or inserted it. A mark that only made way for another has none.
    pub rule: Option<Rule>,
}

/// Explains each combining sequence of `text`, in order.
///
/// ```
/// use markorder::{Rule, Script, explain};
///
/// let sequence = explain("\u{628}\u{64F}\u{651}", Script::AUTO).next().unwrap();
/// let rules: Vec<_> = sequence.result.iter().map(|each| each.rule).collect();
/// assert_eq!(rules, [None, Some(Rule::ShaddaFirst), None]);
/// ```
pub fn explain(text: &str, options: impl Into<Options>) -> impl Iterator<Item = Explanation> {
    let (text, options) = (text.as_bytes(), options.into());
    let mut sequence = Sequence::new(options);
    let mut scan = Scan::start(text, options, Path::Fastest);
    // All before `suspect` is known to stay as it is.
    let (mut end, mut suspect) = (0, None);
    core::iter::from_fn(move || {
        let start = end;
        if start == text.len() {
            return None;
        }
        while suspect < Some(start) {
            suspect = Some(match scan.as_mut().and_then(|scan| scan.next(text)) {
                Some(Finding::Swap(swap)) => swap.start,
                Some(Finding::Suspect(at)) => at,
                None => usize::MAX,
            });
        }
        let mut result = Vec::with_capacity(4);
        for each in segment::characters(text, start) {
            result.push(Explained {
                character: to_char(each.code_point),
                origin: each.start,
                rule: None,
            });
            end = each.end;
        }
        // A suspect at the end may be a SARA AM, which changes the sequence before it.
        if suspect <= Some(end) {
            result.clear();
            end = start;
            while result.is_empty() || sequence.took_nikhahit {
                or_panic(sequence.prepare(text, end));
                pin::if_asked(&mut sequence);
                append(&sequence, &mut result);
                end = sequence.range.end;
            }
        }
        let range = start..end;
        Some(Explanation { range, result })
    })
}

fn append(sequence: &Sequence, result: &mut Vec<Explained>) {
    let rules = net_moves(&sequence.parts);
    let mut next = 0;
    sequence.write(|output| {
        let rule = match output.parts.len() {
            0 => Some(
                sequence
                    .parts
                    .get(next)
                    .and_then(|part| part.circle)
                    .map_or(Rule::Pin, Rule::DottedCircle),
            ),
            count => rules[next..next + count].iter().find_map(|&rule| rule),
        };
        next += output.parts.len();
        result.push(Explained {
            character: to_char(output.code_point),
            origin: output.origin,
            rule,
        });
    });
}

/// An engine often puts back what canonical order has moved. So a rule counts only for a part that
/// has ended up on the other side of one that it was typed before or after.
fn net_moves(parts: &[Part]) -> Vec<Option<Rule>> {
    let moves_outward = |part: &Part| match part.moved_by {
        Some(Rule::ToneLast | Rule::SakotLast) => true,
        Some(Rule::TibetanSigns) => part.code_point == tibetan::PADMA_GDAN,
        _ => false,
    };
    let is_half = |part: &Part| sara_am::is_whole(part.source) && part.count() > 1;
    let mut rules = vec![None; parts.len()];

    // Inward: it is now before a part that was typed earlier, and that did not itself move out.
    let mut earliest = None;
    for (part, rule) in parts.iter().zip(&mut rules).rev() {
        if is_half(part) || earliest.is_some_and(|earliest| earliest < part.typed_at()) {
            *rule = part.moved_by.or(Some(Rule::CanonicalOrder));
        }
        if !moves_outward(part) {
            earliest = earliest.into_iter().chain([part.typed_at()]).min();
        }
    }

    // Outward: it is now after a part that was typed later.
    let mut latest = None;
    for (part, rule) in parts.iter().zip(&mut rules) {
        if moves_outward(part) && latest > Some(part.typed_at()) {
            *rule = part.moved_by;
        }
        if part.moved_by != Some(Rule::SaraAmSplit) {
            latest = latest.max(Some(part.typed_at()));
        }
    }
    rules
}
