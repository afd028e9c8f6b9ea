use markorder_line::{LongWords, word_breaks};

use crate::support::paragraph;

fn lines(text: &str, width: f64, breaks: &[usize], long: LongWords) -> Vec<String> {
    let (paragraph, characters) = (paragraph(text), Vec::from_iter(text.chars()));
    let (mut lines, mut start) = (Vec::new(), 0);
    while start < paragraph.len() {
        let wrapped = paragraph.wrap(start, width, breaks, long);
        lines.push(String::from_iter(&characters[wrapped.line]));
        start = wrapped.next;
    }
    lines
}

#[test]
fn a_line_takes_the_words_that_fit_and_drops_the_spaces_at_its_end() {
    let wrapped = |width| lines("AA A  AAA", width, &[3, 6], LongWords::Cut);
    assert_eq!(wrapped(2050.0), ["AA A", "AAA"]);
    assert_eq!(wrapped(2049.0), ["AA", "A", "AAA"]);
}

#[test]
fn a_long_word_is_cut_between_clusters_or_hangs_over() {
    assert_eq!(
        lines("นั้นนั้ A", 1300.0, &[8], LongWords::Cut),
        ["นั้น", "นั้", "A"]
    );
    assert_eq!(
        lines("นั้นนั้ A", 1300.0, &[8], LongWords::Overhang),
        ["นั้นนั้", "A"]
    );
    assert_eq!(lines("นั้น", -1.0, &[], LongWords::Cut), ["นั้", "น"]);
}

#[test]
fn a_break_within_a_cluster_is_ignored() {
    assert_eq!(
        lines("นั้น", 700.0, &[1, 2, 3], LongWords::Overhang),
        ["นั้", "น"]
    );
}

#[test]
fn scripts_with_no_spaces_break_at_their_words() {
    for words in [
        &["ภาษา", "ไทย", "มากๆ", "ครับ"][..],
        &["ພາສາ", "ລາວ"],
        &["ខ្ញុំ", "ស្រលាញ់", "អ្នក"],
        &["ကျွန်တော်", "ကျောင်း", "သွား"],
    ] {
        let ends = words.iter().scan(0, |end, word| {
            *end += word.chars().count();
            Some(*end)
        });
        let expected = Vec::from_iter(ends.take(words.len() - 1));
        assert_eq!(word_breaks(&words.concat()), expected, "{words:?}");
    }
    assert_eq!(word_breaks("ไทย ไทย well-kept"), []);
}
