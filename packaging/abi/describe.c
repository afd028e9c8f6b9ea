/* Prints the header's constants and layouts. values.txt has them for a 64-bit target. */

#include <markorder.h>

#include <stdio.h>

#define CONSTANT(name) printf("%s = %lld\n", #name, (long long)(name))
#define INTEGER(type) \
    printf("%s: %zu bytes, %s\n", #type, sizeof(type), (type)-1 > 0 ? "unsigned" : "signed")
#define STRUCT(type) printf("%s: %zu bytes\n", #type, sizeof(type))
#define FIELD(type, name) \
    printf("  %s: %zu bytes at %zu\n", #name, sizeof(((type *)0)->name), offsetof(type, name))

int main(void) {
/* check.sh lists every constant of the header here. */
#include "constants.inc"

    INTEGER(markorder_status_t);
    INTEGER(markorder_flags_t);
    INTEGER(markorder_script_t);
    INTEGER(markorder_role_t);
    INTEGER(markorder_break_t);
    INTEGER(markorder_direction_t);

    STRUCT(markorder_placement_t);
    FIELD(markorder_placement_t, role);
    FIELD(markorder_placement_t, level);

    STRUCT(markorder_cluster_t);
    FIELD(markorder_cluster_t, start);
    FIELD(markorder_cluster_t, end);
    FIELD(markorder_cluster_t, broken);

    STRUCT(markorder_hb_run_t);
    FIELD(markorder_hb_run_t, script);
    FIELD(markorder_hb_run_t, flags);
    FIELD(markorder_hb_run_t, direction);
    FIELD(markorder_hb_run_t, cluster_level);
    FIELD(markorder_hb_run_t, has_glyph);
    FIELD(markorder_hb_run_t, combining_class);
    FIELD(markorder_hb_run_t, context);

    STRUCT(markorder_hb_item_t);
    FIELD(markorder_hb_item_t, code_point);
    FIELD(markorder_hb_item_t, reordered);
    FIELD(markorder_hb_item_t, cluster);
    FIELD(markorder_hb_item_t, reserved);

    STRUCT(markorder_hb_call_t);
    FIELD(markorder_hb_call_t, functions);
    FIELD(markorder_hb_call_t, function_count);
    FIELD(markorder_hb_call_t, plan);
    FIELD(markorder_hb_call_t, font);
    FIELD(markorder_hb_call_t, buffer);
    FIELD(markorder_hb_call_t, features);
    FIELD(markorder_hb_call_t, shaper_list);
    FIELD(markorder_hb_call_t, feature_count);
    FIELD(markorder_hb_call_t, flags);

    STRUCT(markorder_segment_t);
    FIELD(markorder_segment_t, kind);
    FIELD(markorder_segment_t, points);

    STRUCT(markorder_silhouette_t);
    FIELD(markorder_silhouette_t, opaque);

    STRUCT(markorder_metrics_t);
    FIELD(markorder_metrics_t, advance);
    FIELD(markorder_metrics_t, left);
    FIELD(markorder_metrics_t, bottom);
    FIELD(markorder_metrics_t, right);
    FIELD(markorder_metrics_t, top);

    STRUCT(markorder_font_t);
    FIELD(markorder_font_t, em);
    FIELD(markorder_font_t, missing_advance);
    FIELD(markorder_font_t, metrics);
    FIELD(markorder_font_t, silhouette);
    FIELD(markorder_font_t, context);

    STRUCT(markorder_glyph_t);
    FIELD(markorder_glyph_t, code_point);
    FIELD(markorder_glyph_t, cluster);
    FIELD(markorder_glyph_t, x);
    FIELD(markorder_glyph_t, y);
    FIELD(markorder_glyph_t, scale);
    FIELD(markorder_glyph_t, flags);

    STRUCT(markorder_shaped_glyph_t);
    FIELD(markorder_shaped_glyph_t, id);
    FIELD(markorder_shaped_glyph_t, cluster);
    FIELD(markorder_shaped_glyph_t, advance);
    FIELD(markorder_shaped_glyph_t, x_offset);
    FIELD(markorder_shaped_glyph_t, y_offset);
    FIELD(markorder_shaped_glyph_t, flags);

    STRUCT(markorder_glyph_font_t);
    FIELD(markorder_glyph_font_t, em);
    FIELD(markorder_glyph_font_t, nominal_glyph);
    FIELD(markorder_glyph_font_t, extents);
    FIELD(markorder_glyph_font_t, outline);
    FIELD(markorder_glyph_font_t, is_coloured);
    FIELD(markorder_glyph_font_t, context);
    FIELD(markorder_glyph_font_t, memory);
    return 0;
}
