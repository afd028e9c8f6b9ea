/* The mending step alone, in a font of boxes whose marks have no anchors. A glyph is its code point. */

#include <markorder.h>
#include <string.h>

#include "support/check.h"

enum { EM = 1000, YA = 0x44F, ACUTE = 0x301, BEH = 0x628, FATHA = 0x64E, OTHER_FLAG = 0x100 };

static int is_mark(uint32_t glyph) {
    return glyph == ACUTE || glyph == FATHA;
}

static int nominal_glyph(void *context, uint32_t code_point, uint32_t *glyph) {
    (void)context;
    *glyph = code_point;
    return is_mark(code_point) || code_point == YA || code_point == BEH;
}

static int extents(void *context, uint32_t glyph, int32_t *box) {
    static const int32_t LETTER[] = {0, 0, 500, 500}, MARK[] = {150, 560, 350, 700};
    ++*(int *)context;
    memcpy(box, is_mark(glyph) ? MARK : LETTER, sizeof LETTER);
    return 1;
}

static const markorder_segment_t *outline(void *context, uint32_t glyph, size_t *len) {
    static markorder_segment_t segments[4];
    int32_t box[4];
    extents(context, glyph, box);
    for (int i = 0; i < 4; i++) {
        segments[i].kind = i ? MARKORDER_LINE : MARKORDER_MOVE;
        segments[i].points[0] = (float)box[i < 2 ? 0 : 2];
        segments[i].points[1] = (float)box[i % 3 ? 3 : 1];
    }
    *len = 4;
    return segments;
}

static int always(void *context, uint32_t glyph) {
    (void)context, (void)glyph;
    return 1;
}

static int calls;
static const markorder_glyph_font_t FONT = {EM, nominal_glyph, extents, outline, NULL, &calls, NULL};
static const uint32_t STRESSED[] = {YA, ACUTE};
static const markorder_shaped_glyph_t ADRIFT[] = {{YA, 0, 500, 0, 0, 0}, {ACUTE, 1, 0, 0, 0, OTHER_FLAG}};

static int32_t accent_x(const markorder_glyph_font_t *font, markorder_flags_t flags) {
    markorder_shaped_glyph_t glyphs[2];
    memcpy(glyphs, ADRIFT, sizeof glyphs);
    CHECK_EQUAL(markorder_mend_utf32(0, flags, MARKORDER_DIRECTION_LTR, font, STRESSED, 2, glyphs, 2), MARKORDER_OK);
    /* A mark that stays has still been judged with its letter. */
    CHECK_EQUAL(glyphs[1].flags, OTHER_FLAG | (flags & MARKORDER_TRUST_FONT ? 0 : MARKORDER_GLYPH_UNSAFE_TO_BREAK));
    CHECK(!memcmp(glyphs, ADRIFT, sizeof *glyphs));
    return glyphs[1].x_offset;
}

static void an_accent_comes_to_its_letter_unless_the_font_is_trusted_or_coloured(void) {
    markorder_glyph_font_t font = FONT;
    CHECK_EQUAL(accent_x(&font, 0), -500);
    CHECK_EQUAL(accent_x(&font, MARKORDER_TRUST_FONT), 0);
    font.outline = NULL;
    CHECK_EQUAL(accent_x(&font, 0), -500);
    font.is_coloured = always;
    CHECK_EQUAL(accent_x(&font, 0), 0);
}

static void a_memory_spares_the_font(void) {
    markorder_glyph_font_t font = FONT;
    font.memory = markorder_memory_create();
    CHECK(font.memory);
    CHECK_EQUAL(accent_x(&font, 0), -500);
    calls = 0;
    CHECK_EQUAL(accent_x(&font, 0), -500);
    CHECK_EQUAL(calls, 0);
    markorder_memory_destroy(font.memory);
    markorder_memory_destroy(NULL);
}

/* BEH, FATHA, BEH from right to left, with a cluster for each grapheme. The fatha has an advance. */
static void a_mark_that_parts_the_word_loses_its_advance(void) {
    static const uint16_t UTF16[] = {BEH, FATHA, BEH};
    for (uint32_t unit = 1; unit <= 2; unit++) {
        markorder_shaped_glyph_t glyphs[] = {{BEH, 2 * unit, 500, 0, 0, 0}, {FATHA, 0, 500, 0, 0, 0}, {BEH, 0, 500, 0, 0, 0}};
        const markorder_direction_t rtl = MARKORDER_DIRECTION_RTL;
        CHECK_EQUAL(unit == 1 ? markorder_mend_utf16(0, 0, rtl, &FONT, UTF16, 3, glyphs, 3)
                              : markorder_mend_utf8(0, 0, rtl, &FONT, "\xD8\xA8\xD9\x8E\xD8\xA8", 6, glyphs, 3),
                    MARKORDER_OK);
        CHECK_EQUAL(glyphs[1].advance, 0);
        CHECK_EQUAL(glyphs[1].x_offset, 0);
        CHECK_EQUAL(glyphs[0].advance + glyphs[2].advance, 1000);
    }
}

static void bad_arguments_change_nothing(void) {
    const markorder_direction_t ltr = MARKORDER_DIRECTION_LTR;
    markorder_glyph_font_t no_size = FONT, no_extents = FONT;
    markorder_shaped_glyph_t glyphs[2];
    memcpy(glyphs, ADRIFT, sizeof glyphs);
    no_size.em = 0;
    no_extents.extents = NULL;
    const markorder_status_t statuses[] = {
        markorder_mend_utf32(0, MARKORDER_REPAIR, ltr, &FONT, STRESSED, 2, glyphs, 2),
        markorder_mend_utf32(0, 0, MARKORDER_DIRECTION_AUTO, &FONT, STRESSED, 2, glyphs, 2),
        markorder_mend_utf32(1, 0, ltr, &FONT, STRESSED, 2, glyphs, 2),
        markorder_mend_utf32(0, 0, ltr, NULL, STRESSED, 2, glyphs, 2),
        markorder_mend_utf32(0, 0, ltr, &no_size, STRESSED, 2, glyphs, 2),
        markorder_mend_utf32(0, 0, ltr, &no_extents, STRESSED, 2, glyphs, 2),
        markorder_mend_utf32(0, 0, ltr, &FONT, NULL, 2, glyphs, 2),
        markorder_mend_utf32(0, 0, ltr, &FONT, STRESSED, 2, NULL, 2),
        markorder_mend_utf32(0, 0, ltr, &FONT, STRESSED, 1, glyphs, 2),
    };
    for (size_t i = 0; i < COUNT(statuses); i++) {
        name_case("bad call %zu", i);
        CHECK_EQUAL(statuses[i], MARKORDER_ERROR_ARGUMENT);
    }
    CHECK(!memcmp(glyphs, ADRIFT, sizeof glyphs));
    CHECK_EQUAL(markorder_mend_utf32(0, 0, ltr, &FONT, NULL, 0, NULL, 0), MARKORDER_OK);
    CHECK_EQUAL(markorder_mend_utf32(0, 0, ltr, &FONT, STRESSED, 2, NULL, 0), MARKORDER_OK);
}

int main(void) {
    an_accent_comes_to_its_letter_unless_the_font_is_trusted_or_coloured();
    a_memory_spares_the_font();
    a_mark_that_parts_the_word_loses_its_advance();
    bad_arguments_change_nothing();
    return finish_checks();
}
