// Every macro and derive, among items that shadow what a careless expansion would use.
// Each crate includes this after naming relspec `facade`.

#[allow(
    dead_code,
    non_camel_case_types,
    non_upper_case_globals,
    unused_macros,
    reason = "decoys"
)]
mod decoys {
    pub(crate) struct bool;
    pub(crate) struct usize;
    pub(crate) struct i32;
    pub(crate) struct f64;
    pub(crate) struct Some;
    pub(crate) struct None;
    pub(crate) struct Ok;
    pub(crate) struct Err;
    pub(crate) struct Option;
    pub(crate) struct Result;
    pub(crate) const left: u8 = 0;
    pub(crate) const right: u8 = 0;
    pub(crate) const other: u8 = 0;
    pub(crate) const value: u8 = 0;
    pub(crate) mod core {}
    pub(crate) mod std {}
}
#[allow(unused_imports, clippy::wildcard_imports, reason = "decoys")]
use self::decoys::*;

#[derive(facade::Relate)]
#[relate(crate = facade)]
enum Reading {
    Missing,
    #[allow(dead_code, reason = "it only has to compile")]
    Other(
        #[relate(exact)] u16,
        #[relate(by = ::core::cell::Cell::get)] ::core::cell::Cell<f32>,
    ),
    Level(f32, [Metres; 1]),
}

#[derive(facade::Relate)]
#[relate(crate = facade, transparent)]
struct Metres(f32);

#[derive(facade::Enumerated)]
#[enumerated(crate = facade)]
enum Day {
    Mon,
    Tue,
}

#[derive(facade::simula::Class)]
#[class(crate = facade)]
struct Shape;

#[derive(facade::simula::Class)]
#[class(crate = facade)]
struct Circle(#[class(prefix)] Shape, u8);

#[derive(facade::featurescript::Tag)]
#[tag(crate = "facade")]
struct Length;

facade::const_assert_rel!(1 < 2 <= 2 && "a" != "b" && true, "a message");
facade::const_assert_rel!(modula2: -(7 DIV 2) + 6_i8 IN {1, 3..5} - {4});

/// Runs every macro.
///
/// # Errors
///
/// If `count` is above 1.
#[allow(
    clippy::result_large_err,
    reason = "without `alloc`, a failure holds its text"
)]
pub fn everything(count: u8) -> ::core::result::Result<(), facade::Failure> {
    let (circle, mut grid) = (Circle(Shape, count), [[0_u8; 2]; 2]);
    let level = |height| Reading::Level(height, [Metres(1.0)]);
    facade::assert_rel!(0 < count <= 3 && level(0.1 + 0.2) = level(0.3) && !(level(1.0) = Reading::Missing), "{}", count);
    facade::assert_rel!(simula: circle in Shape and circle =/= none and circle.1 gt 0.5 imp "a" =/= notext eqv TRUE);
    facade::assert_rel!(level(1.0) = level(1.5) within 0.5 or 4 ulps && facade::is_defined!(< for Metres));
    facade::assert_rel!(0.0 <= 1.1 <= 1.0 within 0.5 && [0.5] = [0.4] within 1 or both nan && count = 2 within 2);
    facade::rust::prelude::assert_rel!((count, 'a') != (9, 'a'));
    facade::rust::prelude::assert_rel!(let 1..=9 = count && let [[corner, _], _] = grid && (corner > 9 || count > 0));
    facade::assert_rel!(simula: if circle qua Circle.1 > 0 then 1.5_f32 / 0.5_f32 = 3 else false);
    facade::debug_assert_rel!(chora: -1 < count && Day::Mon != Day::Tue);
    facade::modula2::expr!(grid[1, 0] := count);
    facade::modula2::expr!(grid[1, 0] := grid[1, 0] + 0H);
    facade::assert_rel!(modula2: (grid[1, 0] MOD 2 IN {1, 3..5} + {}) & (Day::Mon < Day::Tue) & NOT ({} # {}));
    facade::assert_rel!(facade::rel!(Metres(1.0) < Metres(2.0)) && facade::const_rel!(count <> 0));
    facade::assert_rel!(
        facade::try_rel!(featurescript: grid == [[0, 0], [count, 0.0]] && !(inf is Length)).is_ok()
    );
    facade::let_rel!(::core::option::Option::Some(mut row) = grid.last().copied() && row.len() == 2 && let [first, _] = row);
    row[0] += 1;
    facade::assert_rel!(!row.contains(&first) || row.as_slice().len() = row.len());
    let (word, letter) = ("ab", 'a');
    let later = || facade::assert_rel!(word.contains(letter));
    later();
    facade::drop_in::assert!(grid[0].starts_with(&[0]) && first < row[0], "{}", count);
    facade::drop_in::debug_assert!(first < row[0]);
    facade::drop_in::assert_eq!(row.len(), 2);
    facade::drop_in::assert_ne!(row, grid[1], "{}", count);
    facade::drop_in::debug_assert_eq!(first + 1, row[0]);
    facade::drop_in::debug_assert_ne!(first, row[0]);
    facade::check_rel!(featurescript: undefined != count && count < 2, "{} too many", count - 1)
}

#[cfg(test)]
#[::core::prelude::v1::test]
fn every_macro_works() {
    let report = ::std::format!("{:?}", everything(3));
    ::std::assert!(
        report.contains("count < 2 is false\n     left: 3\n    right: 2\n  message: 2 too many"),
        "{}",
        report
    );
}
