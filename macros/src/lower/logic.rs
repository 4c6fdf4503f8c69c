//! Lowers whatever gives a Boolean, and works out which clause decides a failed assertion.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use relspec_syntax::ast::{Kind, Node, Run};
use relspec_syntax::dialect::{Role, Word};
use relspec_syntax::error::Result;
use relspec_syntax::parse::{Warning, foreign_not};
use relspec_syntax::source::{Shape, Source};
use relspec_syntax::tokens::{inside, is_symbol, is_word};

use super::{Lowering, Mode};

/// Which answer from a clause makes the assertion fail whatever follows.
///
/// A clause describes itself only then, so an assertion that goes on to pass builds nothing.
#[derive(Clone)]
pub enum Fatal {
    Never,
    When(bool),
    /// This answer counts against the assertion, but a later clause may make up for it.
    Later(bool),
    /// Either answer may count against it, as on the left of `eqv`.
    Either,
    /// An expression of the runtime's `Fatal`, where it depends on earlier answers.
    Computed(TokenStream),
}

impl Fatal {
    fn flipped(&self) -> Self {
        match self {
            Self::Never | Self::Either => self.clone(),
            Self::When(answer) => Self::When(!answer),
            Self::Later(answer) => Self::Later(!answer),
            Self::Computed(fatal) => Self::Computed(quote!(#fatal.__relspec_flipped_if(true))),
        }
    }

    /// For an operand that settles its parent only by giving `answer`.
    pub(super) fn only(&self, answer: bool) -> Self {
        match self {
            Self::When(fatal) if *fatal == answer => Self::When(answer),
            Self::Computed(fatal) => Self::Computed(quote!(#fatal.__relspec_only(#answer))),
            Self::When(bad) | Self::Later(bad) => Self::Later(*bad),
            Self::Never | Self::Either => self.clone(),
        }
    }
}

impl Lowering<'_> {
    /// A whole relation, which warns when its answer is discarded.
    pub fn answer(&self, node: &Node, warnings: &[Warning]) -> Result<TokenStream> {
        let answer = self.boolean(node, &Fatal::Never)?;
        let is_one_call = matches!(&*node.kind, Kind::Relation(run) if run.links.len() == 1)
            && self.mode == Mode::Plain
            && !self.writes_through_pointer.get()
            && self.probes.borrow().is_empty()
            && self.copies.get() == 1
            && warnings.is_empty();
        if is_one_call {
            return Ok(answer);
        }
        let krate = self.krate;
        let answer = self.finish(self.warned(answer, warnings));
        Ok(quote_spanned!(self.span=> #krate::__private::answer(#answer)))
    }

    /// The result can stand as the operand of any Rust operator.
    pub fn boolean(&self, node: &Node, fatal: &Fatal) -> Result<TokenStream> {
        match &*node.kind {
            Kind::Parenthesised(inner) => self.boolean(inner, fatal),
            Kind::Relation(run) => self.relation(run, fatal),
            Kind::Conditional([condition, then, otherwise]) => {
                let condition = self.boolean(condition, &Fatal::Never)?;
                let then = self.boolean(then, fatal)?;
                let otherwise = self.boolean(otherwise, fatal)?;
                Ok(quote_spanned!(self.span=> (if #condition { #then } else { #otherwise })))
            }
            Kind::Not(operand) => {
                let operand = self.boolean(operand, &fatal.flipped())?;
                if self.dialect.not == ["!"] {
                    return Ok(quote_spanned!(self.span=> (!#operand)));
                }
                let not = self.shared_at("not", node.source.first_span());
                Ok(quote_spanned!(self.span=> #not(#operand)))
            }
            Kind::Logic(run) => {
                let first = self.kept.get();
                let role = run.links[0].operator.meaning.role;
                let answer = match role {
                    Role::And if node.has_pattern => {
                        self.binding(&run.operands().collect::<Vec<_>>(), fatal)?
                    }
                    Role::And | Role::Or => self.short_circuit(run, role == Role::Or, fatal)?,
                    _ => self.noted(
                        self.eager(run, role, fatal)?,
                        &node.source,
                        if matches!(fatal, Fatal::Later(_) | Fatal::Either)
                            && self.kept.get() > first
                        {
                            &Fatal::Never
                        } else {
                            fatal
                        },
                    ),
                };
                let bad = match fatal {
                    Fatal::Later(bad) => self.fatal(&Fatal::When(*bad)),
                    _ => self.fatal(fatal),
                };
                let Some(bad) = bad.filter(|_| self.kept.get() > first) else {
                    return Ok(answer);
                };
                let forget = self.shared("forget");
                let kept = self.earlier();
                let last = self.kept.get();
                Ok(quote_spanned!(self.span=> #forget(#answer, #bad, &mut #kept[#first..#last])))
            }
            Kind::Pattern(..) => self.binding(&[node], fatal),
            // A block that never ends has whichever type is asked of it, and a trait asks for none.
            Kind::Rust if diverges(&node.source.trees(), 0) => {
                let operand = node.source.to_stream();
                Ok(quote_spanned!(self.ours(node.source.first_span())=> (#operand)))
            }
            _ => {
                if let Some(predicate) = self.predicate(node, fatal) {
                    return Ok(predicate);
                }
                let answer = self.truth(node)?;
                Ok(self.noted(answer, &node.source, fatal))
            }
        }
    }

    /// An operand that stands alone.
    fn truth(&self, node: &Node) -> Result<TokenStream> {
        let span = self.ours(node.source.first_span());
        if let Kind::Word(Word::Boolean(answer)) = *node.kind {
            return Ok(quote_spanned!(span=> #answer));
        }
        let tokens = node.source.tokens();
        if let Shape::Symbol('!', _) = tokens[0].shape {
            return Err(node.source.error(foreign_not(self.dialect, "!")));
        }
        if self.mode == Mode::Const {
            return self.const_truth(node);
        }
        if let Some(truth) = self.truth_like_std(&node.source.to_stream(), node) {
            return Ok(truth);
        }
        Ok(self.throwing(
            self.apply(["Truth", "holds"], 1, node)?.into(),
            &node.source,
        ))
    }

    /// Reports `clause` as the deciding one if nothing inside it has done so.
    pub(super) fn noted(&self, answer: TokenStream, clause: &Source, fatal: &Fatal) -> TokenStream {
        if let Some(slot) = self.slot(fatal, clause) {
            let keep = self.shared("keep");
            return quote_spanned!(self.span=> #keep(#answer, #slot));
        }
        let Some(fatal) = self.fatal(fatal) else {
            return answer;
        };
        let report = self.report();
        let text = clause.text();
        let record = self.shared("note");
        quote_spanned!(self.span=> #record(#answer, &mut #report, #fatal, #text))
    }

    /// Where to keep a clause that may fail on the way. More than `MAX_KEPT` would not fit a report.
    pub(super) fn slot(&self, fatal: &Fatal, clause: &Source) -> Option<TokenStream> {
        const MAX_KEPT: usize = 64;
        let krate = self.krate;
        let bad = match fatal {
            Fatal::Later(bad) => quote_spanned!(self.span=> #krate::__private::Option::Some(#bad)),
            Fatal::Either => quote_spanned!(self.span=> #krate::__private::Option::None),
            _ => return None,
        };
        let index = Some(self.kept.get()).filter(|index| *index < MAX_KEPT)?;
        self.kept.set(index + 1);
        let kept = self.earlier();
        let text = clause.text();
        Some(quote_spanned!(self.span=> (&mut #kept[#index], #bad, #text)))
    }

    /// Clauses joined by `&&`, where the names of each `let` reach those after it.
    fn binding(&self, clauses: &[&Node], fatal: &Fatal) -> Result<TokenStream> {
        let plain = clauses
            .iter()
            .take_while(|clause| !matches!(*clause.kind, Kind::Pattern(..)))
            .count();
        let mut tests = clauses[..plain]
            .iter()
            .map(|clause| self.boolean(clause, fatal))
            .collect::<Result<Vec<_>>>()?;
        if let Some((clause, Kind::Pattern(pattern, value))) =
            clauses.get(plain).map(|clause| (clause, &*clause.kind))
        {
            let pattern = pattern.to_stream();
            let value = self.value(value)?;
            let rest = self.binding(&clauses[plain + 1..], fatal)?;
            let otherwise = self.fatal(fatal).map_or(quote!(_ => false), |fatal| {
                let unmatched = self.unmatched(clause, &fatal);
                quote_spanned!(self.span=> ref __relspec_value => #unmatched)
            });
            tests.push(
                quote_spanned!(self.span=> (match (#value) { #pattern => #rest, #otherwise })),
            );
        }
        Ok(if tests.is_empty() {
            quote!(true)
        } else {
            balanced(&tests, &quote!(&&))
        })
    }

    /// Reports a `let` whose value, in `__relspec_value`, does not match, and gives `false`.
    pub fn unmatched(&self, clause: &Node, fatal: &TokenStream) -> TokenStream {
        let unmatched = self.shared("unmatched");
        let report = self.report();
        let text = clause.source.text();
        quote_spanned!(self.span=> #unmatched(__relspec_value).__relspec_judge(&mut #report, #fatal, #text, 0))
    }

    pub(super) fn fatal(&self, fatal: &Fatal) -> Option<TokenStream> {
        match fatal {
            Fatal::Never | Fatal::Later(_) | Fatal::Either => None,
            Fatal::When(answer) => Some(
                self.shared(if *answer { "IF_TRUE" } else { "IF_FALSE" })
                    .into(),
            ),
            Fatal::Computed(fatal) => Some(fatal.clone()),
        }
    }

    /// `stop` is the answer that ends the run early.
    fn short_circuit(&self, run: &Run, stop: bool, fatal: &Fatal) -> Result<TokenStream> {
        let early = fatal.only(stop);
        let mut operands = Vec::with_capacity(run.links.len() + 1);
        operands.push(self.boolean(&run.first, &early)?);
        for (index, link) in run.links.iter().enumerate() {
            let operand = self.boolean(
                &link.operand,
                if index + 1 == run.links.len() {
                    fatal
                } else {
                    &early
                },
            )?;
            // Where the spelling is not Rust's, an operand that changes nothing carries its documentation.
            for token in link
                .source
                .tokens()
                .iter()
                .filter(|_| !matches!(link.operator.spelling, "&&" | "||"))
            {
                let function = self.shared_at(link.operator.name, token.tree.span());
                operands.push(quote_spanned!(self.span=> #function()));
            }
            operands.push(operand);
        }
        Ok(balanced(
            &operands,
            &if stop { quote!(||) } else { quote!(&&) },
        ))
    }

    /// One statement an operand, so that each is evaluated and a long run stays flat.
    fn eager(&self, run: &Run, role: Role, fatal: &Fatal) -> Result<TokenStream> {
        let span = self.span;
        let so_far = self.local();
        let early = match role {
            Role::EagerAnd => fatal.only(false),
            Role::EagerOr => fatal.only(true),
            Role::Equivalent if !matches!(fatal, Fatal::Never) => Fatal::Either,
            _ => Fatal::Never,
        };
        let first = match role {
            Role::Implies if run.links.len() == 1 => fatal.only(true).flipped(),
            _ => early.clone(),
        };
        let first = self.boolean(&run.first, &first)?;
        let mut body = quote_spanned!(span=> let mut #so_far = #first;);
        for (index, link) in run.links.iter().enumerate() {
            let own = if index + 1 == run.links.len() {
                fatal
            } else {
                &early
            };
            let unsettled = if role == Role::Equivalent {
                early.clone()
            } else {
                own.clone()
            };
            let own = self.fatal(own).map_or(unsettled, |own| {
                Fatal::Computed(match role {
                    Role::EagerOr => quote!(#own.__relspec_unless(#so_far)),
                    Role::Equivalent => quote!(#own.__relspec_flipped_if(!#so_far)),
                    _ => quote!(#own.__relspec_unless(!#so_far)),
                })
            });
            let operand = self.boolean(&link.operand, &own)?;
            let function = self.shared_at(link.operator.name, link.source.first_span());
            body.extend(quote_spanned!(span=> #so_far = #function(#so_far, #operand);));
        }
        Ok(quote_spanned!(span=> ({ #body #so_far })))
    }
}

/// Joins by an associative operator in a balanced tree, since rustc recurses on a lopsided one.
pub fn balanced(operands: &[TokenStream], operator: &TokenStream) -> TokenStream {
    if let [only] = operands {
        return only.clone();
    }
    let (left, right) = operands.split_at(operands.len() / 2);
    let left = balanced(left, operator);
    let right = balanced(right, operator);
    quote!((#left #operator #right))
}

/// Whether these tokens, or the last statement of this block, show that they give no value.
fn diverges(tokens: &[TokenTree], depth: usize) -> bool {
    let is_any = |tree: &TokenTree, words: &[&str]| words.iter().any(|word| is_word(tree, word));
    match tokens {
        [first, ..] if is_any(first, &["return", "break", "continue"]) => true,
        // After an operator, as in `a && todo!()`, the macro may never run.
        [path @ .., name, bang, _] if is_symbol(bang, '!') => {
            is_any(name, &["panic", "todo", "unimplemented", "unreachable"])
                && path
                    .iter()
                    .all(|tree| is_symbol(tree, ':') || !matches!(tree, TokenTree::Punct(_)))
        }
        [before @ .., block @ TokenTree::Group(group)]
            if depth < 16
                && group.delimiter() != Delimiter::Bracket
                && before.iter().all(|word| is_word(word, "unsafe")) =>
        {
            let inside = inside(block);
            // A block that ends in `;` is no Boolean unless it diverges.
            inside.last().is_some_and(|last| is_symbol(last, ';'))
                || diverges(
                    inside
                        .rsplit(|tree| is_symbol(tree, ';'))
                        .next()
                        .unwrap_or_default(),
                    depth + 1,
                )
        }
        _ => false,
    }
}
