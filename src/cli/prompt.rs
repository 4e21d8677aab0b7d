//! `unadjoin feed` at a terminal: reads lines, and runs the commands among them.

use std::io::{self, Write};

use rustyline::DefaultEditor;
use rustyline::error::ReadlineError;

use super::session::Session;
use super::{complain, screen, written};
use crate::{Error, GrammarBuilder, Result};

const HELP: &str = "\
Type words to feed them. An empty line ends the sentence.
  :undo [N]   take back the last word, or N words
  :rivals     list the analyses that are kept; :rivals N draws one
  :why        say why the sentence failed, or which readings the last word killed
  :why WORD   say what WORD would do to each reading, without feeding it
  :next       show what could come next
  :reload     read the lexicon and parameter files again, and feed the same words
  :new        drop the sentence, as Ctrl-C does
  :help       show this list
  :quit       leave, as Ctrl-D does";

const COMMANDS: [&str; 8] = ["undo", "rivals", "why", "next", "reload", "new", "help", "quit"];

enum Next {
    Line,
    Reload,
    Quit,
}

pub(super) fn run(builder: &GrammarBuilder, out: &mut dyn Write) -> Result<bool> {
    let unreadable = |why: ReadlineError| Error::new(format!("cannot read the terminal: {why}"));
    let (mut grammar, mut editor) = (builder.build()?, DefaultEditor::new().map_err(unreadable)?);
    let mut words = Vec::new();
    let mut shown = writeln!(out, "Type words to feed them, an empty line to end the sentence, or :help.");
    loop {
        let mut session = Session::new(&grammar, screen());
        shown = shown.and_then(|()| session.restore(&words, out));
        let reloaded = loop {
            if let Err(why) = shown.and_then(|()| out.flush()) {
                return written(Err(why));
            }
            let next = match editor.readline(&session.prompt()) {
                Ok(line) => {
                    editor.add_history_entry(&line).map_err(unreadable)?;
                    session.screen = screen();
                    obey(line.trim(), &mut session, out)
                }
                Err(ReadlineError::Interrupted) => obey(":new", &mut session, out),
                Err(ReadlineError::Eof) => Ok(Next::Quit),
                Err(ReadlineError::Io(why)) if why.kind() == io::ErrorKind::InvalidData => {
                    writeln!(out, "The line is not UTF-8.").map(|()| Next::Line)
                }
                Err(why) => return Err(unreadable(why)),
            };
            match next {
                Ok(Next::Quit) => return Ok(true),
                Ok(Next::Reload) => match builder.build() {
                    Ok(reloaded) => break reloaded,
                    Err(error) => {
                        complain(&error);
                        shown = writeln!(out, "The grammar stays as it was.");
                    }
                },
                other => shown = other.map(drop),
            }
        };
        words = session.into_words();
        grammar = reloaded;
        shown = writeln!(out, "Reloaded.");
    }
}

/// A command may be shortened to its first letters. A colon before anything but a letter is punctuation.
fn obey(line: &str, session: &mut Session<'_>, out: &mut dyn Write) -> io::Result<Next> {
    let Some(command) = line.strip_prefix(':').filter(|rest| rest.starts_with(char::is_alphabetic)) else {
        return if line.is_empty() { session.end(out) } else { session.feed(line, out) }.map(|()| Next::Line);
    };
    let (name, argument) = command.split_once(char::is_whitespace).unwrap_or((command, ""));
    let argument = argument.trim();
    match (COMMANDS.into_iter().find(|known| known.starts_with(name)), argument, argument.parse()) {
        (Some("undo"), "", _) => session.undo(1, out)?,
        (Some("undo"), _, Ok(count)) => session.undo(count, out)?,
        (Some("rivals"), "", _) => session.rivals(out)?,
        (Some("rivals"), _, Ok(number)) => session.rival(number, out)?,
        (Some("why"), "", _) => session.why(out)?,
        (Some("why"), word, _) => session.what_if(word, out)?,
        (Some("next"), "", _) => session.continuations(out)?,
        (Some("reload"), "", _) => return Ok(Next::Reload),
        (Some("new"), "", _) => session.restore(&[], out)?,
        (Some("help"), ..) => writeln!(out, "{HELP}")?,
        (Some("quit"), "", _) => return Ok(Next::Quit),
        _ => writeln!(out, "There is no command `{line}`; :help lists them.")?,
    }
    Ok(Next::Line)
}
