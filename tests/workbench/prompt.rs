//! `feed` and the progress bar in a pseudo-terminal.

use std::process::Command;

use rexpect::session::{PtySession, spawn_command};

use crate::{BINARY, Folder, assert_has};

/// Only so that a broken prompt cannot hang the run.
const PATIENCE_MS: u64 = 300_000;
/// What the line editor sends as it starts to read a line, and once it has one.
const READING: &str = "\x1b[?2004h";
const READ: &str = "\x1b[?2004l";

fn spawn(folder: &Folder, args: &[&str], no_color: &str) -> PtySession {
    let mut command = Command::new(BINARY);
    command.args(args).current_dir(&folder.0).env("TERM", "xterm").env("NO_COLOR", no_color);
    spawn_command(command, Some(PATIENCE_MS)).unwrap()
}

struct Prompt(PtySession);

impl Prompt {
    fn start(folder: &Folder, args: &[&str], no_color: &str) -> Self {
        let mut terminal = spawn(folder, &[&["feed"], args].concat(), no_color);
        terminal.exp_string(READING).unwrap();
        Self(terminal)
    }

    /// Sends keys, and returns the answer to the line.
    fn keys(&mut self, keys: &str) -> String {
        self.0.send(keys).unwrap();
        self.0.flush().unwrap();
        self.0.exp_string(READ).unwrap();
        self.0.exp_string(READING).unwrap()
    }

    fn say(&mut self, line: &str) -> String {
        self.keys(&format!("{line}\r"))
    }
}

#[test]
fn words_are_fed_questioned_and_taken_back() {
    let mut prompt = Prompt::start(&Folder::new(), &[], "1");
    assert_has(&prompt.say(":undo"), "no word to take back");
    assert_has(&prompt.say("Harry"), "DP needs theta, case");
    let answer = prompt.say("seemed");
    for part in ["IP", "seem gives", "trace stack: DP_i"] {
        assert_has(&answer, part);
    }
    assert!(!answer.contains("\x1b[0m"), "{answer:?}");
    assert_has(&prompt.say(":rivals"), "1. [IP DP_i");
    assert_has(&prompt.say(":rivals 1"), "trace stack: DP_i");
    assert_has(&prompt.say(":rivals 0"), "no analysis 0");
    let answer = prompt.say(":next");
    assert!(answer.lines().any(|line| line.starts_with("  I'") && line.contains(" to")), "{answer}");
    assert_has(&answer, "cannot end here");
    assert_has(&prompt.say(":why to"), "can go on with \"to\"");
    prompt.say("to");
    assert_has(&prompt.say("went"), "no analysis is left");
    assert_has(&prompt.say(":why"), "dies: ");
    assert_has(&prompt.say(":undo"), "2 to: ");
    assert_has(&prompt.say(":dance"), "no command");
    let answer = prompt.say("kiss Sally.") + &prompt.say("");
    assert_has(&answer, "released initial   [DP Sally]");
    assert_has(&answer, "accepted: Harry seemed to kiss Sally");
    prompt.0.send_control('d').unwrap();
    prompt.0.exp_eof().unwrap();
}

#[test]
fn lines_are_edited_and_recalled() {
    let mut prompt = Prompt::start(&Folder::new(), &[], "");
    let answer = prompt.keys("arry\x01H\r");
    assert!(answer.contains("0 Harry") && answer.contains("\x1b[0m"), "{answer:?}");
    prompt.keys("\x03");
    assert_has(&prompt.keys("\x1b[A\r"), "0 Harry");
}

#[test]
fn reload_reads_an_edited_lexicon_and_survives_a_broken_one() {
    let folder = Folder::with("mine.lex", "intransitive: gleep");
    let mut prompt = Prompt::start(&folder, &["--lexicon=mine.lex"], "1");
    assert_has(&prompt.say("Harry will gleep him ."), "no analysis is left");
    folder.write("mine.lex", "transitiv: gleep");
    assert_has(&prompt.say(":reload"), "mine.lex:1:");
    folder.write("mine.lex", "transitive: gleep");
    assert_has(&prompt.say(":reload"), "Reloaded");
    assert_has(&prompt.say(""), "accepted: Harry will gleep him");
}

#[test]
fn progress_shows_only_at_a_terminal() {
    let folder = Folder::with("long.suite", "Harry laughs.\n".repeat(500));
    assert_has(&spawn(&folder, &["test", "long.suite"], "1").exp_eof().unwrap(), "/500");
    assert_eq!(folder.run(&["test", "long.suite"]).errors, "");
}
