//! For `judge --adapter`: shapes through the plugin. With `--alone`, for `judge --alone`: without it.

mod protocol;

fn main() -> protocol::Result {
    match std::env::args().any(|argument| argument == "--alone") {
        true => protocol::serve(harfrust::shape),
        false => protocol::serve(markorder_harfrust::shape),
    }
}
