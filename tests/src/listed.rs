//! A failure's differences as short lines. The downstream crate `json` includes this file too.

use relspec::Failure;

/// Each as `path left | right`, with `-` for a side that lacks it.
///
/// # Panics
///
/// If the outcome is no failure.
#[must_use]
#[track_caller]
pub fn differences(outcome: Result<(), Failure>) -> Vec<String> {
    let failure = outcome.unwrap_err();
    let listed = failure.differences().iter();
    listed
        .map(|one| {
            format!(
                "{} {} | {}",
                one.path(),
                one.left().unwrap_or("-"),
                one.right().unwrap_or("-")
            )
        })
        .collect()
}
