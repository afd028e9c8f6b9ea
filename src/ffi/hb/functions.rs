//! The table, with each function's type. `make header` writes it into `markorder-hb.h`. Programs have
//! it compiled in, so it may only grow at its end.

use crate::ffi::c_types::{c_char, c_int, c_uint, c_void};

/// A font, a buffer, a plan or a set of callbacks.
pub type Object = *mut c_void;
/// What a callback is given, or a function to destroy that, which is always null here.
pub type Data = *mut c_void;
pub type Bool = c_int;

type Property = unsafe extern "C" fn(Object, u32, Data) -> u32;
type Compose = unsafe extern "C" fn(Object, u32, u32, *mut u32, Data) -> Bool;
type Decompose = unsafe extern "C" fn(Object, u32, *mut u32, *mut u32, Data) -> Bool;
type LineTo = unsafe extern "C" fn(Object, Data, Object, f32, f32, Data);
type CubicTo = unsafe extern "C" fn(Object, Data, Object, f32, f32, f32, f32, f32, f32, Data);

/// `hb_feature_t`
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Feature {
    pub tag: u32,
    pub value: u32,
    pub start: c_uint,
    pub end: c_uint,
}

/// `hb_glyph_position_t`
#[repr(C)]
pub struct Position {
    pub advance: [i32; 2],
    pub offset: [i32; 2],
    _private: u32,
}

macro_rules! table {
    ($(#[$meta:meta])* $table:ident { $($name:ident: fn($($argument:ty),*) $(-> $result:ty)?,)* }) => {
        $(#[$meta])*
        #[repr(C)]
        pub struct $table {
            $(pub $name: unsafe extern "C" fn($($argument),*) $(-> $result)?,)*
        }

        impl $table {
            pub const NAMES: &[&str] = &[$(stringify!($name)),*];
        }
    };
}

table!(
    /// The start of the table.
    Shaping {
        hb_buffer_allocation_successful: fn(Object) -> Bool,
        hb_buffer_append: fn(Object, Object, c_uint, c_uint),
        hb_buffer_clear_contents: fn(Object),
        hb_buffer_create_similar: fn(Object) -> Object,
        hb_buffer_destroy: fn(Object),
        hb_buffer_get_cluster_level: fn(Object) -> c_uint,
        hb_buffer_get_content_type: fn(Object) -> c_uint,
        hb_buffer_get_direction: fn(Object) -> c_uint,
        hb_buffer_get_flags: fn(Object) -> c_uint,
        hb_buffer_get_glyph_infos: fn(Object, *mut c_uint) -> *mut c_void,
        hb_buffer_get_glyph_positions: fn(Object, *mut c_uint) -> *mut Position,
        hb_buffer_get_script: fn(Object) -> u32,
        hb_buffer_get_unicode_funcs: fn(Object) -> Object,
        hb_buffer_set_cluster_level: fn(Object, c_uint),
        hb_buffer_set_length: fn(Object, c_uint) -> Bool,
        hb_buffer_set_unicode_funcs: fn(Object, Object),
        hb_font_get_glyph_extents: fn(Object, u32, *mut [i32; 4]) -> Bool,
        hb_font_get_nominal_glyph: fn(Object, u32, *mut u32) -> Bool,
        hb_font_get_scale: fn(Object, *mut c_int, *mut c_int),
        hb_shape_full: fn(Object, Object, *const Feature, c_uint, *const *const c_char) -> Bool,
        hb_shape_plan_execute: fn(Object, Object, Object, *const Feature, c_uint) -> Bool,
        hb_unicode_combining_class: fn(Object, u32) -> c_uint,
        hb_unicode_compose: fn(Object, u32, u32, *mut u32) -> Bool,
        hb_unicode_decompose: fn(Object, u32, *mut u32, *mut u32) -> Bool,
        hb_unicode_general_category: fn(Object, u32) -> c_uint,
        hb_unicode_mirroring: fn(Object, u32) -> u32,
        hb_unicode_script: fn(Object, u32) -> u32,
        hb_unicode_funcs_create: fn(Object) -> Object,
        hb_unicode_funcs_destroy: fn(Object),
        hb_unicode_funcs_is_immutable: fn(Object) -> Bool,
        hb_unicode_funcs_set_combining_class_func: fn(Object, Property, Data, Data),
        hb_unicode_funcs_set_compose_func: fn(Object, Compose, Data, Data),
        hb_unicode_funcs_set_decompose_func: fn(Object, Decompose, Data, Data),
        hb_unicode_funcs_set_general_category_func: fn(Object, Property, Data, Data),
        hb_unicode_funcs_set_mirroring_func: fn(Object, Property, Data, Data),
        hb_unicode_funcs_set_script_func: fn(Object, Property, Data, Data),
    }
);

table!(
    /// Null, or left out, where HarfBuzz is built without outlines.
    Outlines {
        hb_draw_funcs_create: fn() -> Object,
        hb_draw_funcs_destroy: fn(Object),
        hb_draw_funcs_set_cubic_to_func: fn(Object, CubicTo, Data, Data),
        hb_draw_funcs_set_line_to_func: fn(Object, LineTo, Data, Data),
        hb_draw_funcs_set_move_to_func: fn(Object, LineTo, Data, Data),
        hb_font_draw_glyph: fn(Object, u32, Object, Data),
    }
);

table!(
    /// For the memory of a font, and for its colours. Programs that were built without these get
    /// only hard stacks mended, which needs neither.
    Fonts {
        hb_blob_destroy: fn(Object),
        hb_blob_get_length: fn(Object) -> c_uint,
        hb_face_reference_table: fn(Object, u32) -> Object,
        hb_font_get_face: fn(Object) -> Object,
        hb_font_get_parent: fn(Object) -> Object,
        hb_font_get_serial: fn(Object) -> c_uint,
        hb_font_get_user_data: fn(Object, *const u8) -> Data,
        hb_font_set_user_data: fn(Object, *const u8, Data, unsafe extern "C" fn(Data), Bool) -> Bool,
    }
);
