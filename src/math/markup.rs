//! Text tagged with its meaning, which each front end styles in its own way.
//!
//! `$…$` is a formula, and `$$…$$` one on a line of its own. `[2|…]` is a value in the colour of role 2; in place of
//! the digit, `b` is strong, `m` muted, `f` faint and `x` struck out. A backslash makes the next character plain.

use super::escape;
use super::formula::Formula;

pub type Markup = String;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tone {
    Plain,
    Strong,
    Muted,
    Faint,
    Struck,
    Role(u8),
}

#[derive(Clone, Debug)]
pub enum Run {
    Words(Tone, String),
    Maths { formula: Formula, display: bool },
}

/// Text from a user, made safe to stand inside markup.
pub fn literal(text: &str) -> Markup {
    let mut out = String::new();
    for character in text.chars() {
        if matches!(character, '\\' | '$' | '[' | ']') {
            out.push('\\');
        }
        out.push(character);
    }
    out
}

pub fn role(role: usize, text: &str) -> Markup {
    format!("[{}|{text}]", role % 8)
}

pub fn parse(markup: &str) -> Vec<Run> {
    let mut runs = Vec::new();
    let (mut tone, mut words) = (Tone::Plain, String::new());
    let mut source = markup.chars().peekable();
    while let Some(character) = source.next() {
        if matches!(character, '$' | '[' | ']') && !words.is_empty() {
            runs.push(Run::Words(tone, std::mem::take(&mut words)));
        }
        match character {
            '\\' => words.extend(source.next()),
            ']' => tone = Tone::Plain,
            '[' => {
                tone = match source.next() {
                    Some(digit @ '0'..='7') => Tone::Role(digit as u8 - b'0'),
                    Some('m') => Tone::Muted,
                    Some('f') => Tone::Faint,
                    Some('x') => Tone::Struck,
                    _ => Tone::Strong,
                };
                source.next();
            }
            '$' => {
                let display = source.next_if_eq(&'$').is_some();
                let tex: String = source.by_ref().take_while(|next| *next != '$').collect();
                source.next_if(|_| display);
                runs.push(Run::Maths { formula: Formula::parse(&tex), display });
            }
            _ => words.push(character),
        }
    }
    if !words.is_empty() {
        runs.push(Run::Words(tone, words));
    }
    runs
}

pub fn html(markup: &str) -> String {
    let written = parse(markup).into_iter().map(|run| match run {
        Run::Maths { formula, display: true } => format!("<span class=\"display\">{}</span>", formula.html(true)),
        Run::Maths { formula, .. } => formula.html(false),
        Run::Words(Tone::Plain, words) => escape::xml(&words),
        Run::Words(Tone::Strong, words) => format!("<b>{}</b>", escape::xml(&words)),
        Run::Words(Tone::Role(role), words) => format!("<b class=\"role-{role}\">{}</b>", escape::xml(&words)),
        Run::Words(_, words) => format!("<span class=\"muted\">{}</span>", escape::xml(&words)),
    });
    written.collect()
}

pub fn latex(markup: &str) -> String {
    let written = parse(markup).into_iter().map(|run| match run {
        Run::Maths { formula, display: true } => format!("\n\\[ {} \\]\n", formula.latex()),
        Run::Maths { formula, .. } => format!("${}$", formula.latex()),
        Run::Words(Tone::Strong, words) => format!("\\textbf{{{}}}", escape::latex(&words)),
        Run::Words(_, words) => escape::latex(&words),
    });
    written.collect()
}

pub fn plain(markup: &str) -> String {
    let written = parse(markup).into_iter().map(|run| match run {
        Run::Maths { formula, display: true } => format!(" {} ", formula.plain()),
        Run::Maths { formula, .. } => formula.plain(),
        Run::Words(_, words) => words,
    });
    written.collect()
}
