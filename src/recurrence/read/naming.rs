//! Gives letters their meaning: which name is T, which is n, and how `cnlogn` comes apart.

use super::lexer::{Kind, Token};
use crate::recurrence::Names;
use crate::recurrence::term::Function;

const CONDITION_WORDS: [&str; 16] = [
    "if",
    "for",
    "when",
    "where",
    "with",
    "and",
    "otherwise",
    "else",
    "given",
    "assume",
    "assuming",
    "whenever",
    "base",
    "is",
    "using",
    "via",
];

/// A word that `letters` begins with, and its length.
fn known_word(letters: &str) -> Option<(usize, Kind)> {
    let constant = |name: &str| Kind::Constant(format!("\\{name}"));
    let words = [
        ("log", Kind::Log { natural: false }),
        ("lg", Kind::Log { natural: false }),
        ("ln", Kind::Log { natural: true }),
        ("exp", Kind::Exp),
        ("sqrt", Kind::Named(Function::Sqrt)),
        ("root", Kind::Named(Function::Sqrt)),
        ("floor", Kind::Named(Function::Floor)),
        ("ceiling", Kind::Named(Function::Ceiling)),
        ("ceil", Kind::Named(Function::Ceiling)),
        ("sin", Kind::Named(Function::Sin)),
        ("cos", Kind::Named(Function::Cos)),
        ("theta", Kind::Named(Function::Theta)),
        ("bigtheta", Kind::Named(Function::Theta)),
        ("omega", Kind::Named(Function::Omega)),
        ("bigo", Kind::Named(Function::BigO)),
        ("constant", Kind::Constant("c".into())),
        ("const", Kind::Constant("c".into())),
        ("pi", constant("pi")),
        ("alpha", constant("alpha")),
        ("beta", constant("beta")),
        ("epsilon", constant("varepsilon")),
        ("varepsilon", constant("varepsilon")),
    ];
    let lower = letters.to_ascii_lowercase();
    words.into_iter().find(|(word, _)| lower.starts_with(word)).map(|(word, kind)| (word.len(), kind))
}

fn takes_argument(next: Option<&Token>) -> bool {
    matches!(next.map(|token| &token.kind), Some(Kind::Open('(' | '[' | '{' | '⌊' | '⌈') | Kind::Sign('_')))
}

/// The name on the left side; without one, the likeliest letter that is called.
fn function_name(tokens: &[Token]) -> String {
    let called = |tokens: &'_ [Token]| -> Vec<String> {
        let words =
            tokens.windows(2).filter(|pair| takes_argument(pair.get(1))).filter_map(|pair| match &pair[0].kind {
                Kind::Word(word) if known_word(word).is_none() && !word.eq_ignore_ascii_case("o") => Some(word.clone()),
                _ => None,
            });
        words.collect()
    };
    let all = called(tokens);
    let left =
        tokens.iter().position(|token| matches!(token.kind, Kind::Relation { .. })).map(|at| called(&tokens[..at]));
    let repeated =
        |name: &&String| all.iter().filter(|other| other.to_lowercase().ends_with(&name.to_lowercase())).count() > 1;
    let last_letters: Vec<char> = all.iter().filter_map(|word| word.chars().last()).collect();
    let likely = |test: fn(&char) -> bool| last_letters.iter().copied().find(test).map(String::from);
    let on_left = left.unwrap_or_default();
    (on_left.iter().find(repeated).cloned())
        .or_else(|| likely(|letter| *letter == 'T'))
        .or_else(|| on_left.first().cloned())
        .or_else(|| likely(|letter| letter.is_ascii_uppercase() || matches!(letter, 't' | 'f')))
        .unwrap_or_else(|| "T".into())
}

fn split_word(word: &str, start: usize, function: &str, next: Option<&Token>) -> Vec<Token> {
    let whole = |kind| vec![Token { kind, span: start..start + word.len() }];
    if CONDITION_WORDS.iter().any(|known| known.eq_ignore_ascii_case(word)) && word != function {
        return whole(Kind::Condition);
    }
    let (mut pieces, mut at, mut lone_letters) = (Vec::new(), 0, 0);
    while at < word.len() {
        let rest = &word[at..];
        let is_called = rest == function || rest.eq_ignore_ascii_case(function) && function.eq_ignore_ascii_case("t");
        let (length, kind) = match known_word(rest) {
            _ if is_called && (takes_argument(next) || rest == function) => {
                (rest.len(), Kind::Named(Function::Recurse))
            }
            Some(known) => known,
            None if rest.eq_ignore_ascii_case("o") && takes_argument(next) => (1, Kind::Named(Function::BigO)),
            None => {
                lone_letters += usize::from(!rest.starts_with(['n', 'N']));
                (1, Kind::Constant(rest[..1].into()))
            }
        };
        pieces.push(Token { kind, span: start + at..start + at + length });
        at += length;
    }
    let is_word = lone_letters > 2
        || ["min", "as", "by", "of", "to", "in", "or", "the"].contains(&word.to_ascii_lowercase().as_str());
    if is_word { whole(Kind::Word(word.into())) } else { pieces }
}

/// n if it is used at all, and otherwise the first letter that T is called with.
fn variable(tokens: &[Token]) -> char {
    let first_call = tokens.iter().position(|token| token.kind == Kind::Named(Function::Recurse)).unwrap_or(0);
    let letters = tokens.iter().enumerate().filter_map(|(at, token)| match &token.kind {
        Kind::Constant(name) if name.len() == 1 => name.chars().next().map(|letter| (at, letter)),
        _ => None,
    });
    let letters: Vec<(usize, char)> = letters.collect();
    let alone_in_call = letters.iter().find(|(at, _)| {
        *at == first_call + 2 && matches!(tokens.get(at + 1), Some(Token { kind: Kind::Close(_), .. }))
    });
    let fallback = || {
        letters
            .iter()
            .find(|(_, letter)| letter.eq_ignore_ascii_case(&'n'))
            .or(letters.iter().find(|(at, _)| *at > first_call))
    };
    alone_in_call.or_else(fallback).map_or('n', |(_, letter)| *letter)
}

pub fn resolve(raw: &[Token]) -> (Names, Vec<Token>) {
    let function = function_name(raw);
    let mut tokens = Vec::new();
    for (at, token) in raw.iter().enumerate() {
        match &token.kind {
            Kind::Word(word) => {
                tokens.extend(split_word(word, token.span.end.saturating_sub(word.len()), &function, raw.get(at + 1)))
            }
            _ => tokens.push(token.clone()),
        }
    }
    let variable = variable(&tokens);
    for token in &mut tokens {
        match &token.kind {
            Kind::Constant(name) if name.eq_ignore_ascii_case(&variable.to_string()) => token.kind = Kind::Size,
            Kind::Constant(name) if name.eq_ignore_ascii_case("x") => token.kind = Kind::Sign('*'),
            _ => {}
        }
    }
    (Names { function, variable }, tokens)
}
