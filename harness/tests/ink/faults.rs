//! Each fault is found on a drawing made to have it, and not just short of its limit.

use std::f32::consts::PI;

use markorder_harness::ink::Fault::*;
use markorder_harness::ink::Side::{Above, Below};
use markorder_harness::ink::{Cluster, EM, Fault, Faults, Ink};
use tiny_skia::PathBuilder;

use crate::blocks::{assert_faults, block, mark, on_letter};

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
fn a_centred_mark_is_off_centre_in_the_last_tenth_of_a_wide_letter() {
    let centred = |left, letter_width| {
        let mut drawing = on_letter([mark(Above, 0, left, 110)]);
        drawing.clusters[0].base = block(0, 0, letter_width, 100);
        drawing.clusters[0].marks[0].custom.is_centred = true;
        drawing
    };
    for (left, faults) in [
        (69, &[][..]),
        (71, &[OffCentre]),
        (-9, &[]),
        (-11, &[OffCentre]),
    ] {
        assert_faults(centred(left, 100), faults);
    }
    assert_faults(centred(36, 57), &[OffCentre]);
    assert_faults(centred(36, 55), &[]);
}

#[test]
fn a_mark_is_on_a_neighbour_with_over_10_percent_on_its_letter_or_8_on_its_mark() {
    let beside = |base, marks: &[_]| {
        let mut drawing = on_letter([mark(Above, 0, 70, 110)]);
        drawing.clusters.push(Cluster {
            base,
            trailer: Ink::default(),
            marks: marks.to_vec(),
        });
        drawing
    };
    assert_faults(beside(block(106, 0, 50, 150), &[]), &[]);
    assert_faults(beside(block(105, 0, 50, 150), &[]), &[OnANeighbour]);
    let with_mark = |left| beside(block(110, 0, 50, 100), &[mark(Above, 0, left, 110)]);
    assert_faults(with_mark(107), &[]);
    assert_faults(with_mark(106), &[OnANeighbour]);
}

#[test]
fn a_word_is_parted_by_over_three_hundredths_of_an_em() {
    for (pixels, faults) in [(4.0, &[][..]), (5.0, &[PartsTheWord])] {
        let mut drawing = on_letter([]);
        drawing.parting = pixels;
        assert_faults(drawing, faults);
    }
}

#[test]
fn an_amount_is_shown_and_is_in_brackets_short_of_its_limit() {
    let shown = |bottom| {
        let measures = on_letter([mark(Above, 0, 30, bottom)]).measures();
        Vec::from_iter(
            measures
                .iter()
                .filter(|each| each.is_notable())
                .map(ToString::to_string),
        )
        .join(", ")
    };
    assert_eq!(shown(97), "0301 on the base 15.0%");
    assert_eq!(shown(98), "(0301 on the base 10.0%)");
    assert_eq!(shown(110), "");
    assert_eq!(shown(164), "0301 gap 0.400 em");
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

#[test]
fn a_dot_has_the_area_of_its_outline() {
    let radius = 8.0;
    let dot = PathBuilder::from_circle(0.3, 0.4, radius / EM).unwrap();
    let areas = [0.0, 0.25, 0.5, 0.75].map(|by| Ink::shifted(&dot, 1.0, (by, 0.25)).area());
    let share = areas.iter().sum::<i32>() as f32 / 4.0 / (PI * radius * radius);
    assert!((0.98..1.02).contains(&share), "{share}");
}
