/*
 * markorder for HarfBuzz 6.0 and later: call markorder_hb_shape where you called hb_shape.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * HarfBuzz sorts marks again and recomposes letters, so it undoes an order that is made before it
 * runs. The library finds the stacks that it would draw wrongly, shapes those in the right order,
 * and moves marks that the font has no anchor for. All other text reaches HarfBuzz untouched.
 *
 * The buffer keeps its cluster values, cluster level, context, flags and Unicode functions. If
 * anything fails, the text is shaped as HarfBuzz alone would shape it.
 *
 * The library links no HarfBuzz: this header hands it yours. Names that end in _ may change.
 */

#ifndef MARKORDER_HB_H
#define MARKORDER_HB_H

#include <hb.h>
#include <stdlib.h>

#include "markorder.h"

/* 1 if the library has shaped the buffer, 0 if that is left to HarfBuzz, and -1 for unknown flags. */
static inline int markorder_hb_intervene_(hb_shape_plan_t *plan, hb_font_t *font,
                                          hb_buffer_t *buffer, const hb_feature_t *features,
                                          unsigned int num_features,
                                          const char *const *shaper_list, markorder_flags_t flags)
{
    /* The library knows each by its place. */
    static const markorder_hb_function_t functions[] = {
        (markorder_hb_function_t)hb_buffer_allocation_successful,
        (markorder_hb_function_t)hb_buffer_append,
        (markorder_hb_function_t)hb_buffer_clear_contents,
        (markorder_hb_function_t)hb_buffer_create_similar,
        (markorder_hb_function_t)hb_buffer_destroy,
        (markorder_hb_function_t)hb_buffer_get_cluster_level,
        (markorder_hb_function_t)hb_buffer_get_content_type,
        (markorder_hb_function_t)hb_buffer_get_direction,
        (markorder_hb_function_t)hb_buffer_get_flags,
        (markorder_hb_function_t)hb_buffer_get_glyph_infos,
        (markorder_hb_function_t)hb_buffer_get_glyph_positions,
        (markorder_hb_function_t)hb_buffer_get_script,
        (markorder_hb_function_t)hb_buffer_get_unicode_funcs,
        (markorder_hb_function_t)hb_buffer_set_cluster_level,
        (markorder_hb_function_t)hb_buffer_set_length,
        (markorder_hb_function_t)hb_buffer_set_unicode_funcs,
        (markorder_hb_function_t)hb_font_get_glyph_extents,
        (markorder_hb_function_t)hb_font_get_nominal_glyph,
        (markorder_hb_function_t)hb_font_get_scale,
        (markorder_hb_function_t)hb_shape_full,
        (markorder_hb_function_t)hb_shape_plan_execute,
        (markorder_hb_function_t)hb_unicode_combining_class,
        (markorder_hb_function_t)hb_unicode_compose,
        (markorder_hb_function_t)hb_unicode_decompose,
        (markorder_hb_function_t)hb_unicode_general_category,
        (markorder_hb_function_t)hb_unicode_mirroring,
        (markorder_hb_function_t)hb_unicode_script,
        (markorder_hb_function_t)hb_unicode_funcs_create,
        (markorder_hb_function_t)hb_unicode_funcs_destroy,
        (markorder_hb_function_t)hb_unicode_funcs_is_immutable,
        (markorder_hb_function_t)hb_unicode_funcs_set_combining_class_func,
        (markorder_hb_function_t)hb_unicode_funcs_set_compose_func,
        (markorder_hb_function_t)hb_unicode_funcs_set_decompose_func,
        (markorder_hb_function_t)hb_unicode_funcs_set_general_category_func,
        (markorder_hb_function_t)hb_unicode_funcs_set_mirroring_func,
        (markorder_hb_function_t)hb_unicode_funcs_set_script_func,
#ifndef HB_NO_DRAW
        (markorder_hb_function_t)hb_draw_funcs_create,
        (markorder_hb_function_t)hb_draw_funcs_destroy,
        (markorder_hb_function_t)hb_draw_funcs_set_cubic_to_func,
        (markorder_hb_function_t)hb_draw_funcs_set_line_to_func,
        (markorder_hb_function_t)hb_draw_funcs_set_move_to_func,
#if HB_VERSION_ATLEAST(7, 0, 0)
        (markorder_hb_function_t)hb_font_draw_glyph,
#else
        (markorder_hb_function_t)hb_font_get_glyph_shape,
#endif
#endif
    };
    markorder_hb_call_t call;
    int shaped = 0;

    if (flags & ~(markorder_flags_t)(MARKORDER_REPAIR | MARKORDER_NO_DOTTED_CIRCLE))
        return -1;
    call.functions = functions;
    call.function_count = sizeof functions / sizeof functions[0];
    call.plan = plan;
    call.font = font;
    call.buffer = buffer;
    call.features = features;
    call.shaper_list = shaper_list;
    call.feature_count = num_features;
    call.flags = flags;
    return markorder_hb_intervene(&call, &shaped) >= 0 && shaped;
}

/**
 * As hb_shape_full, with the marks in stacking order. `flags` may have MARKORDER_REPAIR and
 * MARKORDER_NO_DOTTED_CIRCLE. With any other it shapes nothing, and returns false.
 */
static inline hb_bool_t markorder_hb_shape_with_flags(hb_font_t *font, hb_buffer_t *buffer,
                                                      const hb_feature_t *features,
                                                      unsigned int num_features,
                                                      const char *const *shaper_list,
                                                      markorder_flags_t flags)
{
    int shaped =
        markorder_hb_intervene_(NULL, font, buffer, features, num_features, shaper_list, flags);
    return shaped ? shaped > 0 : hb_shape_full(font, buffer, features, num_features, shaper_list);
}

/** As hb_shape_full, with the marks in stacking order. */
static inline hb_bool_t markorder_hb_shape_full(hb_font_t *font, hb_buffer_t *buffer,
                                                const hb_feature_t *features,
                                                unsigned int num_features,
                                                const char *const *shaper_list)
{
    return markorder_hb_shape_with_flags(font, buffer, features, num_features, shaper_list, 0);
}

/** As hb_shape, with the marks in stacking order. */
static inline void markorder_hb_shape(hb_font_t *font, hb_buffer_t *buffer,
                                      const hb_feature_t *features, unsigned int num_features)
{
    markorder_hb_shape_full(font, buffer, features, num_features, NULL);
}

/** As hb_shape_plan_execute, with the marks in stacking order, and `flags` as above. */
static inline hb_bool_t
markorder_hb_shape_plan_execute_with_flags(hb_shape_plan_t *plan, hb_font_t *font,
                                           hb_buffer_t *buffer, const hb_feature_t *features,
                                           unsigned int num_features, markorder_flags_t flags)
{
    int shaped = markorder_hb_intervene_(plan, font, buffer, features, num_features, NULL, flags);
    return shaped ? shaped > 0 : hb_shape_plan_execute(plan, font, buffer, features, num_features);
}

/** As hb_shape_plan_execute, with the marks in stacking order. */
static inline hb_bool_t markorder_hb_shape_plan_execute(hb_shape_plan_t *plan, hb_font_t *font,
                                                        hb_buffer_t *buffer,
                                                        const hb_feature_t *features,
                                                        unsigned int num_features)
{
    return markorder_hb_shape_plan_execute_with_flags(plan, font, buffer, features, num_features, 0);
}

#endif /* MARKORDER_HB_H */
