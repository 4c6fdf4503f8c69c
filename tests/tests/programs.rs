//! Small programs that must build and run, from `data/programs/`. A test is named for its line there.

#![allow(
    warnings,
    unsafe_code,
    clippy::all,
    clippy::pedantic,
    reason = "each program tries a corner of the language"
)]

macro_rules! files {
    ($($name:ident),*) => {$(
        mod $name {
            include!(concat!(env!("OUT_DIR"), "/", stringify!($name), ".rs"));
        }
    )*};
}
files!(corners, calls, with_std, with_drop_in);
