//! Two small routines ported to Rust, with each condition as its original has it.

/// ```modula2
/// PROCEDURE HexValue(s: ARRAY OF CHAR; VAR n: CARDINAL): BOOLEAN;
/// VAR i: CARDINAL; ch: CHAR;
/// BEGIN
///   i := 0; n := 0;
///   WHILE (i <= HIGH(s)) AND (s[i] # 0C) DO
///     ch := CAP(s[i]);
///     IF ch IN {"0".."9"} THEN n := n * 10H + ORD(ch) - ORD(60C)
///     ELSIF (ch >= "A") & (ch <= "F") THEN n := n * 10H + ORD(ch) - 67B
///     ELSE RETURN FALSE
///     END;
///     IF n > 0FFFFH THEN RETURN FALSE END;
///     INC(i)
///   END;
///   RETURN i # 0
/// END HexValue;
/// ```
mod hex {
    use relspec::modula2::prelude::*;

    pub fn value(s: &[char], n: &mut u32) -> bool {
        let mut i = 0;
        *n = 0;
        while rel!((i <= HIGH(s)) AND (s[i] # 0C)) {
            let ch = CAP(s[i]);
            if rel!(ch IN {"0".."9"}) {
                *n = expr!(n * 10H + ORD(ch) - ORD(60C));
            } else if rel!((ch >= "A") & (ch <= "F")) {
                *n = expr!(n * 10H + ORD(ch) - 67B);
            } else {
                return false;
            }
            if rel!(n > 0FFFFH) {
                return false;
            }
            i += 1;
        }
        rel!(i # 0)
    }
}

/// ```simula
/// class Vehicle(weight); real weight;;
/// Vehicle class Lorry(load); real load;;
///
/// Boolean procedure MayCross(v, limit); ref(Vehicle) v; real limit;
///    MayCross := v =/= none and then
///       (if v in Lorry then v qua Vehicle.weight + v qua Lorry.load le limit
///        else v qua Vehicle.weight le limit);
/// ```
mod bridge {
    use relspec::simula::prelude::*;

    #[derive(Class)]
    pub struct Vehicle {
        pub weight: f64,
    }

    #[derive(Class)]
    pub struct Lorry {
        #[class(prefix)]
        pub vehicle: Vehicle,
        pub load: f64,
    }

    pub fn may_cross(v: Option<&dyn Object>, limit: f64) -> bool {
        rel!(v =/= none and then
            (if v in Lorry then v qua Vehicle.weight + v qua Lorry.load le limit
             else v qua Vehicle.weight le limit))
    }
}

fn main() {
    for (text, expected) in [
        ("1f", Some(31)),
        ("BEEF\0x", Some(48_879)),
        ("12345", None),
        ("1g", None),
    ] {
        let mut n = 0;
        let value = hex::value(&text.chars().collect::<Vec<_>>(), &mut n).then_some(n);
        println!("HexValue({text:?}) = {value:?}");
        assert_eq!(value, expected);
    }

    let (car, lorry) = (
        bridge::Vehicle { weight: 1.5 },
        bridge::Lorry {
            vehicle: bridge::Vehicle { weight: 7.0 },
            load: 4.0,
        },
    );
    let answers = [
        bridge::may_cross(Some(&car), 10.0),
        bridge::may_cross(Some(&lorry), 10.0),
        bridge::may_cross(None, 10.0),
    ];
    println!("MayCross of a car, a loaded lorry and none = {answers:?}");
    assert_eq!(answers, [true, false, false]);
}
