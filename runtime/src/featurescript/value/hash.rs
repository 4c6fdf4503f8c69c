//! Hashing that agrees with the internal order.
//!
//! The first parts go to the hasher as they are, and later ones as digests, which a shared part needs only once.
//! Where that changes depends on the value alone, never on what it shares.

use alloc::vec::Vec;
use core::hash::{Hash, Hasher};
use std::collections::HashMap;
use std::hash::DefaultHasher;

use super::Value;
use super::data::Data;
use super::parts::{Held, Parts, RECURSION, UNREMEMBERED};

fn hash_head<H: Hasher>(value: &Value, state: &mut H) {
    (value.tag, value.standard_type() as u8).hash(state);
    match &value.data {
        Data::Undefined => {}
        Data::Boolean(boolean) => boolean.hash(state),
        // Adding zero turns -0 into 0.
        Data::Number(number) => (number + 0.0).to_bits().hash(state),
        Data::Short(short) => short.as_bytes().hash(state),
        Data::Long(_, long) => long.len().hash(state),
        Data::Member(ordinal) => ordinal.hash(state),
        Data::Array(_, array) => array.0.len().hash(state),
        Data::Map(_, map) => map.0.len().hash(state),
        Data::Box(cell) => cell.serial.hash(state),
        Data::Builtin(builtin) => builtin.serial.hash(state),
        Data::Function(function) => {
            (function.definition.serial(), function.bound.0.len()).hash(state);
        }
    }
}

fn hash_text<H: Hasher>(value: &Value, state: &mut H) {
    if let Data::Long(_, long) = &value.data {
        state.write(long.as_bytes());
    }
}

#[derive(Default)]
struct Hashing<'a> {
    spent: usize,
    digests: Option<HashMap<usize, u64>>,
    open: Vec<(Held, Parts<'a>, DefaultHasher)>,
}

impl<'a> Hashing<'a> {
    fn hash<H: Hasher>(&mut self, value: &'a Value, state: &mut H, depth: usize) {
        hash_head(value, state);
        match Held::of(value) {
            None => hash_text(value, state),
            Some(held) if depth == RECURSION || self.spent > UNREMEMBERED => {
                state.write_u64(self.digest(value, held));
            }
            Some(held) => {
                self.spent += held.size;
                hash_text(value, state);
                Parts::of(value).for_each(|part| self.hash(part, state, depth + 1));
            }
        }
    }

    /// The digest if it is known, and otherwise starts on it.
    #[inline]
    fn enter(&mut self, value: &'a Value, held: Held) -> Option<u64> {
        let known = self
            .digests
            .as_ref()
            .filter(|_| held.is_shared)
            .and_then(|digests| digests.get(&held.address));
        if known.is_none() {
            let mut state = DefaultHasher::new();
            hash_text(value, &mut state);
            self.open.push((held, Parts::of(value), state));
        }
        known.copied()
    }

    #[inline]
    fn digest(&mut self, value: &'a Value, held: Held) -> u64 {
        let mut finished = self.enter(value, held);
        while let Some((held, parts, state)) = self.open.last_mut() {
            if let Some(digest) = finished.take() {
                state.write_u64(digest);
            }
            if let Some(part) = parts.next() {
                hash_head(part, state);
                match Held::of(part) {
                    Some(held) => finished = self.enter(part, held),
                    None => hash_text(part, state),
                }
            } else {
                finished = Some(state.finish());
                if held.is_shared {
                    self.digests
                        .get_or_insert_default()
                        .insert(held.address, state.finish());
                }
                self.open.pop();
            }
        }
        finished.unwrap_or_default()
    }
}

impl Hash for Value {
    fn hash<H: Hasher>(&self, state: &mut H) {
        Hashing::default().hash(self, state, 0);
    }
}
