//! Works out arithmetic on unsuffixed numbers exactly.

use std::iter::Peekable;

use proc_macro2::{Literal, Span, TokenStream, TokenTree, token_stream};
use syn::Lit;

use super::is_transparent;
use crate::ast::Node;
use crate::source::Shape;
use crate::tokens::{inside, is_symbol};

const MAX_DEPTH: usize = 128;

/// An operand of unsuffixed numbers and arithmetic, which has no type of its own.
#[derive(Clone, Copy)]
pub enum Untyped {
    /// `None` if it has no value in 128 bits.
    Integer(Option<Integer>),
    Float {
        fits_f32: bool,
    },
}

pub fn untyped(node: &Node) -> Option<Untyped> {
    let tokens = node.source.tokens();
    if tokens
        .iter()
        .any(|token| matches!(token.shape, Shape::Word(_)))
    {
        return None;
    }
    whole(tokens.iter().map(|token| token.tree.clone()).collect(), 0)
}

/// The first `/` whose integer literals divide to 0, as in `1 / 1000` or `x * (3 * 2 / 10) as f64`.
pub fn division_to_zero(tokens: &[TokenTree]) -> Option<Span> {
    let magnitude =
        |tokens: &[TokenTree]| match whole(tokens.iter().map(without_suffix).collect(), 0)? {
            Untyped::Integer(integer) => Some(integer?.magnitude),
            Untyped::Float { .. } => None,
        };
    // The dividend is the whole run of `*`, `/` and `%` before the `/`.
    let mut term = 0;
    for (index, token) in tokens.iter().enumerate() {
        match token {
            TokenTree::Group(group) if is_transparent(group) => {
                if let Some(slash) = division_to_zero(&inside(token)) {
                    return Some(slash);
                }
            }
            _ if is_symbol(token, '/') => {
                let divisor = tokens.get(index + 1..index + 2).and_then(magnitude);
                let is_receiver = tokens
                    .get(index + 2)
                    .is_some_and(|next| is_symbol(next, '.'));
                let operands = divisor
                    .filter(|_| !is_receiver)
                    .and_then(|divisor| Some((magnitude(&tokens[term..index])?, divisor)));
                if operands.is_some_and(|(dividend, divisor)| 0 < dividend && dividend < divisor) {
                    return Some(token.span());
                }
            }
            TokenTree::Punct(punct) if !matches!(punct.as_char(), '*' | '%' | '.') => {
                term = index + 1;
            }
            _ => {}
        }
    }
    None
}

fn without_suffix(token: &TokenTree) -> TokenTree {
    let TokenTree::Literal(literal) = token else {
        return token.clone();
    };
    match Lit::new(literal.clone()) {
        Lit::Int(integer) if !integer.suffix().starts_with('f') => {
            integer.base10_parse().map_or(token.clone(), |value| {
                Literal::u128_unsuffixed(value).into()
            })
        }
        _ => token.clone(),
    }
}

type Remaining = Peekable<token_stream::IntoIter>;

/// Rust's operators by their first symbol, loosest first.
const LEVELS: [&str; 6] = ["|", "^", "&", "<>", "+-", "*/%"];

fn whole(tokens: TokenStream, depth: usize) -> Option<Untyped> {
    let mut trees = tokens.into_iter().peekable();
    climb(&mut trees, 0, depth).filter(|_| trees.peek().is_none())
}

fn eat(trees: &mut Remaining, symbols: &str) -> Option<char> {
    let Some(TokenTree::Punct(punct)) = trees.peek() else {
        return None;
    };
    let symbol = Some(punct.as_char()).filter(|symbol| symbols.contains(*symbol))?;
    trees.next();
    Some(symbol)
}

fn climb(trees: &mut Remaining, level: usize, depth: usize) -> Option<Untyped> {
    let Some(symbols) = LEVELS.get(level) else {
        return unary(trees, depth);
    };
    let mut total = climb(trees, level + 1, depth)?;
    while let Some(symbol) = eat(trees, symbols) {
        if matches!(symbol, '<' | '>') && eat(trees, symbols) != Some(symbol) {
            return None;
        }
        total = match (total, climb(trees, level + 1, depth)?) {
            (Untyped::Integer(left), Untyped::Integer(right)) => Untyped::Integer(
                left.zip(right)
                    .and_then(|(left, right)| left.apply(symbol, right)),
            ),
            (Untyped::Float { fits_f32: left }, Untyped::Float { fits_f32: right }) => {
                Untyped::Float {
                    fits_f32: left && right,
                }
            }
            _ => return None,
        };
    }
    Some(total)
}

fn unary(trees: &mut Remaining, depth: usize) -> Option<Untyped> {
    let negative = std::iter::from_fn(|| eat(trees, "-")).count() % 2 == 1;
    let operand = match trees.next()? {
        TokenTree::Group(group) if is_transparent(&group) && depth < MAX_DEPTH => {
            whole(group.stream(), depth + 1)?
        }
        TokenTree::Literal(literal) => match Lit::new(literal) {
            Lit::Int(lit) if lit.suffix().is_empty() => {
                let magnitude = lit.base10_digits().trim_start_matches('-').parse().ok()?;
                Untyped::Integer(Some(Integer::new(
                    lit.base10_digits().starts_with('-'),
                    magnitude,
                )))
            }
            Lit::Float(lit) if lit.suffix().is_empty() => Untyped::Float {
                fits_f32: lit.base10_digits().parse::<f32>().ok()?.is_finite(),
            },
            _ => return None,
        },
        _ => return None,
    };
    Some(match operand {
        Untyped::Integer(Some(integer)) if negative => Untyped::Integer(Some(integer.negated())),
        other => other,
    })
}

/// Any value of `i128` or `u128`, since no one type holds what a literal can.
#[derive(Clone, Copy)]
pub struct Integer {
    pub negative: bool,
    pub magnitude: u128,
}

impl Integer {
    pub fn new(negative: bool, magnitude: u128) -> Self {
        Self {
            negative: negative && magnitude != 0,
            magnitude,
        }
    }

    pub fn negated(self) -> Self {
        Self::new(!self.negative, self.magnitude)
    }

    /// Its lowest 128 bits.
    pub fn twos_complement(self) -> u128 {
        if self.negative {
            self.magnitude.wrapping_neg()
        } else {
            self.magnitude
        }
    }

    fn signed(self) -> Option<i128> {
        if self.negative {
            0_i128.checked_sub_unsigned(self.magnitude)
        } else {
            self.magnitude.try_into().ok()
        }
    }

    /// Rust's operator that starts with `symbol`. It is `None` past 128 bits, and for a division by zero.
    pub fn apply(self, symbol: char, other: Self) -> Option<Self> {
        let left = self.magnitude;
        let right = other.magnitude;
        let unlike = self.negative != other.negative;
        let power = || Some(1 << Some(right).filter(|shift| *shift < 128 && !other.negative)?);
        // Beside a sign, Rust's two's complement goes on for ever.
        let bits = Self::twos_complement;
        let bitwise = |negative, bits: u128| {
            Self::new(negative, if negative { bits.wrapping_neg() } else { bits })
        };
        Some(match symbol {
            '+' if unlike => Self::new(self.negative == (left > right), left.abs_diff(right)),
            '+' => Self::new(self.negative, left.checked_add(right)?),
            '-' => self.apply('+', other.negated())?,
            '*' => Self::new(unlike, left.checked_mul(right)?),
            '/' => Self::new(unlike, left.checked_div(right)?),
            '%' => Self::new(self.negative, left.checked_rem(right)?),
            '<' => Self::new(self.negative, left.checked_mul(power()?)?),
            '>' => Self::new(
                self.negative,
                if self.negative {
                    left.div_ceil(power()?)
                } else {
                    left / power()?
                },
            ),
            '&' => bitwise(self.negative && other.negative, bits(self) & bits(other)),
            '|' => bitwise(self.negative || other.negative, bits(self) | bits(other)),
            _ => bitwise(unlike, bits(self) ^ bits(other)),
        })
    }

    /// With the suffix of the first of `i32`, `i64`, `i128` and `u128` that holds it.
    pub fn to_literal(self) -> Option<Literal> {
        let Some(signed) = self.signed() else {
            return (!self.negative).then(|| Literal::u128_suffixed(self.magnitude));
        };
        let narrow = signed
            .try_into()
            .map(Literal::i32_suffixed)
            .or(signed.try_into().map(Literal::i64_suffixed));
        Some(narrow.unwrap_or_else(|_| Literal::i128_suffixed(signed)))
    }
}
