//! Reads the user's source file, to learn what no token or type tells a macro about the code around its call.
//!
//! | file | does |
//! |---|---|
//! | `lexer.rs`, `token.rs`, `file.rs` | turn the text into a tree of tokens with positions |
//! | `fate/`, `choice.rs` | find what becomes of the value of an `expr!` |
//! | `variables/`, `pattern.rs`, `opaque.rs` | find the variables that a report may borrow |

mod choice;
mod fate;
mod file;
mod lexer;
mod opaque;
mod pattern;
mod token;
mod variables;

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};
use std::time::SystemTime;

use proc_macro2::{Ident, Span};

use crate::position::{line_and_column, local_file};
pub use fate::Tail;
use fate::{Names, Reader};
use file::File;
use variables::Variables;

/// Whether a report may borrow this variable. It is `false` wherever the file does not prove that harmless.
pub fn may_borrow(variable: &Ident) -> bool {
    locate(variable.span())
        .is_some_and(|(read, at)| read.variables().may_borrow(at, &variable.to_string()))
}

/// Whether the function around `token` has a variable of this name, or `None` if the file does not say.
pub fn has_variable(token: Span, name: &str) -> Option<bool> {
    let (read, at) = locate(token)?;
    read.variables().has_variable(at, name)
}

/// Whether the `expr!` call that one of these tokens is written in should leave its type open.
pub fn leaves_type_open(tokens: &[Span]) -> bool {
    tokens.iter().any(|token| {
        // A compiler too old to give positions cannot settle the set's type at once either.
        line_and_column(*token).is_none()
            || locate(*token).is_some_and(|(read, at)| read.fates().is_open_at(at))
    })
}

/// Whether the `expr!` call that this token is written in gives an arm, a block or a closure its value.
pub fn tail(token: Span) -> Option<Tail> {
    let (read, at) = locate(token)?;
    read.fates().tail_at(at)
}

/// A file, and what has been worked out from it.
struct ReadFile {
    /// Its length and the time of its last change.
    version: (u64, Option<SystemTime>),
    file: File,
    names: OnceLock<Names>,
    variables: OnceLock<Variables>,
}

impl ReadFile {
    fn fates(&self) -> Reader<'_> {
        Reader {
            file: &self.file,
            names: self.names.get_or_init(|| Names::of(&self.file)),
        }
    }

    fn variables(&self) -> &Variables {
        self.variables
            .get_or_init(|| Variables::of(&self.file.tokens))
    }
}

/// The file that a token is written in, and its first byte there. A compiler before 1.88 does not say.
fn locate(token: Span) -> Option<(Arc<ReadFile>, usize)> {
    let (line, column) = line_and_column(token)?;
    let read = read(local_file(token)?)?;
    let at = read.file.byte_at(line, column)?;
    // In a doctest before edition 2024, the file is the documented one but the line is that of the doctest.
    let is_there = read.file.has_at(at, &token.source_text()?);
    is_there.then_some((read, at))
}

/// A file is read once, since it may hold thousands of calls, and again if it changes under an editor.
fn read(path: PathBuf) -> Option<Arc<ReadFile>> {
    static FILES: Mutex<BTreeMap<PathBuf, Arc<ReadFile>>> = Mutex::new(BTreeMap::new());

    let metadata = std::fs::metadata(&path).ok()?;
    let version = (metadata.len(), metadata.modified().ok());
    let mut files = FILES.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(known) = files.get(&path).filter(|known| known.version == version) {
        return Some(Arc::clone(known));
    }
    let read = Arc::new(ReadFile {
        version,
        file: File::new(std::fs::read_to_string(&path).ok()?),
        names: OnceLock::new(),
        variables: OnceLock::new(),
    });
    files.insert(path, Arc::clone(&read));
    Some(read)
}
