//! `unadjoin compile`: writes a grammar that `chart` reads.

use std::io::{self, Write};
use std::path::PathBuf;

use super::written;
use crate::text::read_file;
use crate::{Error, Result, compile};

/// Compile an HPSG or a context-free grammar to a lexicalised TAG
#[derive(clap::Args)]
#[command(after_help = "Examples:
  unadjoin compile hpsg english.tdl -o english.tag --explain
  unadjoin compile cfg adverbs.cfg --heads V,N -o adverbs.tag")]
pub(super) struct Args {
    /// What the source is
    #[arg(value_enum)]
    formalism: Formalism,
    /// The grammar to compile
    source: PathBuf,
    /// The `.tag` file to write; without it, and without --explain, the grammar goes to standard output
    #[arg(long, short, value_name = "G")]
    output: Option<PathBuf>,
    /// Show where each tree came from
    #[arg(long)]
    explain: bool,
    /// For cfg: the categories or words to take as heads, best first
    #[arg(long, value_name = "A,B", value_delimiter = ',')]
    heads: Vec<String>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Formalism {
    /// An HPSG in TDL
    Hpsg,
    /// A context-free grammar in NLTK's notation
    Cfg,
}

pub(super) fn run(args: &Args, out: &mut dyn Write) -> Result<bool> {
    let (file, text) = (args.source.display().to_string(), read_file(&args.source)?);
    let heads: Vec<_> = args.heads.iter().map(String::as_str).collect();
    let compiled = match args.formalism {
        Formalism::Cfg => compile::cfg(&file, &text, &heads)?,
        Formalism::Hpsg if heads.is_empty() => compile::hpsg(&file, &text)?,
        Formalism::Hpsg => {
            return Err(Error::new("--heads is for `compile cfg`; an HPSG declares its selectors"));
        }
    };
    // A closed standard error is no reason to stop.
    compiled.warnings().iter().for_each(|warning| _ = writeln!(io::stderr(), "warning: {warning}"));
    if let Some(path) = &args.output {
        if path.canonicalize().is_ok_and(|path| args.source.canonicalize().is_ok_and(|source| source == path))
        {
            return Err(Error::new(format!("the output would overwrite the source, {file}")));
        }
        std::fs::write(path, compiled.text())
            .map_err(|e| Error::new(format!("cannot write {}: {e}", path.display())))?;
        _ = writeln!(io::stderr(), "wrote {} trees to {}", compiled.tree_count(), path.display());
    }
    let shown = match (args.explain, &args.output) {
        (true, _) => compiled.explanation(),
        (false, None) => compiled.text(),
        (false, Some(_)) => "",
    };
    written(out.write_all(shown.as_bytes()).map(|()| true))
}
