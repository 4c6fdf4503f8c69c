//! The differences between two trees of `Debug` output.

use alloc::vec::Vec;
use core::cmp::Ordering;

use super::align::{Pair, by_position};
use super::changes::by_hash;
use super::differences::Differences;
use super::path::{Path, Step};
use super::tree::Node;
use crate::scalar::Scalar;

/// `Option`'s and `serde_json`'s wrappers, which add nothing to a path.
const TRANSPARENT: [&str; 4] = ["Some", "Number", "String", "Bool"];

impl Differences<'_> {
    pub(super) fn nodes(&mut self, path: &Path<'_>, left: &Node<'_>, right: &Node<'_>) -> bool {
        if left.hash == right.hash && !left.has_nan {
            return true;
        }
        match left.brackets {
            "" if right.brackets.is_empty() => self.words(path, left, right),
            _ if (left.head, left.brackets) != (right.head, right.brackets) => {
                self.unequal(path, [left, right], &|_| {})
            }
            "[]" => self.lists(path, [&left.parts, &right.parts]),
            "{}" => self.entries(path, left, right),
            _ if left.parts.len() != right.parts.len() => {
                self.unequal(path, [left, right], &|_| {})
            }
            _ => left
                .parts
                .iter()
                .zip(&right.parts)
                .enumerate()
                .all(|(index, (one, other))| {
                    let is_transparent = left.parts.len() == 1 && TRANSPARENT.contains(&left.head);
                    let name = if is_transparent {
                        alloc::string::String::new()
                    } else {
                        alloc::format!("{index}")
                    };
                    self.nodes(&path.then(Step::Field(&name)), one, other)
                }),
        }
    }

    fn words(&mut self, path: &Path<'_>, left: &Node<'_>, right: &Node<'_>) -> bool {
        let are_whole = [left, right]
            .iter()
            .all(|node| node.head.parse::<i128>().is_ok());
        let number = |word: &str| match self.float_size? {
            4 if !are_whole => word.parse().ok().map(Scalar::F32),
            _ => word.parse().ok().map(Scalar::F64),
        };
        // Some types print several numbers with only spaces between them.
        let numbers =
            [left, right].map(|node| node.head.split(' ').map(number).collect::<Option<Vec<_>>>());
        if let ([Some(one), Some(other)], Some(measure)) = (numbers, self.measure) {
            if are_whole && (left.number == right.number || !measure.accepts(one[0], other[0])) {
                // Integers show as they print, and differ even where they round to one float.
                let goes_on = self.printed(path, left.head, right.head);
                self.rank(path, one[0], other[0]);
                return goes_on;
            } else if one.len() == other.len() {
                return one.into_iter().zip(other).all(|(one, other)| {
                    measure.accepts(one, other) || self.scalars(path, one, other)
                });
            }
        }
        match (left.string(), right.string()) {
            (Some(one), Some(other)) if one != other => {
                self.scalars(path, Scalar::Text(&one), Scalar::Text(&other))
            }
            _ if left.has_nan || right.has_nan => self.unequal(path, [left, right], &|details| {
                details.hint(Scalar::F64(f64::NAN), Scalar::F64(f64::NAN));
            }),
            _ => self.printed(path, left.head, right.head),
        }
    }

    fn lists(&mut self, path: &Path<'_>, sides: [&[Node<'_>]; 2]) -> bool {
        let number = |item: &Node<'_>| item.head.parse().map_or(Scalar::Name(""), Scalar::Integer);
        self.bytes(
            path,
            [
                &mut sides[0].iter().map(number),
                &mut sides[1].iter().map(number),
            ],
        );
        // Numbers that are close do not hash alike, so under a measure they go by position.
        let [left, right] =
            sides.map(|items| items.iter().map(|item| item.hash).collect::<Vec<_>>());
        let cost = |one: usize, other: usize| {
            let [one, other] = [&sides[0][one], &sides[1][other]];
            let alike = one
                .parts
                .iter()
                .zip(&other.parts)
                .filter(|(one, other)| one.hash == other.hash)
                .count();
            one.parts.len().max(other.parts.len()) - alike + usize::from(one.hash != other.hash)
        };
        let is_measured = self.float_size.is_some();
        let mut visit = |pair| match pair {
            Pair::Both(one, other) => self.nodes(
                &path.then(Step::Index(one)),
                &sides[0][one],
                &sides[1][other],
            ),
            Pair::Only(side, index) => {
                self.only(&path.then(Step::Index(index)), side, &sides[side][index])
            }
        };
        if is_measured {
            by_position([0..left.len(), 0..right.len()], &cost, &mut visit)
        } else {
            by_hash(&left, &right, &cost, &mut visit)
        }
    }

    /// The fields of a struct, the entries of a map or the members of a set.
    fn entries(&mut self, path: &Path<'_>, left: &Node<'_>, right: &Node<'_>) -> bool {
        let in_step = left
            .parts
            .iter()
            .map(|part| part.name().hash)
            .eq(right.parts.iter().map(|part| part.name().hash));
        let mut sides = [left, right].map(|side| {
            let mut parts: Vec<_> = side.parts.iter().collect();
            if side.is_struct() && !in_step {
                parts.sort_by(|one, other| one.name().order(other.name()));
            }
            parts.into_iter().peekable()
        });
        loop {
            let order = match sides.each_mut().map(|side| side.peek().copied()) {
                [Some(one), Some(other)] if one.name().hash == other.name().hash => Ordering::Equal,
                [Some(one), Some(other)] => one.name().order(other.name()),
                [one, other] => other.is_some().cmp(&one.is_some()),
            };
            let [one, other] = [
                sides[0].next_if(|_| order.is_le()),
                sides[1].next_if(|_| order.is_ge()),
            ];
            let Some(part) = one.or(other) else {
                return true;
            };
            let path = path.then(match part.key.as_deref() {
                Some(key) if left.is_struct() => Step::Field(key.head),
                Some(key) => Step::Key(key),
                None => Step::Field(""),
            });
            let goes_on = match one.zip(other) {
                Some((one, other)) => self.nodes(&path, one, other),
                None => self.only(&path, usize::from(one.is_none()), part),
            };
            if !goes_on {
                return false;
            }
        }
    }
}
