//! How long a report may be.

/// The lines of a report, without the user's message.
pub const REPORT_LINES: usize = 200;
/// Those for values and differences. The rest are for headings, notes and clauses.
pub const LIST_LINES: usize = 170;
/// How many of the items that have only moved are listed. More would tell no more.
pub const SHOWN_MOVES: usize = 5;
/// A longer line is shown only around its differences.
pub const LINE_BYTES: usize = 2000;
/// A longer value is spread over several lines.
pub const WIDTH: usize = 100;
/// Two values this short are shown whole beside their differences, and never in colour.
pub const SMALL_BYTES: usize = 40;

/// What a report says once it has left something out.
pub const HOW_TO_LIFT: &str = if cfg!(feature = "std") {
    "some of this is left out; run with RELSPEC_REPORT=full to see it all"
} else {
    "some of this is left out; with the feature `std`, RELSPEC_REPORT=full shows it all"
};

/// The `usual` limit on a length, or next to none if the user has lifted those.
pub fn lifted(usual: usize) -> usize {
    #[cfg(feature = "std")]
    if std::env::var_os("RELSPEC_REPORT").is_some_and(|value| value == "full") {
        return usize::MAX / 4;
    }
    usual
}
