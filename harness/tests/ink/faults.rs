//! Each fault is found on a drawing made to have it, and not just short of its limit.

use markorder_harness::ink::Fault::*;
use markorder_harness::ink::Side::{Above, Below};
use markorder_harness::ink::{Cluster, Custom, Drawing, EM, Fault, Faults, Ink, Mark, Side};
use tiny_skia::{PathBuilder, Rect};

/// In pixels.
fn block(left: i16, bottom: i16, width: i16, height: i16) -> Ink {
    let [x, y, width, height] = [left, bottom, width, height].map(|each| f32::from(each) / EM);
    let rectangle = Rect::from_xywh(x, y, width, height).unwrap();
    Ink::of(&PathBuilder::from_rect(rectangle), 1.0)
}

/// 40 pixels wide and 20 high.
fn mark(side: Side, rank: u32, left: i16, bottom: i16) -> Mark {
    Mark {
        ink: block(left, bottom, 40, 20),
        side,
        stack: 0,
        rank: Some(rank),
        is_built_in: false,
        character: '\u{301}',
        custom: Custom::default(),
    }
}

/// The letter is a square of 100 pixels at the origin.
fn on_letter<const N: usize>(marks: [Mark; N]) -> Drawing {
    let cluster = Cluster {
        base: block(0, 0, 100, 100),
        trailer: Ink::default(),
        marks: marks.into(),
    };
    Drawing {
        clusters: vec![cluster],
        ..Drawing::default()
    }
}

#[track_caller]
fn assert_faults(drawing: Drawing, wanted: &[Fault]) {
    assert_eq!(Vec::from_iter(drawing.faults().0), wanted);
}

#[test]
fn marks_collide_when_they_share_over_8_percent_of_the_smaller() {
    let beside = |left| on_letter([mark(Above, 0, 0, 110), mark(Above, 1, left, 111)]);
    assert_faults(beside(37), &[]);
    assert_faults(beside(36), &[Collision]);

    let mut with_dot = beside(0);
    with_dot.clusters[0].marks[1].ink = block(0, 126, 4, 4);
    assert_faults(with_dot, &[Collision]);
}

#[test]
fn a_mark_is_on_the_base_with_over_10_percent_of_its_ink() {
    assert_faults(on_letter([mark(Above, 0, 30, 98)]), &[]);
    assert_faults(on_letter([mark(Above, 0, 30, 97)]), &[OnTheBase]);

    let mut on_aa = on_letter([mark(Above, 0, 90, 110)]);
    on_aa.clusters[0].trailer = block(110, 0, 20, 130);
    assert_faults(on_aa, &[OnTheBase]);
}

#[test]
fn the_inner_mark_is_nearer_the_base_unless_they_stand_side_by_side() {
    let two =
        |side, inner, outer, left| on_letter([mark(side, 0, 0, inner), mark(side, 1, left, outer)]);
    assert_faults(two(Above, 110, 140, 0), &[]);
    assert_faults(two(Above, 140, 110, 39), &[Order]);
    assert_faults(two(Above, 140, 110, 40), &[]);
    assert_faults(two(Below, -30, -60, 0), &[]);
    assert_faults(two(Below, -60, -30, 0), &[Order]);
}

#[test]
fn marks_on_two_letters_of_a_ligature_have_no_order() {
    let mut drawing = on_letter([mark(Above, 0, 0, 140), mark(Above, 1, 0, 110)]);
    drawing.clusters[0].marks[1].stack = 1;
    assert_faults(drawing, &[]);
}

#[test]
fn a_mark_keeps_to_its_side_but_for_kasra_under_shadda() {
    assert_faults(on_letter([mark(Above, 0, 30, -30)]), &[WrongSide]);
    assert_faults(on_letter([mark(Below, 0, 30, 110)]), &[WrongSide]);

    let (kasra, shadda) = (mark(Below, 1, 30, 110), mark(Above, 0, 30, 140));
    let mut arabic = on_letter([mark(Below, 0, 30, -30), kasra, shadda]);
    arabic.marks_may_change_side = true;
    assert_faults(arabic, &[]);
}

#[test]
fn a_mark_is_adrift_with_its_centre_over_a_tenth_of_an_em_aside() {
    for (left, faults) in [(96, &[][..]), (97, &[Adrift]), (-36, &[]), (-37, &[Adrift])] {
        assert_faults(on_letter([mark(Above, 0, left, 110)]), faults);
    }
}

#[test]
fn a_gap_is_over_a_third_of_an_em_to_any_ink() {
    assert_faults(on_letter([mark(Above, 0, 30, 152)]), &[]);
    assert_faults(on_letter([mark(Above, 0, 30, 153)]), &[Gap]);
    assert_faults(
        on_letter([mark(Above, 0, 30, 110), mark(Above, 1, 30, 180)]),
        &[],
    );
}

#[test]
fn boxes_that_overlap_are_no_fault_where_the_ink_does_not() {
    let mut drawing = on_letter([mark(Above, 0, 30, 110)]);
    drawing.clusters[0].base.add(&block(90, 100, 10, 50));
    assert_faults(drawing, &[]);
}

#[test]
fn worse_is_a_first_fault_or_a_first_that_is_not_order() {
    let grades: [&[&[Fault]]; 3] = [&[&[]], &[&[Order]], &[&[Gap], &[Order, Collision]]];
    let graded = grades.iter().enumerate().flat_map(|(grade, results)| {
        let faults = results
            .iter()
            .map(|each| Faults(each.iter().copied().collect()));
        faults.map(move |faults| (grade, faults))
    });
    for (grade, one) in graded.clone() {
        for (other_grade, other) in graded.clone() {
            assert_eq!(
                one.is_worse_than(&other),
                grade > other_grade,
                "{one} and {other}"
            );
        }
    }
}

#[test]
fn ink_falls_into_the_pieces_that_do_not_touch() {
    let cup = [block(0, 0, 30, 5), block(0, 0, 5, 30), block(25, 0, 5, 30)];
    let (cup, dot) = (Ink::union(&cup), block(12, 12, 6, 6));
    assert_eq!(Ink::union([&dot, &cup]).pieces(), [cup, dot]);
}
