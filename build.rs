//! Lists the files of `parameters/` and `lexicon/`, so that they are built into the binary.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn collect(folder: &Path, found: &mut Vec<PathBuf>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            collect(&path, found)?;
        } else if path.extension().is_some_and(|ending| ending == "lex" || ending == "par") {
            found.push(path);
        }
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut files = Vec::new();
    for folder in ["parameters", "lexicon"] {
        println!("cargo::rerun-if-changed={folder}");
        collect(Path::new(folder), &mut files)?;
    }
    files.sort();
    let root = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?);
    let mut code = String::from("&[\n");
    for file in files {
        let name = file.to_string_lossy().replace('\\', "/");
        writeln!(code, "({name:?}, include_str!({:?})),", root.join(&file))?;
    }
    fs::write(PathBuf::from(env::var("OUT_DIR")?).join("built_in.rs"), code + "]")?;
    println!("cargo::rustc-env=DEFAULT_LANGUAGE=english");
    Ok(())
}
