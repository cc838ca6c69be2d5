//! Characters to tokens with spans. LaTeX, Unicode and ASCII spellings of one thing give one token.

use super::spelling::{problem_number, simplified};
use super::{Span, fault};
use crate::input::Fault;
use crate::input::number;
use crate::math::Number;
use crate::recurrence::Side;
use crate::recurrence::term::Function;

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Literal(Number),
    /// A run of letters. After naming, only a word that is not mathematics.
    Word(String),
    Size,
    Constant(String),
    Named(Function),
    Log {
        natural: bool,
    },
    Exp,
    Frac,
    /// One of `+ - * / ^ _ !`.
    Sign(char),
    Open(char),
    Close(char),
    Relation {
        side: Side,
        strict: bool,
    },
    /// Ends a clause. A soft one, such as a line break, does not where an operator stands beside it.
    Break {
        soft: bool,
    },
    /// A word such as `if` or `where`, which begins a clause that may be prose.
    Condition,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
}

struct Lexer<'a> {
    text: Vec<(char, usize)>,
    at: usize,
    notes: &'a mut Vec<String>,
    /// For each open brace, whether it only wraps text, as in `\text{if}`.
    braces: Vec<bool>,
    /// The digits still to come that LaTeX takes one at a time, as in `\frac12`.
    lone_digits: u8,
}

impl Lexer<'_> {
    fn peek(&self, ahead: usize) -> char {
        self.text.get(self.at + ahead).map_or('\0', |(character, _)| *character)
    }

    fn take_while(&mut self, test: impl Fn(char) -> bool) -> String {
        let run: String =
            self.text[self.at..].iter().map(|(character, _)| *character).take_while(|next| test(*next)).collect();
        self.at += run.chars().count();
        run
    }

    fn skip_group(&mut self) -> String {
        self.take_while(char::is_whitespace);
        if self.peek(0) != '{' {
            return String::new();
        }
        let group = self.take_while(|next| next != '}');
        self.at = (self.at + 1).min(self.text.len());
        group
    }

    fn literal(&mut self) -> Result<Kind, String> {
        if self.lone_digits > 0 && self.peek(0).is_ascii_digit() {
            self.at += 1;
            return Ok(Kind::Literal(number::whole(&self.text[self.at - 1].0.to_string(), 10)));
        }
        let mut text = self.take_while(|next| next.is_ascii_digit());
        while matches!(self.peek(0), '.' | ',' | 'e') && self.peek(1).is_ascii_digit() && !text.contains('e') {
            let mark = self.peek(0);
            let after_equals = self.text[..self.at]
                .iter()
                .rev()
                .map(|(before, _)| *before)
                .find(|before| !"0123456789, ".contains(*before));
            // `n = 0,1` lists sizes.
            if mark != 'e' && text.contains('.')
                || mark == ','
                    && after_equals == Some('=')
                    && !self.text[self.at..].iter().any(|(next, _)| *next == '(')
            {
                break;
            }
            self.at += 1;
            let digits = self.take_while(|next| next.is_ascii_digit());
            match mark {
                ',' if digits.len() == 3 && text != "0" => {}
                ',' => {
                    self.notes.push(format!("{text},{digits} is read as {text}.{digits}"));
                    text.push('.');
                }
                _ => text.push(mark),
            }
            text += &digits;
        }
        let value = number::read(&text, '.').ok().filter(|value| value.to_f64() <= super::MAX_VALUE);
        value
            .map(Kind::Literal)
            .ok_or_else(|| "This number is past the limit of 10^30, or has over 100 decimals.".into())
    }

    fn command(&mut self) -> Result<Option<Kind>, String> {
        let name = self.take_while(|next| next.is_ascii_alphabetic());
        let symbol = match name.as_str() {
            "" if matches!(self.peek(0), '{' | '}') => return Ok(None),
            "" => {
                self.at = (self.at + 1).min(self.text.len());
                return Ok(None);
            }
            "left" | "right" | "big" | "Big" | "bigl" | "bigr" | "Bigl" | "Bigr" | "bigg" | "Bigg" | "biggl"
            | "biggr" | "displaystyle" | "textstyle" | "rm" | "nonumber" => return Ok(None),
            "text" | "textrm" | "textit" | "mbox" | "mathrm" | "mathit" | "mathbf" | "mathcal" | "mathsf"
            | "operatorname" => {
                self.take_while(char::is_whitespace);
                if self.peek(0) == '{' {
                    self.at += 1;
                    self.braces.push(true);
                }
                return Ok(None);
            }
            "begin" | "end" | "tag" | "label" | "hspace" => {
                if self.skip_group() == "{array" && name == "begin" {
                    self.skip_group();
                }
                '\n'
            }
            "frac" | "dfrac" | "tfrac" | "cfrac" => return Ok(Some(Kind::Frac)),
            "quad" | "qquad" | "cr" => '\n',
            "cdot" | "times" | "ast" => '*',
            "div" | "over" => '/',
            "le" | "leq" | "leqslant" => '≤',
            "ge" | "geq" | "geqslant" => '≥',
            "lt" => '<',
            "gt" => '>',
            "in" => '∈',
            "forall" => '∀',
            "lfloor" => '⌊',
            "rfloor" => '⌋',
            "lceil" => '⌈',
            "rceil" => '⌉',
            "sum" => '∑',
            _ => return Ok(Some(Kind::Word(name))),
        };
        self.symbol(symbol)
    }

    fn symbol(&mut self, character: char) -> Result<Option<Kind>, String> {
        let relation = |side, strict| Kind::Relation { side, strict };
        Ok(Some(match character {
            '\n' | '\r' | '&' => Kind::Break { soft: true },
            '$' | '~' | '`' | '?' => return Ok(None),
            _ if character.is_whitespace() => return Ok(None),
            ',' | ';' | ':' => Kind::Break { soft: false },
            '.' if !self.text[self.at..].iter().any(|(next, _)| next.is_alphanumeric()) => return Ok(None),
            '.' | '*' | '·' | '×' | '⋅' | '∙' | '∗' | '•' => Kind::Sign('*'),
            '/' if self.peek(0) == '/' => {
                self.at += 1;
                Kind::Sign('/')
            }
            '÷' => Kind::Sign('/'),
            'ˆ' => Kind::Sign('^'),
            '+' | '-' | '/' | '^' | '_' | '!' => Kind::Sign(character),
            '{' => {
                self.braces.push(false);
                Kind::Open('{')
            }
            '}' if self.braces.pop() == Some(true) => return Ok(None),
            '(' | '[' | '⌊' | '⌈' => Kind::Open(character),
            ')' | ']' | '}' | '⌋' | '⌉' => Kind::Close(character),
            '=' | '∈' | '≈' => relation(Side::Tight, false),
            '≤' | '⩽' | '≦' | '<' => relation(Side::Upper, character == '<'),
            '≥' | '⩾' | '≧' | '>' => relation(Side::Lower, character == '>'),
            '∀' => Kind::Condition,
            '√' => Kind::Named(Function::Sqrt),
            'Θ' | 'θ' => Kind::Named(Function::Theta),
            'Ω' | 'ω' => Kind::Named(Function::Omega),
            'π' => Kind::Word("pi".into()),
            'α' => Kind::Word("alpha".into()),
            'β' => Kind::Word("beta".into()),
            'ε' | 'ϵ' => Kind::Word("epsilon".into()),
            '∑' | 'Σ' => {
                return Err(
                    "A sum over many terms is not handled. Subtract the same equation for n − 1 to remove it.".into()
                );
            }
            _ => return Err(format!("“{character}” has no meaning in a recurrence. Remove it.")),
        }))
    }

    fn token(&mut self) -> Result<Option<Kind>, String> {
        match self.peek(0) {
            first if first.is_ascii_digit() => self.literal().map(Some),
            '.' if self.peek(1).is_ascii_digit()
                && !self.text[..self.at].last().is_some_and(|(before, _)| before.is_alphabetic() || *before == ')') =>
            {
                self.literal().map(Some)
            }
            first if first.is_ascii_alphabetic() => {
                Ok(Some(Kind::Word(self.take_while(|next| next.is_ascii_alphabetic()))))
            }
            first => {
                self.at += 1;
                if first == '\\' { self.command() } else { self.symbol(first) }
            }
        }
    }
}

pub fn tokens(text: &str, notes: &mut Vec<String>) -> Result<Vec<Token>, Fault> {
    let (mut characters, number) = (simplified(text), problem_number(text));
    if let Some(number) = number {
        notes.push(format!("“{}” is read as the problem's number", number.trim()));
        characters.retain(|(_, place)| *place >= number.chars().count());
    }
    let mut lexer = Lexer { text: characters, at: 0, notes, braces: Vec::new(), lone_digits: 0 };
    let mut tokens = Vec::new();
    while let Some((_, start)) = lexer.text.get(lexer.at).copied() {
        let kind = lexer.token();
        let span = start..lexer.text[lexer.at - 1].1 + 1;
        let Some(kind) = kind.map_err(|message| fault(&span, message))? else { continue };
        lexer.lone_digits = match kind {
            Kind::Frac => 2,
            Kind::Literal(_) => lexer.lone_digits.saturating_sub(1),
            _ => 0,
        };
        tokens.push(Token { kind, span });
    }
    Ok(tokens)
}
