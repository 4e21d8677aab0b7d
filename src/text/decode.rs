//! The one place where the bytes of a file become text.
//!
//! A byte-order mark or the zero bytes of UTF-16 decide the encoding. Otherwise a line is UTF-8 if it can be,
//! and Windows-1252, which includes Latin-1, if that makes text of it. Accents are composed, and a no-break space
//! becomes a plain one.

use std::fs::File;
use std::io::{self, BufRead, BufReader};
use std::path::{Path, PathBuf};

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::bufread::MultiGzDecoder;
use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::{Error, Result};

/// The longest line of sentences, and the largest file that is read whole, in bytes.
const LINE_LIMIT: usize = 4 << 20;
const FILE_LIMIT: usize = 128 << 20;
/// How deep folders may nest, which also ends a cycle of links.
const FOLDER_DEPTH: usize = 32;

/// The lines of a file or stream, without their ends. A bad line is an error, and the next one follows.
pub(crate) struct Lines<'r> {
    reader: Box<dyn BufRead + 'r>,
    name: String,
    limit: usize,
    buffer: Vec<u8>,
    /// Whether the last line ended in a carriage return, so that a line feed may still belong to it.
    after_return: bool,
    broken: bool,
    pub number: usize,
}

impl<'r> Lines<'r> {
    /// Opens a file, or standard input for `-`.
    pub fn open(path: &Path) -> Result<Self> {
        if path == Path::new("-") {
            return Self::new(io::stdin().lock(), "standard input");
        }
        let name = path.display().to_string();
        Self::new(BufReader::new(File::open(path).map_err(|why| unreadable(&name, &why))?), &name)
    }

    pub fn new(reader: impl BufRead + 'r, name: &str) -> Result<Self> {
        let reader = decoded(reader).map_err(|why| unreadable(name, &why))?;
        let (name, buffer) = (name.to_owned(), Vec::new());
        Ok(Self { reader, name, limit: LINE_LIMIT, buffer, after_return: false, broken: false, number: 0 })
    }

    /// The next piece of text up to a byte for which `ends` holds, and whether a line ends there.
    pub fn next_until(&mut self, ends: impl Fn(u8) -> bool) -> Option<(Result<String>, bool)> {
        self.buffer.clear();
        let (mut length, mut end) = (0, None);
        while end.is_none() && !self.broken {
            let bytes = match self.reader.fill_buf() {
                Ok([]) => break,
                Ok(bytes) => bytes,
                Err(why) if why.kind() == io::ErrorKind::Interrupted => continue,
                Err(why) => {
                    self.broken = true;
                    return Some((Err(unreadable(&self.name, &why)), true));
                }
            };
            if std::mem::take(&mut self.after_return) && bytes[0] == b'\n' {
                self.reader.consume(1);
                continue;
            }
            let stop = bytes.iter().position(|&byte| byte == b'\n' || byte == b'\r' || ends(byte));
            let piece = &bytes[..stop.unwrap_or(bytes.len())];
            length += piece.len();
            if length <= self.limit {
                self.buffer.extend_from_slice(piece);
            }
            end = stop.map(|stop| bytes[stop]);
            let used = piece.len() + usize::from(end.is_some());
            self.reader.consume(used);
        }
        if end.is_none() && length == 0 {
            return None;
        }
        self.after_return = end == Some(b'\r');
        let text = match length > self.limit {
            true => Err(format!("the line is longer than {} MB", self.limit >> 20)),
            false => text_of(&self.buffer),
        };
        let text = text.map_err(|why| Error::on_line(&self.name, self.number + 1, why));
        let ends_line = end.is_none_or(|end| end == b'\n' || end == b'\r');
        self.number += usize::from(ends_line);
        Some((text, ends_line))
    }
}

impl Iterator for Lines<'_> {
    type Item = Result<String>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_until(|_| false).map(|(line, _)| line)
    }
}

fn unreadable(name: &str, why: &io::Error) -> Error {
    Error::new(format!("cannot read {name}: {why}"))
}

/// Undoes gzip and UTF-16, and drops a byte-order mark.
fn decoded<'r>(mut reader: impl BufRead + 'r) -> io::Result<Box<dyn BufRead + 'r>> {
    let mut reader: Box<dyn BufRead> = match reader.fill_buf()? {
        [0x1f, 0x8b, ..] => Box::new(BufReader::new(MultiGzDecoder::new(reader))),
        _ => Box::new(reader),
    };
    let encoding = match reader.fill_buf()? {
        [0xff, 0xfe, ..] | [1..=255, 0, 1..=255, 0, ..] => UTF_16LE,
        [0xfe, 0xff, ..] | [0, 1..=255, 0, 1..=255, ..] => UTF_16BE,
        start => {
            let mark = if start.starts_with(b"\xef\xbb\xbf") { 3 } else { 0 };
            reader.consume(mark);
            return Ok(reader);
        }
    };
    let transcoded = DecodeReaderBytesBuilder::new().encoding(Some(encoding)).strip_bom(true).build(reader);
    Ok(Box::new(BufReader::new(transcoded)))
}

fn text_of(bytes: &[u8]) -> Result<String, String> {
    let text = match std::str::from_utf8(bytes) {
        Ok(text) => text.to_owned(),
        // Broken UTF-8 is not another encoding.
        Err(_) if bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii()) => "\0".to_owned(),
        Err(_) => WINDOWS_1252.decode_without_bom_handling(bytes).0.into_owned(),
    };
    let guessed = std::str::from_utf8(bytes).is_err();
    if text.contains(|c: char| {
        c == '\0' || c == char::REPLACEMENT_CHARACTER || (guessed && c.is_control() && !c.is_whitespace())
    }) {
        return Err(
            "the line has bytes that cannot be decoded as text in UTF-8, UTF-16 or Windows-1252".to_owned()
        );
    }
    if text.is_ascii() {
        return Ok(text);
    }
    let text = text.replace(['\u{a0}', '\u{2007}', '\u{202f}'], " ");
    Ok(if is_nfc(&text) { text } else { text.nfc().collect() })
}

/// Reads a whole text file, with `\n` at the end of each line.
pub(crate) fn read_file(path: &Path) -> Result<String> {
    let mut text = String::new();
    for line in (Lines { limit: FILE_LIMIT, ..Lines::open(path)? }) {
        text.push_str(&line?);
        text.push('\n');
        if text.len() > FILE_LIMIT {
            return Err(Error::new(format!("{} is larger than {} MB", path.display(), FILE_LIMIT >> 20)));
        }
    }
    Ok(text)
}

/// The path itself if it is a file, or else the wanted files under it, in order.
pub(crate) fn files_under(path: &Path, wanted: &dyn Fn(&Path) -> bool) -> Result<Vec<PathBuf>> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let entries = walkdir::WalkDir::new(path).follow_links(true).max_depth(FOLDER_DEPTH).sort_by_file_name();
    let mut files = Vec::new();
    for entry in entries {
        let entry = entry.map_err(|why| Error::new(format!("cannot read {}: {why}", path.display())))?;
        if entry.file_type().is_file() && wanted(entry.path()) {
            files.push(entry.into_path());
        }
    }
    if files.is_empty() {
        return Err(Error::new(format!("{} holds no file of a kind that can be read here", path.display())));
    }
    Ok(files)
}
