//! Runs docs/tutorial.md. A block whose first line is `# NAME` is that file. In a `console` block each command
//! must print the lines below it, where `...` stands for any lines.

use std::path::Path;
use std::process::Command;

use crate::{BINARY, Folder};

fn matches(expected: &[&str], found: &[&str]) -> bool {
    match expected.split_first() {
        None => found.is_empty(),
        Some((&"...", rest)) => (0..=found.len()).any(|skipped| matches(rest, &found[skipped..])),
        Some((line, rest)) => found.first() == Some(line) && matches(rest, &found[1..]),
    }
}

#[test]
fn the_commands_print_what_the_tutorial_says() {
    let path =
        format!("{}:{}", Path::new(BINARY).parent().unwrap().display(), std::env::var("PATH").unwrap());
    let (folder, mut commands) = (Folder::new(), 0);
    for block in include_str!("../../docs/tutorial.md").split("```").skip(1).step_by(2) {
        let (kind, content) = block.split_once('\n').unwrap();
        if kind != "console" {
            folder.write(content.lines().next().unwrap().strip_prefix("# ").unwrap(), content);
            continue;
        }
        for exchange in format!("\n{content}").split("\n$ ").skip(1) {
            let lines: Vec<_> = exchange.lines().collect();
            let output = folder.execute(Command::new("sh").args(["-c", lines[0]]).env("PATH", &path));
            let found: Vec<_> = output.text.trim_end().lines().collect();
            assert!(
                output.status < 2 && matches(&lines[1..], &found),
                "$ {}\n{}{}",
                lines[0],
                output.text,
                output.errors
            );
            commands += 1;
        }
    }
    assert!(commands >= 5);
}
