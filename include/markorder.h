/*
 * markorder: puts combining marks into stacking order just before shaping.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * A renderer stacks marks outward in the order in which it gets them, and Unicode's canonical order
 * is the wrong one for that in Arabic, Thai and a few other scripts. The result is for display:
 * never store it. With HarfBuzz, include markorder-hb.h instead.
 *
 * Example
 *
 *     uint32_t text[] = {0x0628, 0x064F, 0x0651};  // beh, damma, shadda
 *     markorder_status_t status = reorder_marks(MARKORDER_SCRIPT_ARABIC, text, 3);
 *     assert(status == MARKORDER_OK && text[1] == 0x0651 && text[2] == 0x064F);
 *
 * Conventions
 *
 * - A function that can fail returns a status. Test it with `< 0`: success may carry notes.
 * - Lengths, capacities and offsets count code units of the function's encoding. A text needs no
 *   NUL at its end and may have NULs inside. None is added to a result.
 * - An array may be null if its length or capacity is 0. No other pointer may be, unless its
 *   function says so. Outputs come last, and may overlap neither the inputs nor each other.
 * - A function with `out`, `capacity` and `out_len` sets *out_len to the length of its result. If
 *   that is more than `capacity` it returns MARKORDER_ERROR_CAPACITY, and out[] holds nothing of
 *   use. So a null `out` with capacity 0 measures.
 * - Ill-formed text is no error. Each ill-formed code unit is kept, and treated as a base.
 * - No error loses or corrupts the caller's text. Where Rust unwinds, nothing aborts the process.
 * - There is no set-up and no global state: call any function from any thread. Only a combining
 *   sequence of more than 64 code points can allocate, or the plugin and mending on a text with
 *   marks. Nothing but a markorder_memory_t is left to free. Returned strings are static.
 * - Names and values never change. A later release may add some.
 *
 * cbindgen writes this file from src/ffi/. Edit that, and run `make header`.
 */

#ifndef MARKORDER_H
#define MARKORDER_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Statuses, flags and scripts ------------------------------------------------------------------ */

/** Negative: an error. Otherwise success, with any notes as bits. */
typedef int32_t markorder_status_t;

/** Flags, joined with |. 0 is the default. */
typedef uint32_t markorder_flags_t;

/**
 * An ISO 15924 tag with its first letter in the high byte: the same value as hb_script_t. Letter
 * case is ignored, and OpenType's 'lao ' and 'nko ' are understood. A script with no rules of its
 * own gets canonical order.
 */
typedef uint32_t markorder_script_t;

/** Success, with nothing to note. */
#define MARKORDER_OK 0

/** A note from reorder_marks: the complete result cannot be made in place. */
#define MARKORDER_NEEDS_ROOM 1

/** A note: the text has ill-formed code units. Each was kept as it was and treated as a base. */
#define MARKORDER_ILL_FORMED 2

/**
 * A pointer is null or misaligned, buffers overlap, a flag is unknown, a tag is malformed or an
 * offset is out of range. Nothing was written.
 */
#define MARKORDER_ERROR_ARGUMENT -1

/** The result does not fit. *out_len holds the capacity that it needs. */
#define MARKORDER_ERROR_CAPACITY -2

/** The text has more than INT32_MAX code units. None was read. */
#define MARKORDER_ERROR_TOO_LONG -3

/** There was no memory for a very long combining sequence. */
#define MARKORDER_ERROR_MEMORY -4

/** A fault in the library was caught. Please report it. */
#define MARKORDER_ERROR_INTERNAL -5

/** Return every character fully decomposed, which is the literal output of UAX #53. */
#define MARKORDER_DECOMPOSE (1 << 0)

/** Insert no dotted circle. */
#define MARKORDER_NO_DOTTED_CIRCLE (1 << 1)

/** The text continues an earlier run, so a mark at its start has a base. */
#define MARKORDER_CONTINUATION (1 << 2)

/**
 * Make clusters[] give each character's own offset, as for colouring one mark. An inserted
 * character takes the offset of the one after it.
 */
#define MARKORDER_EXACT_ORIGINS (1 << 3)

/**
 * Insert U+034F COMBINING GRAPHEME JOINER where HarfBuzz would otherwise stack the marks of one
 * side in another order. Only for a font that has a glyph for it, if the stack falls back on others.
 */
#define MARKORDER_PIN_ORDER (1 << 4)

/** Thai and Lao: move a mark that would break its cluster to its place, in place of a circle. */
#define MARKORDER_REPAIR (1 << 5)

/**
 * For the plugin and for mending only: look at hard stacks alone, and leave ordinary ones as the
 * font has them.
 */
#define MARKORDER_TRUST_FONT (1 << 6)

/**
 * Choose the rules for each combining sequence, from its base or else from its marks. 'Zyyy',
 * 'Zinh' and 'Zzzz' do the same.
 */
#define MARKORDER_SCRIPT_AUTO 0

/** 'Arab' */
#define MARKORDER_SCRIPT_ARABIC 0x41726162

/** 'Hebr' */
#define MARKORDER_SCRIPT_HEBREW 0x48656272

/** 'Laoo' */
#define MARKORDER_SCRIPT_LAO 0x4C616F6F

/** 'Syrc' */
#define MARKORDER_SCRIPT_SYRIAC 0x53797263

/** 'Lana' */
#define MARKORDER_SCRIPT_TAI_THAM 0x4C616E61

/** 'Telu' */
#define MARKORDER_SCRIPT_TELUGU 0x54656C75

/** 'Thai' */
#define MARKORDER_SCRIPT_THAI 0x54686169

/** 'Tibt' */
#define MARKORDER_SCRIPT_TIBETAN 0x54696274

/* Putting text in order ------------------------------------------------------------------------ */

/**
 * Puts the marks of a UTF-32 text into stacking order, in place.
 *
 * The result is a permutation of the text, canonically equivalent to it, and stays so after an
 * error. Unless MARKORDER_NEEDS_ROOM is set, it is what markorder_prepare_utf32 gives with no
 * flags. If it is set, that result also splits a character, has a dotted circle or moves the ring
 * of a spelled-out SARA AM: the other marks are in order, and markorder_prepare_utf32 on the buffer
 * does the rest.
 */
markorder_status_t reorder_marks(markorder_script_t script, uint32_t *utf32_buf, size_t len);

/**
 * Writes a UTF-32 text to out[] as it should be shaped: with its marks in stacking order, SARA AM
 * split under a tone, and a dotted circle for each mark that has nothing to sit on.
 *
 * clusters may be null. Otherwise it has room for `capacity` values too, and clusters[i] is the
 * offset in text[] of the combining sequence that out[i] came from. The values never decrease, as
 * HarfBuzz wants them. A split SARA AM joins the sequence before it.
 */
markorder_status_t markorder_prepare_utf32(markorder_script_t script,
                                           markorder_flags_t flags,
                                           const uint32_t *text,
                                           size_t len,
                                           uint32_t *out,
                                           uint32_t *clusters,
                                           size_t capacity,
                                           size_t *out_len);

/** As markorder_prepare_utf32, for UTF-16 in the machine's byte order. */
markorder_status_t markorder_prepare_utf16(markorder_script_t script,
                                           markorder_flags_t flags,
                                           const uint16_t *text,
                                           size_t len,
                                           uint16_t *out,
                                           uint32_t *clusters,
                                           size_t capacity,
                                           size_t *out_len);

/** As markorder_prepare_utf32, for UTF-8. */
markorder_status_t markorder_prepare_utf8(markorder_script_t script,
                                          markorder_flags_t flags,
                                          const char *text,
                                          size_t len,
                                          char *out,
                                          uint32_t *clusters,
                                          size_t capacity,
                                          size_t *out_len);

/**
 * A capacity that is enough for any text of `len` code units, in any encoding and under any flags;
 * SIZE_MAX if that does not fit in a size_t. Nearly every real text needs only `len`.
 */
size_t markorder_max_capacity(size_t len);

/* Versions, messages and names ----------------------------------------------------------------- */

/** The library's version, as "major.minor.patch". */
const char *markorder_version(void);

/** The version of Unicode that the library follows, as "major.minor.update". */
const char *markorder_unicode_version(void);

/** A short message in English for any status. Never null. */
const char *markorder_status_message(markorder_status_t status);

/**
 * Sets *script from a NUL-terminated tag ("Arab"), Unicode script name ("Arabic") or "auto", in
 * any letter case. Anything else is MARKORDER_ERROR_ARGUMENT.
 */
markorder_status_t markorder_script_from_name(const char *name, markorder_script_t *script);

/* Placing marks without a shaper --------------------------------------------------------------- */

/** In a glyph's flags: the font has no way to draw it. */
#define MARKORDER_GLYPH_MISSING 1

/** A segment that closes the contour, if there is one, and starts another at its one point. */
#define MARKORDER_MOVE 0

/** A straight line to its one point. */
#define MARKORDER_LINE 1

/** A quadratic curve: its control point, and its end. */
#define MARKORDER_QUADRATIC 2

/** A cubic curve: its two control points, and its end. */
#define MARKORDER_CUBIC 3

/** A step of the pen that draws a glyph. */
typedef struct markorder_segment_t {
    /** MARKORDER_MOVE, MARKORDER_LINE, MARKORDER_QUADRATIC or MARKORDER_CUBIC. */
    uint32_t kind;
    /** x and y of each of its points, in any unit. y grows upward. */
    float points[6];
} markorder_segment_t;

/**
 * The shape of a glyph's ink. It fills whatever box the glyph's metrics give, so one serves every
 * size. It may be copied, and is not for storing: another release may read it differently.
 */
typedef struct markorder_silhouette_t {
    /** What markorder_trace_outline has written. */
    uint64_t opaque[68];
} markorder_silhouette_t;

/** The way in which a run is read. The two directions have the values of hb_direction_t. */
typedef uint32_t markorder_direction_t;

/** A glyph's advance, and the box of its ink from its origin. A blank glyph has an empty box. */
typedef struct markorder_metrics_t {
    int32_t advance;
    int32_t left;
    int32_t bottom;
    int32_t right;
    int32_t top;
} markorder_metrics_t;

/**
 * A font, as its character map and its metrics show it. Units are yours: font units, pixels or
 * fractions of them. y grows upward from the baseline.
 */
typedef struct markorder_font_t {
    /** The size of the font in those units. It must be positive. */
    int32_t em;
    /** The room to leave for a character that the font lacks. */
    int32_t missing_advance;
    /**
     * Fills *metrics, or returns 0 if the font has no glyph for the character. Each character of a
     * text is asked about at least once, so answer from a table.
     */
    int (*metrics)(void *context, uint32_t code_point, struct markorder_metrics_t *metrics);
    /**
     * May be null, and may return null. With silhouettes marks find the stem of a letter, and nest
     * as a type designer would have them. Each must stay as it is until the layout returns.
     */
    const struct markorder_silhouette_t *(*silhouette)(void *context, uint32_t code_point);
    /** Is passed to the two. */
    void *context;
} markorder_font_t;

/** A character to draw, and where. */
typedef struct markorder_glyph_t {
    /** Draw what the font's character map has for this. */
    uint32_t code_point;
    /** The offset in the text of the combining sequence that it came from. */
    uint32_t cluster;
    /** Its origin, rightward from the left edge of the run. */
    int32_t x;
    /** Its origin, upward from the baseline. */
    int32_t y;
    /**
     * Its size about that origin: 1, but for the digits of a fraction and for an enclosing mark.
     */
    float scale;
    /** MARKORDER_GLYPH_MISSING, or 0. A later release may add bits. */
    uint32_t flags;
} markorder_glyph_t;

/** That of the run's first letter. */
#define MARKORDER_DIRECTION_AUTO 0

/** The first glyph is on the left. */
#define MARKORDER_DIRECTION_LTR 4

/** The first glyph is on the right. */
#define MARKORDER_DIRECTION_RTL 5

/**
 * Fills *silhouette from a glyph's outline, by the non-zero rule. This takes some microseconds, so
 * keep the result with the glyph's metrics.
 */
markorder_status_t markorder_trace_outline(const struct markorder_segment_t *segments,
                                           size_t len,
                                           struct markorder_silhouette_t *silhouette);

/**
 * Says what to draw for one run of stored UTF-32 text, and where, for a renderer that has no
 * shaper. Writes the glyphs to out[] in logical order, and the width of the run to *advance.
 *
 * It puts the marks in order and on their letters, and uses only glyphs that the font has.
 * Characters that are not drawn, such as joiners, get none; an ill-formed code unit is drawn as
 * U+FFFD. It does not join, kern, break lines or apply the bidirectional algorithm.
 *
 * `flags` are those of markorder_prepare_utf32, but MARKORDER_PIN_ORDER has no effect. *advance is
 * set with MARKORDER_ERROR_CAPACITY too, so a null `out` measures the run.
 */
markorder_status_t markorder_layout_utf32(markorder_script_t script,
                                          markorder_flags_t flags,
                                          markorder_direction_t direction,
                                          const struct markorder_font_t *font,
                                          const uint32_t *text,
                                          size_t len,
                                          struct markorder_glyph_t *out,
                                          size_t capacity,
                                          size_t *out_len,
                                          int32_t *advance);

/** As markorder_layout_utf32, for UTF-16. */
markorder_status_t markorder_layout_utf16(markorder_script_t script,
                                          markorder_flags_t flags,
                                          markorder_direction_t direction,
                                          const struct markorder_font_t *font,
                                          const uint16_t *text,
                                          size_t len,
                                          struct markorder_glyph_t *out,
                                          size_t capacity,
                                          size_t *out_len,
                                          int32_t *advance);

/** As markorder_layout_utf32, for UTF-8. */
markorder_status_t markorder_layout_utf8(markorder_script_t script,
                                         markorder_flags_t flags,
                                         markorder_direction_t direction,
                                         const struct markorder_font_t *font,
                                         const char *text,
                                         size_t len,
                                         struct markorder_glyph_t *out,
                                         size_t capacity,
                                         size_t *out_len,
                                         int32_t *advance);

/* Mending the marks that any shaper has placed ------------------------------------------------- */

/**
 * In a shaped glyph's flags: the text might come out differently if it were cut before this cluster.
 */
#define MARKORDER_GLYPH_UNSAFE_TO_BREAK 2

/**
 * What was decided for one font, at one size and one variation. It saves nearly all the work, changes
 * no result, and stays under 512 KiB. Threads may share it.
 */
typedef struct markorder_memory_t markorder_memory_t;

/** A font that answers by glyph id, in the units of the glyphs' positions. y grows upward. */
typedef struct markorder_glyph_font_t {
    /** The size of the font in those units. It must be positive, and should be 256 or more. */
    int32_t em;
    /** Sets *glyph from the character map, or returns 0 if that lacks the character. */
    int (*nominal_glyph)(void *context, uint32_t code_point, uint32_t *glyph);
    /** Sets box[0] to box[3] to the left, bottom, right and top of the ink, or returns 0. */
    int (*extents)(void *context, uint32_t glyph, int32_t *box);
    /**
     * May be null, and may return null. Gives *len segments, which must stay until the next
     * callback. With boxes alone, a mark that touches a letter is not seen.
     */
    const markorder_segment_t *(*outline)(void *context, uint32_t glyph, size_t *len);
    /** May be null. Colour glyphs, and marks on them, are not moved. */
    int (*is_coloured)(void *context, uint32_t glyph);
    /** Is passed to those. */
    void *context;
    /** May be null. Keep one with the font, and replace it when the font's answers change. */
    struct markorder_memory_t *memory;
} markorder_glyph_font_t;

/** A glyph as a shaper has placed it. The pen starts on the left. */
typedef struct markorder_shaped_glyph_t {
    /** Its index in the font. */
    uint32_t id;
    /** The offset in the text of its character, or of the first in its grapheme or ligature. */
    uint32_t cluster;
    /** How far the pen moves right after it. */
    int32_t advance;
    /** From the pen to its origin, rightward. */
    int32_t x_offset;
    /** From the pen to its origin, upward. */
    int32_t y_offset;
    /** Mending may add MARKORDER_GLYPH_UNSAFE_TO_BREAK, and keeps the other bits. */
    uint32_t flags;
} markorder_shaped_glyph_t;

/** An empty memory, or null if there is no room for one. */
struct markorder_memory_t *markorder_memory_create(void);

/** Frees a memory that no call is using. Null is ignored. */
void markorder_memory_destroy(struct markorder_memory_t *memory);

/**
 * Moves the marks that the font misplaces, after CoreText, DirectWrite or any other shaper has
 * shaped one run of UTF-32 text. Only offsets, advances and flags change.
 *
 * glyphs[] has all the run's glyphs from left to right, whichever `direction` it has; that may not be
 * MARKORDER_DIRECTION_AUTO. `flags` may have MARKORDER_TRUST_FONT.
 */
markorder_status_t markorder_mend_utf32(markorder_script_t script,
                                        markorder_flags_t flags,
                                        markorder_direction_t direction,
                                        const struct markorder_glyph_font_t *font,
                                        const uint32_t *text,
                                        size_t len,
                                        struct markorder_shaped_glyph_t *glyphs,
                                        size_t count);

/** As markorder_mend_utf32, for UTF-16. */
markorder_status_t markorder_mend_utf16(markorder_script_t script,
                                        markorder_flags_t flags,
                                        markorder_direction_t direction,
                                        const struct markorder_glyph_font_t *font,
                                        const uint16_t *text,
                                        size_t len,
                                        struct markorder_shaped_glyph_t *glyphs,
                                        size_t count);

/** As markorder_mend_utf32, for UTF-8. */
markorder_status_t markorder_mend_utf8(markorder_script_t script,
                                       markorder_flags_t flags,
                                       markorder_direction_t direction,
                                       const struct markorder_glyph_font_t *font,
                                       const char *text,
                                       size_t len,
                                       struct markorder_shaped_glyph_t *glyphs,
                                       size_t count);

/* Roles, for a renderer with geometry of its own ----------------------------------------------- */

/**
 * What a character is to a renderer with no shaper. Draw a role that you do not know as a base.
 */
typedef uint32_t markorder_role_t;

/** A character's role, and its place in its stack. */
typedef struct markorder_placement_t {
    /** One of MARKORDER_ROLE_*. */
    markorder_role_t role;
    /**
     * For a mark, how many marks of its role lie between it and the base, those within a
     * precomposed letter included. An enclosing mark starts the other stacks afresh. Otherwise 0.
     */
    uint32_t level;
} markorder_placement_t;

/** Takes room on the line, and carries the marks after it. */
#define MARKORDER_ROLE_BASE 0

/** A base such as i or j that is drawn without its dot, because a mark goes above it. */
#define MARKORDER_ROLE_DOTLESS_BASE 1

/** Goes above the base and the marks already there. */
#define MARKORDER_ROLE_ABOVE 2

/** Goes below the base and the marks already there. */
#define MARKORDER_ROLE_BELOW 3

/** Goes where the font draws it: through, inside or beside the base. */
#define MARKORDER_ROLE_OTHER_MARK 4

/** Surrounds the base and all the marks before it. */
#define MARKORDER_ROLE_ENCLOSING 5

/** A digit before the slash of a fraction. */
#define MARKORDER_ROLE_NUMERATOR 6

/** U+2044 between digits. */
#define MARKORDER_ROLE_FRACTION_SLASH 7

/** A digit after the slash of a fraction. */
#define MARKORDER_ROLE_DENOMINATOR 8

/** Is not drawn: a CGJ, a variation selector, a zero-width space and the like. */
#define MARKORDER_ROLE_INVISIBLE 9

/**
 * Fills placements[], which has room for `len` values, for a text that markorder_prepare_utf32 has
 * put in order.
 */
markorder_status_t markorder_roles_utf32(const uint32_t *text,
                                         size_t len,
                                         struct markorder_placement_t *placements);

/* Editing and comparing ------------------------------------------------------------------------ */

/** Why a cluster is drawn on a dotted circle. */
typedef uint32_t markorder_break_t;

/** A stretch of the stored text that is drawn on one base, or on one dotted circle. */
typedef struct markorder_cluster_t {
    /** The offset of its first code unit. */
    size_t start;
    /** The offset after its last code unit. */
    size_t end;
    /** One of MARKORDER_BREAK_*. */
    markorder_break_t broken;
} markorder_cluster_t;

/** The cluster is not broken. */
#define MARKORDER_BREAK_NONE 0

/** A mark starts the text, or follows a control character or a line or paragraph separator. */
#define MARKORDER_BREAK_NO_BASE 1

/** Thai and Lao: an above vowel follows a tone. */
#define MARKORDER_BREAK_VOWEL_AFTER_TONE 2

/** Thai and Lao: a below mark follows an above vowel. */
#define MARKORDER_BREAK_BELOW_AFTER_VOWEL 3

/**
 * Sets *cluster to the cluster that holds text[offset], as the text would be prepared with `flags`.
 * `offset` must be less than `len`. MARKORDER_ILL_FORMED speaks of that cluster alone.
 *
 * A caret at `offset` moves forward to the end of that cluster, and back to the start of the one
 * that holds text[offset - 1]. A cluster is a combining sequence, except in Thai and Lao: there a
 * sequence is cut where it gets a circle, and a split SARA AM belongs to the cluster before it.
 */
markorder_status_t markorder_cluster_utf32(markorder_script_t script,
                                           markorder_flags_t flags,
                                           const uint32_t *text,
                                           size_t len,
                                           size_t offset,
                                           struct markorder_cluster_t *cluster);

/** As markorder_cluster_utf32, for UTF-16. */
markorder_status_t markorder_cluster_utf16(markorder_script_t script,
                                           markorder_flags_t flags,
                                           const uint16_t *text,
                                           size_t len,
                                           size_t offset,
                                           struct markorder_cluster_t *cluster);

/** As markorder_cluster_utf32, for UTF-8. */
markorder_status_t markorder_cluster_utf8(markorder_script_t script,
                                          markorder_flags_t flags,
                                          const char *text,
                                          size_t len,
                                          size_t offset,
                                          struct markorder_cluster_t *cluster);

/**
 * Finds the edit that removes the outermost mark from the end of text[], which is the text before
 * the caret: replace all from text[*start] on with the *out_len code units of out[].
 *
 * Equivalent texts lose the same mark. It may come out of a precomposed letter, a CGJ that only set
 * it apart goes with it, and the rest stays as it was typed. A final SARA AM goes as a mark does.
 *
 * If *start is `len`, the text does not end in a sequence with a visible mark, or ends in an emoji:
 * delete a grapheme cluster instead. This function gives no MARKORDER_ILL_FORMED.
 */
markorder_status_t markorder_backspace_utf32(markorder_script_t script,
                                             const uint32_t *text,
                                             size_t len,
                                             size_t *start,
                                             uint32_t *out,
                                             size_t capacity,
                                             size_t *out_len);

/** As markorder_backspace_utf32, for UTF-16. */
markorder_status_t markorder_backspace_utf16(markorder_script_t script,
                                             const uint16_t *text,
                                             size_t len,
                                             size_t *start,
                                             uint16_t *out,
                                             size_t capacity,
                                             size_t *out_len);

/** As markorder_backspace_utf32, for UTF-8. */
markorder_status_t markorder_backspace_utf8(markorder_script_t script,
                                            const char *text,
                                            size_t len,
                                            size_t *start,
                                            char *out,
                                            size_t capacity,
                                            size_t *out_len);

/**
 * Sets *equivalent to 1 if the two texts are canonically equivalent, and to 0 if not. They may
 * overlap. An ill-formed code unit is equivalent only to itself.
 */
markorder_status_t markorder_equivalent_utf32(const uint32_t *first,
                                              size_t first_len,
                                              const uint32_t *second,
                                              size_t second_len,
                                              int *equivalent);

/** As markorder_equivalent_utf32, for UTF-16. */
markorder_status_t markorder_equivalent_utf16(const uint16_t *first,
                                              size_t first_len,
                                              const uint16_t *second,
                                              size_t second_len,
                                              int *equivalent);

/** As markorder_equivalent_utf32, for UTF-8. */
markorder_status_t markorder_equivalent_utf8(const char *first,
                                             size_t first_len,
                                             const char *second,
                                             size_t second_len,
                                             int *equivalent);

/* Tidying Thai and Lao for storage ------------------------------------------------------------- */

/**
 * Writes a UTF-32 text to out[] with its Thai and Lao typing errors mended: SARA AM spelled as a
 * ring and AA, a tone after AA or AM, marks out of order, a repeated mark, and SARA E twice for
 * SARA AE. All else is kept as it is, also an error that has no sure repair.
 *
 * Unlike a prepared text, the result is fit to store. It is never longer than the text, so a
 * capacity of `len` is enough. Tidying it again changes nothing. This function never allocates.
 */
markorder_status_t markorder_tidy_utf32(const uint32_t *text,
                                        size_t len,
                                        uint32_t *out,
                                        size_t capacity,
                                        size_t *out_len);

/** As markorder_tidy_utf32, for UTF-16. */
markorder_status_t markorder_tidy_utf16(const uint16_t *text,
                                        size_t len,
                                        uint16_t *out,
                                        size_t capacity,
                                        size_t *out_len);

/** As markorder_tidy_utf32, for UTF-8. */
markorder_status_t markorder_tidy_utf8(const char *text,
                                       size_t len,
                                       char *out,
                                       size_t capacity,
                                       size_t *out_len);

/* What markorder-hb.h is built on -------------------------------------------------------------- */

/** For markorder-hb.h: any function of HarfBuzz. */
typedef void (*markorder_hb_function_t)(void);

/** For markorder-hb.h: a call of hb_shape_full, or of hb_shape_plan_execute if it has a plan. */
typedef struct markorder_hb_call_t {
    /** The caller's HarfBuzz, in the order of that header. Only those for outlines may be null. */
    const markorder_hb_function_t *functions;
    /** How many there are. Those from the outlines on may be left out. */
    size_t function_count;
    /** An hb_shape_plan_t, or null. */
    void *plan;
    /** An hb_font_t. */
    void *font;
    /** An hb_buffer_t. */
    void *buffer;
    /** An array of hb_feature_t. */
    const void *features;
    /** As for hb_shape_full. */
    const char *const *shaper_list;
    /** The length of features[]. */
    unsigned int feature_count;
    /** MARKORDER_REPAIR, MARKORDER_NO_DOTTED_CIRCLE and MARKORDER_TRUST_FONT, or 0. */
    markorder_flags_t flags;
} markorder_hb_call_t;

/**
 * For markorder-hb.h: if HarfBuzz might draw a mark in the buffer wrongly, shapes the buffer and
 * sets *shaped to 1. Otherwise, and after any error, the buffer is as it was, to be shaped as usual.
 */
markorder_status_t markorder_hb_intervene(const struct markorder_hb_call_t *call,
                                          int *shaped);

/* What earlier versions of markorder-hb.h are built on ----------------------------------------- */

/**
 * U+E0020 TAG SPACE. No mark is sorted or composed across it, and the caller of markorder_hb_plan
 * has HarfBuzz compose it away with the mark after it, so that it leaves no glyph.
 */
#define MARKORDER_HB_BARRIER 0xE0020

/** How a buffer is going to be shaped. */
typedef struct markorder_hb_run_t {
    /** The buffer's script. */
    markorder_script_t script;
    /** MARKORDER_NO_DOTTED_CIRCLE, or 0. */
    markorder_flags_t flags;
    /** The buffer's hb_direction_t. */
    uint32_t direction;
    /** The buffer's hb_buffer_cluster_level_t. */
    uint32_t cluster_level;
    /** Says whether the font has a glyph for a character. */
    int (*has_glyph)(void *context, uint32_t code_point);
    /** Gives the combining class that the buffer's Unicode functions have for a character. */
    unsigned int (*combining_class)(void *context, uint32_t code_point);
    /** Is passed to the two. */
    void *context;
} markorder_hb_run_t;

/** A character in a buffer, laid out as hb_glyph_info_t is. */
typedef struct markorder_hb_item_t {
    /** The character. */
    uint32_t code_point;
    /**
     * Ignored in the text. In the plan, 1 throughout a sequence whose marks are in another order
     * than HarfBuzz would have given them, and 0 elsewhere.
     */
    uint32_t reordered;
    /** The caller's cluster value. */
    uint32_t cluster;
    /** Ignored. */
    uint32_t reserved[2];
} markorder_hb_item_t;

/**
 * Writes the characters that HarfBuzz must be given in place of text[] for the
 * marks to come out in stacking order. Sets *out_len to 0 if it gets text[] right as it is.
 * This goes by order alone. markorder-hb.h also looks at the ink, and is the better choice.
 */
markorder_status_t markorder_hb_plan(const struct markorder_hb_run_t *run,
                                     const struct markorder_hb_item_t *text,
                                     size_t len,
                                     struct markorder_hb_item_t *out,
                                     size_t capacity,
                                     size_t *out_len);

#ifdef __cplusplus
}
#endif

#endif /* MARKORDER_H */
