//! The items of two blocks, as `align` needs them.

use core::fmt::{self, Debug, Formatter};

use super::fingerprint::fingerprint;
use super::leaf::refused_numbers;
use super::node::Block;
use crate::align::{Gap, Items, Keys, SAMPLE_BYTES};
use crate::measure::NumberRule;
use crate::side::{Both, Side};
use crate::text::{Text, shared_end, shared_start, start};

pub struct BlockItems<'a> {
    pub blocks: &'a Both<Block<'a>>,
    pub rule: Option<&'a dyn NumberRule>,
}

impl Items for BlockItems<'_> {
    fn lengths(&self) -> Both<usize> {
        self.blocks.as_ref().map(Block::len)
    }

    fn equal(&self, left: usize, right: usize) -> bool {
        let items = Both::new(self.blocks.left.item(left), self.blocks.right.item(right));
        let texts = items.map(|item| item.text);
        match self.rule {
            _ if texts.are_equal() => true,
            Some(rule) => refused_numbers(texts, rule).is_some_and(|refused| refused.is_empty()),
            None => items.map(fingerprint).are_equal(),
        }
    }

    fn show(&self, side: Side, index: usize, formatter: &mut Formatter<'_>) -> fmt::Result {
        self.blocks[side].item(index).fmt(formatter)
    }

    fn sample(&self, side: Side, index: usize) -> Text {
        Text::of(format_args!(
            "{}",
            start(self.blocks[side].item(index).text, SAMPLE_BYTES)
        ))
    }

    fn key(&self, side: Side, index: usize) -> u64 {
        fingerprint(self.blocks[side].item(index))
    }

    fn keys(&self) -> Keys {
        if self.rule.is_some() {
            Keys::Suggest
        } else {
            Keys::Decide
        }
    }

    fn byte(&self, side: Side, index: usize) -> Option<u8> {
        self.blocks[side].item(index).text.parse().ok()
    }

    /// Leaves out the items that lie wholly in the text which both blocks start or end with.
    fn unknown(&self) -> Gap {
        let bodies = self.blocks.as_ref().map(|block| block.body);
        let same_start = shared_start(bodies.left, bodies.right);
        let same_end = shared_end(&bodies.left[same_start..], &bodies.right[same_start..]);
        let starts_before = |side: Side, byte: usize| {
            self.blocks[side]
                .starts
                .partition_point(|start| (*start as usize) < byte)
        };
        // The item that starts last in the same text may go on beyond it.
        let before = starts_before(Side::Left, same_start)
            .min(starts_before(Side::Right, same_start))
            .saturating_sub(1);
        let after = Both::from_fn(|side| {
            self.blocks[side].len() - starts_before(side, bodies[side].len() - same_end)
        });
        let after = after.left.min(after.right);
        self.lengths().map(|length| before..length - after)
    }
}
