//! The width and the colours of a terminal.

use std::fmt::Display;

use clap::builder::styling::{AnsiColor, Style};

use crate::Verdict;

/// Where text goes.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Screen {
    pub width: usize,
    pub coloured: bool,
}

impl Screen {
    fn paint(self, style: Style, text: impl Display) -> String {
        if self.coloured { format!("{style}{text}{style:#}") } else { text.to_string() }
    }

    pub fn strong(self, text: impl Display) -> String {
        self.paint(Style::new().bold(), text)
    }

    pub fn faint(self, text: impl Display) -> String {
        self.paint(Style::new().dimmed(), text)
    }

    pub fn good(self, text: impl Display) -> String {
        self.paint(AnsiColor::Green.on_default(), text)
    }

    pub fn open(self, text: impl Display) -> String {
        self.paint(AnsiColor::Yellow.on_default(), text)
    }

    pub fn alarming(self, text: impl Display) -> String {
        self.paint(AnsiColor::Red.on_default(), text)
    }

    pub fn verdict(self, verdict: Verdict) -> String {
        match verdict {
            Verdict::Accepted => self.good(verdict),
            Verdict::Rejected => self.alarming(verdict),
            Verdict::Undecided => self.open(verdict),
        }
    }
}
