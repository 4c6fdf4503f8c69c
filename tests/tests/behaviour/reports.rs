//! The text of failure reports, against `reports.snap`. `UPDATE_SNAPSHOTS=1` rewrites that file.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::fmt::Write;
use std::rc::Rc;

use relspec::featurescript::value;
use relspec::simula::{Class, Object};
use relspec::{Enumerated, Relate, assert_rel, check_rel, elementwise};
use relspec_tests::panic_of;

#[derive(Debug, Relate)]
struct Point {
    x: f64,
}

#[derive(Debug, Relate)]
struct Path {
    points: Vec<Point>,
}

#[derive(Relate)]
enum NoDebug {
    Empty,
    Named(String),
}

#[derive(Debug, Relate)]
#[relate(transparent)]
struct Metres(f64);

#[derive(Enumerated)]
enum Day {
    Mon,
    Tue,
}

#[derive(Class, Debug)]
struct Shape;
#[derive(Class, Debug)]
struct Circle(#[class(prefix)] Shape);

/// The report of each relation, which `assert_rel!` and `check_rel!` must word alike.
macro_rules! reports {
    ($([$($relation:tt)*])*) => {[$({
        let panic = panic_of(|| assert_rel!($($relation)*));
        let failure = check_rel!($($relation)*).unwrap_err();
        assert_eq!(failure.to_string(), format!("{}\n  at {}", panic.message, failure.location()));
        panic.message
    }),*].join("\n\n")};
}

fn base_reports() -> String {
    let (total, name, n, ready) = (0.300_000_1, "{name}", 12, false);
    let (long, other) = ("x".repeat(200) + "abc", "x".repeat(200) + "aXc");
    let path = |last| Path {
        points: [0.0, 1.0, 2.0, last].map(|x| Point { x }).into(),
    };
    let (one, two) = (
        BTreeMap::from([("a", vec![1])]),
        BTreeMap::from([("a", vec![1]), ("b", vec![])]),
    );
    reports! {
        [total = 0.3 && name <> ""]
        [0 <= n < 10, "n is {n}, not {{small}}"]
        [!(n.max(-1)>-5) || ready]
        [n = 1 || n = 2]
        [{ name } = format!("{{}}")]
        [0.1 + 0.2 <> 0.3]
        [0.1 + 0.2 <= 0.3]
        [2_f64.powi(-24) = -1e-30]
        [f32::NAN = f32::NAN]
        [long = other]
        [path(3.0) = path(3.5)]
        [Point { x: 0.1 + 0.2 } <> Point { x: 0.3 }]
        [Metres(2.0) < Metres(1.0)]
        [NoDebug::Empty = NoDebug::Named(String::new())]
        [NoDebug::Named("ab".into()) = NoDebug::Named("a".into())]
        [elementwise(&[1, 2]) = elementwise(&[1])]
        [elementwise(&one) = elementwise(&two)]
    }
}

fn other_reports() -> String {
    let (x, nothing): (Rc<dyn Object>, Option<Rc<Shape>>) = (Rc::new(Circle(Shape)), None);
    let (t, u, s) = (
        String::from("ab"),
        String::from("ab"),
        HashSet::from([9, 1, 5]),
    );
    let (map, cell) = (value!({a: [1, "x"]}), value!(new box(1)));
    reports! {
        [simula: x is Shape]
        [simula: Shape in Circle]
        [simula: nothing in Shape and true]
        [simula: t = u imp t == u]
        [simula: nothing =/= none]
        [simula: 0.1 + 0.2 eq 0.3]
        [chora: "\u{E000}" < "\u{10000}"]
        [chora: [104_u16, 0xD800] == "hi"]
        [modula2: s <= {1..4}]
        [modula2: s = {0..4_000_000_000_u32} - {5}]
        [modula2: (s = {}) OR (NOT (t.eq("AND(")) AND (1 = 2))]
        [modula2: 7 MOD 4 IN s + {20..22}]
        [modula2: Day::Tue < Day::Mon]
        [modula2: None::<Box<u8>> # NIL]
        [featurescript: map == {a: [1, 2]}]
        [featurescript: [1, 2] == vec![1]]
        [featurescript: cell == new box(1)]
        [featurescript: Day::Mon is number]
        [featurescript: map["a"][1] < 1]
        [featurescript: "Sun" as Day == Day::Mon]
    }
}

#[derive(Clone, Debug, PartialEq)]
struct Server {
    name: String,
    ports: Vec<u16>,
}

#[derive(PartialEq, Relate)]
#[relate(exact)]
struct Grid(u8);

impl std::fmt::Debug for Grid {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "1 0\n0 {}", self.0.min(2))
    }
}

/// Two values that differ never look the same.
fn alike_reports() -> String {
    let units = |last| [vec![120_u16; 90], vec![last]].concat();
    let (latin, cyrillic) = (
        BTreeMap::from([("pa", 1)]),
        BTreeMap::from([("p\u{430}", 1)]),
    );
    reports! {
        ["pa" = "p\u{430}"]
        ["one\ntwo" = "one\n two"]
        [chora: 'a' == '\u{430}']
        [chora: units(97) == units(98)]
        [modula2: {'a'} = {'\u{430}', ' '}]
        [featurescript: 0.1_f32 == 0.1_f64]
        [simula: 0.1_f32 = 0.1_f64]
        [simula: 16_777_217 <> 16_777_216_f32]
        [elementwise(&cyrillic) = elementwise(&latin)]
        [elementwise(&[Grid(1)]) = elementwise(&[Grid(2)])]
        [rust: Grid(2) == Grid(3)]
        [rust: Some(f64::NAN) == Some(f64::NAN)]
        [rust: "one\npa" == "one\np\u{430}"]
    }
}

#[derive(Clone, Debug, PartialEq)]
struct Host {
    name: &'static str,
    port: u16,
}

#[derive(Debug, PartialEq)]
struct Config {
    hosts: Vec<Host>,
    limits: HashMap<&'static str, u32>,
    motd: &'static str,
}

fn configs() -> [Config; 2] {
    let hosts = ["a", "b", "c", "d", "e", "f", "g"].map(|name| Host { name, port: 8443 });
    let config = |upload, motd| Config {
        hosts: hosts.to_vec(),
        limits: [("upload", upload), ("users", 5)].into(),
        motd,
    };
    let (mut built, mut expected) = (
        config(10, "Hello\nWelcome back\n"),
        config(25, "Hello\nWelcome\n"),
    );
    built.hosts.push(Host {
        name: "spare",
        port: 22,
    });
    expected.hosts[3].port = 9443;
    [built, expected]
}

fn tolerance_and_rust_reports() -> String {
    let servers: Vec<_> = (0..40)
        .map(|index| Server {
            name: format!("node {index}"),
            ports: vec![80, 443, 8080, 8443],
        })
        .collect();
    let (mut changed, mut shorter) = (servers.clone(), servers.clone());
    changed[31].ports[3] = 9443;
    shorter.remove(20);
    let ([built, expected], n, name) = (configs(), 12, "seven");
    let grid = vec![vec![1.0; 16]; 16];
    let mut warped = grid.clone();
    for (row, column, error) in [(0, 3, 1e-8), (2, 2, 1e-12), (13, 7, 0.5), (15, 0, 1e-6)] {
        warped[row][column] += error;
    }
    reports! {
        [1.0 = 1.001 within 1e-9 or 1e-6 relative or 4 ulps]
        [1.0_f32 <> 1.5 within 0.5]
        [f64::MAX = f64::INFINITY within 1 ulps]
        [Point { x: 1.0 } = Point { x: 2.0 } within 0.25 relative]
        [elementwise(&HashSet::from(['a'])) = elementwise(&HashSet::new())]
        [elementwise(&Ok::<u8, u8>(1)) = elementwise(&Err(1))]
        [rust: 3 < 2]
        [rust: servers == changed]
        [rust: servers == shorter]
        [rust: built == expected]
        [elementwise(&grid) = elementwise(&warped) within 1e-9]
        [rust: b"GET /index.html HTTP/1.1\r\n"[..] == b"GET /index.htm HTTP/1.1\r\n"[..]]
        [rust: "one\r\ntwo\nthree\nfour\nfive " == "one\ntwo\nthree\nfour\nfive\n"]
        [rust: n == 1 || n > 20 || servers.is_empty() || name == "x"]
        [rust: let Ok(n) = name.parse::<u8>() && 3 < n < 20]
    }
}

/// In a function of its own, since inside `reports!` no receiver is shown.
fn a_method_call() {
    let (log, wanted) = ("link reset by peer", "timed out");
    assert_rel!(log.contains(wanted));
}

#[test]
fn reports_match_their_snapshot() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/behaviour/reports.snap");
    let actual = [
        base_reports(),
        panic_of(a_method_call).message,
        other_reports(),
        alike_reports(),
        tolerance_and_rust_reports(),
    ]
    .join("\n\n")
        + "\n";
    if std::env::var_os("UPDATE_SNAPSHOTS").is_some() {
        std::fs::write(path, &actual).unwrap();
    }
    let expected = std::fs::read_to_string(path).unwrap();
    for (actual, expected) in actual.split("\n\n").zip(expected.split("\n\n")) {
        assert_eq!(actual, expected);
    }
    assert_eq!(actual.len(), expected.len());
}

#[test]
fn references_are_shown_by_class_and_address() {
    let (circle, pointer) = (Rc::new(Circle(Shape)), Box::new(1));
    let mut expected = String::new();
    write!(expected, "left: the Circle at {circle:p}\n    right: none").unwrap();
    assert!(
        check_rel!(simula: circle == none)
            .unwrap_err()
            .to_string()
            .contains(&expected)
    );
    assert!(
        check_rel!(modula2: pointer = NIL)
            .unwrap_err()
            .to_string()
            .contains(&format!("a pointer to {pointer:p}"))
    );
}

#[test]
fn a_megabyte_gives_a_short_report() {
    let (huge, many) = ("\u{E9}\n".repeat(400_000), vec![0.0; 200_000]);
    let reports = [
        check_rel!(huge = huge.clone() + "!"),
        check_rel!(elementwise(&many) <> elementwise(&many)),
        check_rel!(featurescript: {(huge): many} == {(huge): huge}),
    ];
    for report in reports.map(|outcome| outcome.unwrap_err().to_string()) {
        assert!(
            report.lines().count() <= 200 && report.len() < 20_000,
            "{report}"
        );
    }
}

#[test]
fn strings_of_several_lines_get_line_and_column_in_every_dialect() {
    let (a, b) = ("one\ntwo", "one\ntoo");
    let outcomes = [
        check_rel!(a = b),
        check_rel!(rust: a == b),
        check_rel!(simula: a = b),
        check_rel!(chora: a == b),
        check_rel!(featurescript: a == b),
    ];
    for report in outcomes.map(|outcome| outcome.unwrap_err().to_string()) {
        assert!(report.contains("(line 2, column 2)"), "{report}");
    }
}

#[test]
fn a_block_that_only_may_diverge_is_still_a_clause() {
    let ready = false;
    assert_eq!(
        check_rel!(true && { ready && unreachable!() })
            .unwrap_err()
            .clause(),
        "{ ready && unreachable!() }"
    );
}
