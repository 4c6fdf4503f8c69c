//! Works out the summary of an array or a map, and keeps it true.

use super::Value;
use super::data::{Array, Data, Map};
use super::summary::Summary;

impl Array {
    #[inline]
    pub fn summary(&self) -> Summary<15> {
        of_container(self.0.len(), self.0.iter())
    }
}

impl Map {
    #[inline]
    pub fn summary(&self) -> Summary<15> {
        of_container(self.0.len(), self.0.iter().flat_map(<[&Value; 2]>::from))
    }
}

/// Access to change an array or a map. It brings the summary up to date when it ends, even by a panic.
pub struct Changing<'a>(pub &'a mut Data);

impl Drop for Changing<'_> {
    #[inline]
    fn drop(&mut self) {
        match self.0 {
            Data::Array(summary, array) => *summary = array.summary(),
            Data::Map(summary, map) => *summary = map.summary(),
            _ => {}
        }
    }
}

/// The size of an array or a map, then its parts until one does not fit whole.
fn of_container<'a>(size: usize, mut parts: impl Iterator<Item = &'a Value>) -> Summary<15> {
    let mut bytes = [0; 15];
    let mut room = bytes.iter_mut();
    let size = u8::try_from(size).unwrap_or(u8::MAX);
    write(&mut room, [size]);
    if size < u8::MAX {
        parts.all(|part| write_part(&mut room, part));
    }
    Summary(bytes)
}

type Room<'a> = core::slice::IterMut<'a, u8>;

/// Gives whether all of them fitted.
fn write(room: &mut Room<'_>, bytes: impl IntoIterator<Item = u8>) -> bool {
    bytes
        .into_iter()
        .all(|byte| room.next().map(|slot| *slot = byte).is_some())
}

/// Gives whether the bytes say all about the part, since only then may more follow.
#[inline]
fn write_part(room: &mut Room<'_>, part: &Value) -> bool {
    if part.tag.is_some() {
        write(room, [u8::MAX]);
        return false;
    }
    write(room, [part.standard_type() as u8]);
    // UTF-8 has no 255, so adding one keeps zero free to end the string.
    let mut string = |bytes: &[u8]| write(room, bytes.iter().map(|byte| byte + 1).chain([0]));
    match &part.data {
        Data::Short(short) => string(short.as_bytes()),
        Data::Long(_, long) => string(long.as_bytes()),
        Data::Undefined => true,
        Data::Boolean(boolean) => write(room, [u8::from(*boolean)]),
        Data::Number(number) => {
            // Adding zero turns -0 into 0, and these flips make the bits sort as the numbers do.
            let bits = (number + 0.0).to_bits();
            write(
                room,
                if *number < 0.0 { !bits } else { bits | 1 << 63 }.to_be_bytes(),
            )
        }
        Data::Array(summary, _) | Data::Map(summary, _) => {
            write(room, summary.0);
            false
        }
        _ => false,
    }
}
