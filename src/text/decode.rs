//! The one place where the bytes of a file become text.

use std::path::Path;

use crate::{Error, Result};

/// Reads a whole text file.
pub(crate) fn read_file(path: &Path) -> Result<String> {
    let name = path.display().to_string();
    let bytes = std::fs::read(path).map_err(|e| Error::new(format!("cannot read {name}: {e}")))?;
    let (text, _, _) = encoding_rs::UTF_8.decode(&bytes);
    Ok(text.into_owned())
}
