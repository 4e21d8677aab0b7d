//! SyntaxGym's prediction formulas, such as `[(5;%ambig%) - (5;%plain%)] > 0 & (6;%a%) = (6;%b%)`.

use nom::branch::alt;
use nom::bytes::complete::{tag, take_until};
use nom::character::complete::{char, multispace0, one_of, u32 as integer};
use nom::combinator::value;
use nom::number::complete::double;
use nom::sequence::{delimited, preceded, separated_pair};
use nom::{IResult, Parser};

/// A difference smaller than this is rounding, and makes neither side the greater.
const ROUNDING: f64 = 1e-9;
/// Two sides are equal within this much, and this share of the right side.
const EQUAL: (f64, f64) = (1e-3, 1e-5);

/// A region of one condition. Without a number it is the whole sentence.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Reference {
    pub region: Option<u32>,
    pub condition: String,
}

#[derive(Debug, Clone, PartialEq)]
enum Token {
    Number(f64),
    Cost(Reference),
    Sign(char),
}

#[derive(Debug, Clone)]
pub(super) struct Formula {
    pub text: String,
    /// Each operator after its operands.
    postfix: Vec<Token>,
}

#[derive(Clone, Copy)]
enum Value {
    Number(f64),
    Truth(bool),
}

fn token(input: &str) -> IResult<&str, Token> {
    let sign = |sign| delimited(multispace0, char(sign), multispace0);
    let region = alt((integer.map(Some), value(None, char('*'))));
    let condition = delimited(tag("%"), take_until("%"), tag("%"));
    let reference = delimited(sign('('), separated_pair(region, sign(';'), condition), sign(')'))
        .map(|(region, name): (_, &str)| Token::Cost(Reference { region, condition: name.to_owned() }));
    let token = alt((reference, one_of("[]()+-<>=&|").map(Token::Sign), double.map(Token::Number)));
    preceded(multispace0, token).parse(input)
}

/// How tightly an operator binds; 0 for a bracket. `~` stands for a minus sign before one operand.
fn precedence(sign: char) -> u8 {
    match sign {
        '~' => 5,
        '+' | '-' => 4,
        '<' | '>' | '=' => 3,
        '&' => 2,
        '|' => 1,
        _ => 0,
    }
}

impl Formula {
    pub fn read(text: &str) -> Result<Self, String> {
        let (mut postfix, mut signs, mut wants_operand) = (Vec::new(), Vec::new(), true);
        let mut rest = text.trim();
        while !rest.is_empty() {
            let unexpected = || format!("the formula `{text}` cannot be read from `{}` on", rest.trim());
            let (after, token) = token(rest).map_err(|_| unexpected())?;
            match (token, wants_operand) {
                (Token::Sign('[' | '('), true) => signs.push('('),
                (Token::Sign('-'), true) => signs.push('~'),
                (Token::Sign(_), true) | (Token::Sign('[' | '('), false) => return Err(unexpected()),
                (Token::Sign(sign), false) => {
                    while let Some(top) = signs.pop_if(|top| precedence(*top) >= precedence(sign).max(1)) {
                        postfix.push(Token::Sign(top));
                    }
                    wants_operand = precedence(sign) > 0;
                    if wants_operand {
                        signs.push(sign);
                    } else {
                        signs.pop().ok_or_else(unexpected)?;
                    }
                }
                (operand, true) => {
                    postfix.push(operand);
                    wants_operand = false;
                }
                (_, false) => return Err(unexpected()),
            }
            rest = after;
        }
        postfix.extend(signs.into_iter().rev().map(Token::Sign));
        let formula = Self { text: text.trim().to_owned(), postfix };
        match formula.evaluate(|_| 0.0).filter(|_| !wants_operand) {
            Some(_) => Ok(formula),
            None => Err(format!("the formula `{text}` is not a whole comparison")),
        }
    }

    pub fn references(&self) -> impl Iterator<Item = &Reference> {
        self.postfix.iter().filter_map(|token| if let Token::Cost(one) = token { Some(one) } else { None })
    }

    pub fn holds(&self, cost: impl Fn(&Reference) -> f64) -> bool {
        self.evaluate(cost) == Some(true)
    }

    /// None if an operator lacks an operand, or has one of the wrong kind.
    fn evaluate(&self, cost: impl Fn(&Reference) -> f64) -> Option<bool> {
        use Value::{Number, Truth};
        let mut stack = Vec::new();
        for token in &self.postfix {
            let result = match token {
                Token::Number(number) => Number(*number),
                Token::Cost(reference) => Number(cost(reference)),
                Token::Sign(sign) => {
                    let right = stack.pop()?;
                    match (if *sign == '~' { Number(0.0) } else { stack.pop()? }, sign, right) {
                        (Number(a), '+', Number(b)) => Number(a + b),
                        (Number(a), '-' | '~', Number(b)) => Number(a - b),
                        (Number(a), '<', Number(b)) => Truth(b - a > ROUNDING),
                        (Number(a), '>', Number(b)) => Truth(a - b > ROUNDING),
                        (Number(a), '=', Number(b)) => Truth((a - b).abs() <= EQUAL.0 + EQUAL.1 * b.abs()),
                        (Truth(a), '&', Truth(b)) => Truth(a && b),
                        (Truth(a), '|', Truth(b)) => Truth(a || b),
                        _ => return None,
                    }
                }
            };
            stack.push(result);
        }
        if let [Truth(holds)] = stack[..] { Some(holds) } else { None }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A region costs its number, and the whole sentence 100.
    fn holds(text: &str) -> bool {
        Formula::read(text).unwrap().holds(|reference| reference.region.map_or(100.0, f64::from))
    }

    #[test]
    fn operators_bind_as_in_arithmetic() {
        assert!(holds("(5;%a%) - (2;%b%) - 1 = 2"));
        assert!(holds("[(5;%a%) - [(2;%b%) - 1]] = 4 & ((*;%a-b%) > (7; %a%))"));
        assert!(holds("1 > 2 & 1 > 2 | -1 < 0"));
        assert!(!holds("1 > 2 & [1 > 2 | -1 < 0]"));
    }

    #[test]
    fn a_tie_is_not_greater() {
        assert!(!holds("0.1 + 0.2 > 0.3") && !holds("0.3 < 0.1 + 0.2") && holds("0.1 + 0.2 = 0.3"));
    }

    #[test]
    fn broken_formulas_are_refused() {
        for text in ["", "1", "1 >", "[1 > 0", "1 > 0]", "1 & 2", "1 < 2 < 3", "1 2 >", "(5;%a) > 0", "1 > -"]
        {
            assert!(Formula::read(text).is_err(), "{text}");
        }
    }
}
