//! Works out the summary of an array or a map, and keeps it true.

use core::ops::ControlFlow::{self, Break, Continue};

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
fn of_container<'a>(size: usize, parts: impl Iterator<Item = &'a Value>) -> Summary<15> {
    let mut bytes = [0; 15];
    // Where it stops, the rest stays zero.
    let _ = write_container(&mut bytes.iter_mut(), size, parts);
    Summary(bytes)
}

/// The bytes of a summary that are still free.
type Room<'a> = core::slice::IterMut<'a, u8>;

fn write_container<'a>(
    room: &mut Room<'_>,
    size: usize,
    mut parts: impl Iterator<Item = &'a Value>,
) -> ControlFlow<()> {
    let size = u8::try_from(size).unwrap_or(u8::MAX);
    write(room, [size])?;
    if size == u8::MAX {
        return Break(());
    }
    parts.try_for_each(|part| write_part(room, part))
}

/// Breaks when the room runs out.
fn write(room: &mut Room<'_>, bytes: impl IntoIterator<Item = u8>) -> ControlFlow<()> {
    for byte in bytes {
        let Some(slot) = room.next() else {
            return Break(());
        };
        *slot = byte;
    }
    Continue(())
}

/// Breaks unless the bytes say all about the part, since only then may more follow.
#[inline]
fn write_part(room: &mut Room<'_>, part: &Value) -> ControlFlow<()> {
    if part.tag.is_some() {
        write(room, [u8::MAX])?;
        return Break(());
    }
    write(room, [part.standard_type() as u8])?;
    // UTF-8 has no 255, so adding one keeps zero free to end the string.
    let mut string = |bytes: &[u8]| write(room, bytes.iter().map(|byte| byte + 1).chain([0]));
    match &part.data {
        Data::Short(short) => string(short.as_bytes()),
        Data::Long(_, long) => string(long.as_bytes()),
        Data::Undefined => Continue(()),
        Data::Boolean(boolean) => write(room, [u8::from(*boolean)]),
        Data::Number(number) => {
            // These changes make the bits sort as the numbers do, and setting the sign makes 0 and -0 one.
            let bits = number.to_bits();
            let sortable = if *number < 0.0 { !bits } else { bits | 1 << 63 };
            write(room, sortable.to_be_bytes())
        }
        Data::Array(summary, _) | Data::Map(summary, _) => {
            write(room, summary.0)?;
            Break(())
        }
        _ => Break(()),
    }
}
