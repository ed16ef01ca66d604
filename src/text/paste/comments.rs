//! What is skipped: comments, prompts, and a program's replies.

use super::cursor::{Cursor, digits, leading};
use super::kind::Kind;
use super::spellings::{self, Language};
use crate::error::Result;
use crate::poly::Variables;
use crate::text::lexer::Gap;
use crate::text::source::{ends_line, is_space};

/// Maxima's constants, which are no comments.
const PERCENT_CONSTANTS: [&str; 4] = ["pi", "e", "i", "phi"];

#[derive(Default)]
pub(super) struct Comments {
    /// Whether a comment hid text that birur's own spelling would have read.
    pub hid_text: bool,
    /// Where msolve's comments give the characteristic and the variables.
    pub characteristic: Option<usize>,
    pub variables: Option<usize>,
    may_be_macaulay2: bool,
    has_prompts: bool,
    is_in_reply: bool,
    lacks_julia_closing: bool,
}

impl Comments {
    pub fn new(text: &str) -> Self {
        Self { may_be_macaulay2: text.contains("QQ") || text.contains("ideal"), ..Self::default() }
    }

    /// At the first character of a line that is not blank: passes its prompt, or all of it if it is no input.
    pub fn skip_prompt(&mut self, cursor: &mut Cursor<'_>) -> bool {
        let line = cursor.rest_of_line();
        let in_macaulay2 = self.has_prompts && cursor.languages.has(Language::Macaulay2);
        for &(pattern, language) in spellings::PROMPTS {
            let is_possible = pattern != spellings::MACAULAY2_PROMPT || self.may_be_macaulay2;
            if let Some(length) = match_length(pattern, line).filter(|_| is_possible) {
                (self.has_prompts, self.is_in_reply) = (true, false);
                cursor.languages.add(language);
                cursor.skip(length, Gap::Space);
                return true;
            }
        }
        for &(pattern, language) in spellings::REPLIES {
            let is_possible = language != Language::Macaulay2 || in_macaulay2;
            if let Some(length) = match_length(pattern, line).filter(|_| is_possible) {
                // A reply that was pasted without its input is the system.
                self.is_in_reply = self.has_prompts;
                cursor.languages.add(language);
                cursor.skip(if self.is_in_reply { line.len() } else { length }, Gap::Space);
                return true;
            }
        }
        // Macaulay2 prints the exponents of a reply on the line above it.
        let is_exponents =
            in_macaulay2 && line.chars().all(|c| c.is_ascii_digit() || c == ' ') && ends_statement(cursor);
        let is_skipped = self.is_in_reply || is_exponents || line.starts_with(spellings::CODE_FENCE);
        if is_skipped {
            cursor.languages.add(Language::Unknown);
            cursor.skip(line.len(), Gap::Space);
        }
        is_skipped
    }

    /// Passes a comment, if one starts here.
    pub fn skip(&mut self, cursor: &mut Cursor<'_>) -> Result<bool> {
        let rest = cursor.rest();
        for &(open, close, nests, language) in spellings::BLOCK_COMMENTS {
            if rest.starts_with(open) {
                let length = block_length(rest, open, close, nests);
                let length = length.ok_or_else(|| cursor.error(format!("this `{open}` is never closed")))?;
                cursor.languages.add(language);
                cursor.skip(length, Gap::Space);
                return Ok(true);
            }
        }
        if rest.starts_with('#') {
            self.skip_hash(cursor);
            return Ok(true);
        }
        let language = match rest.as_bytes() {
            [b'-', b'-', ..] if dashes_start_comment(cursor) => Language::Macaulay2,
            [b'/', b'/', ..] if !slashes_divide(cursor) => Language::Unknown,
            [b'%', ..] if percent_starts_comment(cursor) => Language::Unknown,
            // MATLAB's and Python's marks for a line that goes on.
            [b'.', b'.', b'.', ..] => return Ok(join_lines(cursor)),
            [b'\\', b'\n' | b'\r', ..] => return Ok(join_lines(cursor)),
            _ => return Ok(false),
        };
        self.hid_text = true;
        cursor.languages.add(language);
        cursor.skip(cursor.rest_of_line().len(), Gap::Space);
        Ok(true)
    }

    fn skip_hash(&mut self, cursor: &mut Cursor<'_>) {
        let (rest, line) = (cursor.rest(), cursor.rest_of_line());
        if line.starts_with(spellings::MSOLVE_CHARACTERISTIC) {
            self.characteristic = Some(cursor.at + spellings::MSOLVE_CHARACTERISTIC.len());
        } else if line.starts_with(spellings::MSOLVE_VARIABLES) {
            self.variables = Some(cursor.at + spellings::MSOLVE_VARIABLES.len());
        }
        // `#=====` is a rule, and not the start of Julia's `#= ... =#`.
        let mut length = line.len();
        if rest.strip_prefix("#=").is_some_and(|after| after.starts_with(is_space)) && !self.lacks_julia_closing {
            match block_length(rest, "#=", "=#", false) {
                Some(block) => {
                    (length, self.hid_text) = (block, true);
                    cursor.languages.add(Language::Other);
                }
                None => self.lacks_julia_closing = true,
            }
        }
        cursor.skip(length, Gap::Space);
    }
}

/// The length of the start of the line that fits the pattern, in which `#` is a number.
fn match_length(pattern: &str, line: &str) -> Option<usize> {
    let Some((before, after)) = pattern.split_once('#') else {
        return line.starts_with(pattern).then_some(pattern.len());
    };
    let number = digits(line.strip_prefix(before)?);
    let end = before.len() + number.len();
    (!number.is_empty() && line[end..].starts_with(after)).then_some(end + after.len())
}

fn ends_statement(cursor: &Cursor<'_>) -> bool {
    cursor.tokens.last().is_some_and(|last| last.ends_operand() || last.kind == Kind::End)
}

fn block_length(text: &str, open: &str, close: &str, nests: bool) -> Option<usize> {
    let (mut depth, mut at) = (1_usize, open.len());
    while depth > 0 {
        let rest = text.as_bytes().get(at..).filter(|rest| !rest.is_empty())?;
        if rest.starts_with(close.as_bytes()) {
            (depth, at) = (depth - 1, at + close.len());
        } else if nests && rest.starts_with(open.as_bytes()) {
            (depth, at) = (depth + 1, at + open.len());
        } else {
            at += 1;
        }
    }
    Some(at)
}

fn join_lines(cursor: &mut Cursor<'_>) -> bool {
    cursor.languages.add(Language::Unknown);
    cursor.skip(cursor.rest_of_line().len(), Gap::Space);
    let rest = cursor.rest();
    let line_end = if rest.starts_with("\r\n") { 2 } else { rest.chars().next().map_or(0, char::len_utf8) };
    cursor.skip(line_end, Gap::Space);
    true
}

/// `x--y`, `x -- 3` and `--x+1` are arithmetic, and `-- y`, `x -- a line` and `--circle` are comments.
fn dashes_start_comment(cursor: &Cursor<'_>) -> bool {
    let after_operator = !ends_statement(cursor) && cursor.tokens.last().is_some_and(|last| last.kind != Kind::Comma);
    let in_macaulay2 = cursor.languages.has(Language::Macaulay2);
    let touches_operand = cursor.gap == Gap::None && cursor.follows_operand();
    if touches_operand || after_operator && cursor.gap == Gap::None {
        return false;
    }
    let text = cursor.rest().trim_start_matches('-');
    let words = text.trim_start_matches(|c| is_space(c) && !ends_line(c));
    let word = leading(words, Variables::continues_name);
    let is_short = word.chars().filter(|c| c.is_alphabetic()).count() <= 1;
    let next = words[word.len()..].trim_start_matches(' ').chars().next();
    let is_sentence = !word.is_empty() && next.is_some_and(char::is_alphabetic);
    let is_detached = words.len() < text.len();
    if words.is_empty() || words.starts_with(ends_line) || is_sentence {
        true
    } else if is_detached {
        in_macaulay2 || !cursor.follows_operand() || !is_short
    } else {
        word.starts_with(char::is_alphabetic) && (in_macaulay2 || !is_short && next.is_none_or(ends_line))
    }
}

/// `7//2`, `7 // 2` and `x//2` divide. So does `x // 2`, unless it is known to be Singular's.
fn slashes_divide(cursor: &Cursor<'_>) -> bool {
    let after = cursor.rest()[2..].trim_start_matches(' ');
    let is_touching = cursor.gap == Gap::None && after.len() + 2 == cursor.rest().len();
    let is_number = after.starts_with(|c: char| c.is_ascii_digit());
    let follows_integer = cursor.tokens.last().is_some_and(|last| last.is_integer());
    let may_be_julia = !cursor.languages.has(Language::Singular);
    cursor.follows_operand()
        && (is_number && (follows_integer || may_be_julia) || is_touching && may_be_julia && after.starts_with('('))
}

/// `x % 2` is a remainder, `5%` a percentage, and `%pi` a constant.
fn percent_starts_comment(cursor: &Cursor<'_>) -> bool {
    let after = &cursor.rest()[1..];
    let follows_separator = cursor.tokens.last().is_some_and(|last| matches!(last.kind, Kind::End | Kind::Comma));
    if cursor.gap == Gap::Line || [Language::Matlab, Language::Latex].into_iter().any(|l| cursor.languages.has(l)) {
        true
    } else if PERCENT_CONSTANTS.contains(&leading(after, Variables::continues_name)) {
        false
    } else if cursor.follows_operand() {
        let word = leading(after.trim_start_matches(' '), Variables::continues_name);
        let is_sentence =
            after.trim_start_matches(' ')[word.len()..].trim_start_matches(' ').starts_with(char::is_alphabetic);
        cursor.gap == Gap::Space && (is_sentence || word.chars().filter(|c| c.is_alphabetic()).count() > 1)
    } else {
        follows_separator
    }
}
