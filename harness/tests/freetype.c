/* Under FT_Set_Transform outlines are turned or flipped, while HarfBuzz's positions are not. */

#include <hb-ft.h>
#include <markorder-hb.h>

#include "support/check.h"

enum { EM = 1000, ONE = 0x10000 };

/* NO NU, MACRON BELOW, SARA U. The font anchors the macron, and the vowel under that. */
static const uint32_t TEXT[] = {0x0E19, 0x0331, 0x0E38};

struct places {
    hb_position_t x[COUNT(TEXT)], y[COUNT(TEXT)];
};

static struct places shape(FT_Face face, FT_Matrix *matrix, int y_sign) {
    struct places places;
    unsigned int count;
    int x_scale, y_scale;
    FT_Set_Transform(face, matrix, NULL);
    hb_font_t *font = hb_ft_font_create_referenced(face);
    hb_font_get_scale(font, &x_scale, &y_scale);
    hb_font_set_scale(font, x_scale, y_sign * y_scale);

    hb_buffer_t *buffer = hb_buffer_create();
    hb_buffer_add_utf32(buffer, TEXT, COUNT(TEXT), 0, -1);
    hb_buffer_guess_segment_properties(buffer);
    markorder_hb_shape(font, buffer, NULL, 0);
    const hb_glyph_position_t *positions = hb_buffer_get_glyph_positions(buffer, &count);
    CHECK_EQUAL(count, COUNT(TEXT));
    for (unsigned int i = 0; i < count; i++) {
        places.x[i] = positions[i].x_offset;
        places.y[i] = y_sign * positions[i].y_offset;
    }
    hb_buffer_destroy(buffer);
    hb_font_destroy(font);
    return places;
}

int main(int count, char **arguments) {
    static FT_Matrix MATRICES[] = {
        {0, -ONE, ONE, 0}, {-ONE, 0, 0, -ONE}, {ONE, 0, 0, -ONE}, {ONE, ONE / 5, 0, ONE},
    };
    FT_Library library;
    FT_Face face;
    CHECK_EQUAL(count, 2);
    CHECK_EQUAL(FT_Init_FreeType(&library), 0);
    CHECK_EQUAL(FT_New_Face(library, arguments[1], 0, &face), 0);
    CHECK_EQUAL(FT_Set_Char_Size(face, EM, EM, 0, 0), 0);

    const struct places upright = shape(face, NULL, 1);
    for (size_t i = 0; i <= COUNT(MATRICES); i++) {
        const struct places found = i < COUNT(MATRICES) ? shape(face, &MATRICES[i], 1) : shape(face, NULL, -1);
        for (size_t glyph = 0; glyph < COUNT(TEXT); glyph++) {
            name_case("transform %zu, glyph %zu", i, glyph);
            CHECK_EQUAL(found.x[glyph], upright.x[glyph]);
            CHECK_EQUAL(found.y[glyph], upright.y[glyph]);
        }
    }
    FT_Done_Face(face);
    FT_Done_FreeType(library);
    return finish_checks();
}
