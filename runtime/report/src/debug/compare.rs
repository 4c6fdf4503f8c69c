//! Walks two `{:#?}` forms side by side. A list of tasks stands in for recursion, since a form can be deep.

use alloc::string::{String, ToString};
use alloc::vec;
use alloc::vec::Vec;
use core::cell::Cell;
use core::fmt::{Debug, Write};

use super::entries::{Braces, Entry, natural_order};
use super::fingerprint::fingerprint;
use super::items::BlockItems;
use super::leaf;
use super::libraries::{self, Array};
use super::node::{Block, Node};
use crate::align::numbering::numbered;
use crate::align::{Edit, Items};
use crate::difference::Hint;
use crate::differences::Differences;
use crate::hunks::has_lines;
use crate::measure::{NumberRule, Verdict};
use crate::path::{Group, Path, Step};
use crate::print::written;
use crate::side::{Both, Side};
use crate::syntax::Bracket;
use crate::types::Types;

/// How many places with NaN on both sides get a note.
const MAX_NAN_NOTES: usize = 3;

/// What counts as a difference.
#[derive(Clone, Copy)]
pub enum Pass<'a> {
    /// What `==` usually sees. A rule may accept numbers that differ.
    Meaning(Option<&'a dyn NumberRule>),
    /// Where that finds nothing: the order of a map or a set, the sign of zero, an array's layout.
    Spelling,
}

pub fn compare(list: &mut Differences<'_>, path: &Path<'_>, forms: Both<&str>, pass: Pass<'_>) {
    let has_nan = matches!(pass, Pass::Meaning(_)) && forms.left.contains("NaN");
    let found = list.count.found;
    let has_sorted = Cell::new(false);
    let mut walk = Comparison {
        list,
        has_sorted: &has_sorted,
        pass,
        has_nan,
        has_entered_fields: false,
        path: path.to_string(),
        group: path.group(),
        tasks: Vec::new(),
    };
    walk.plan(
        Way::Same,
        Children::Both(forms.map(|text| Node { text, indent: 0 })),
    );
    while let Some(task) = walk.tasks.pop().filter(|_| !walk.list.is_full()) {
        let planned = walk.tasks.len();
        walk.run(task);
        // They were planned in order, and are taken from the end.
        walk.tasks[planned..].reverse();
    }
    let may_be_ignored = walk.has_entered_fields && list.types == Types::Unknown;
    list.count.is_of_forms |= may_be_ignored && list.count.found > found;
    list.has_sorted |= has_sorted.get();
}

struct Comparison<'a, 'list> {
    list: &'a mut Differences<'list>,
    pass: Pass<'a>,
    has_nan: bool,
    /// Whether it has gone into a struct or a variant, as against a list, a map or a plain tuple.
    has_entered_fields: bool,
    has_sorted: &'a Cell<bool>,
    /// The path of the task that runs.
    path: String,
    group: Group,
    tasks: Vec<Task<'a>>,
}

struct Task<'a> {
    /// The length and the group of the path that it goes on from.
    parent: (usize, Group),
    way: Way<'a>,
    parts: Children<'a>,
}

/// How a path goes on to a part.
#[derive(Clone, Copy)]
enum Way<'a> {
    Same,
    Field(&'a str),
    /// A position in a tuple, after the name that the tuple may have.
    Position(&'a str, usize),
    Index(usize),
    Key(Node<'a>),
}

#[derive(Clone, Copy)]
enum Children<'a> {
    Both(Both<Node<'a>>),
    Only(Side, Node<'a>),
}

impl<'a> Comparison<'a, '_> {
    fn rule(&self) -> Option<&'a dyn NumberRule> {
        match self.pass {
            Pass::Meaning(rule) => rule,
            Pass::Spelling => None,
        }
    }

    /// Equal parts are entered only to find NaN.
    fn looks_for_nan(&self) -> bool {
        self.has_nan && self.list.nan_notes <= MAX_NAN_NOTES
    }

    fn is_worth_entering(&self, nodes: Both<Node<'_>>) -> bool {
        nodes.left.text != nodes.right.text
            || self.looks_for_nan() && nodes.left.text.contains("NaN")
    }

    fn plan(&mut self, way: Way<'a>, parts: Children<'a>) {
        if !matches!(parts, Children::Both(nodes) if !self.is_worth_entering(nodes)) {
            self.tasks.push(Task {
                parent: (self.path.len(), self.group),
                way,
                parts,
            });
        }
    }

    fn take(&mut self, step: Step<'_>) {
        let is_first = self.path.is_empty();
        let _ = write!(
            self.path,
            "{}",
            written(|formatter| step.write(is_first, formatter))
        );
        self.group = self.group.then(step);
    }

    fn run(
        &mut self,
        Task {
            parent: (length, group),
            way,
            parts,
        }: Task<'a>,
    ) {
        self.path.truncate(length);
        self.group = group;
        match way {
            Way::Same => {}
            Way::Field(name) => self.take(Step::Field(name)),
            Way::Position(name, position) => {
                self.take(Step::Field(name));
                self.take(Step::Field(&position.to_string()));
            }
            Way::Index(index) => self.take(Step::Index(index)),
            Way::Key(key) => self.take(Step::Key(&key)),
        }
        match (parts, way) {
            (Children::Both(nodes), _) if self.is_worth_entering(nodes) => self.nodes(nodes),
            (Children::Both(_), _) => {}
            (Children::Only(side, node), Way::Index(index)) => {
                let parent = Path::Written(&self.path[..length], group);
                self.list.only(
                    &parent.then(Step::Index(index)),
                    side,
                    &node.shown(self.has_sorted),
                );
            }
            (Children::Only(side, node), _) => {
                self.list.only(
                    &Path::Written(&self.path, self.group),
                    side,
                    &node.shown(self.has_sorted),
                );
            }
        }
    }

    fn nodes(&mut self, nodes: Both<Node<'a>>) {
        if let (Some(arrays), Pass::Meaning(_)) = (nodes.map(Array::read).transpose(), self.pass) {
            return self.arrays(&arrays);
        }
        if !nodes.any(|node| node.has_lines()) {
            return self.leaves(nodes.map(|node| node.text));
        }
        let blocks = nodes.map(Node::block);
        if blocks.any(|block| block.as_ref().is_some_and(libraries::is_view)) {
            return self.list.unshown(
                &Path::Written(&self.path, self.group),
                libraries::VIEW_HAS_NO_VALUES,
            );
        }
        let is_plain = |block: &Option<Block<'_>>| {
            block
                .as_ref()
                .is_some_and(|block| !block.head.contains("..") && block.tail.is_empty())
        };
        if !blocks.all(is_plain) {
            let ranges = nodes.map(Node::range).transpose();
            if let Some(ranges) = ranges.filter(|ranges| {
                ranges.left.1 == ranges.right.1
                    && ranges.left.0.text.is_empty() == ranges.right.0.text.is_empty()
            }) {
                self.plan(
                    Way::Field("start"),
                    Children::Both(ranges.map(|(start, ..)| start)),
                );
                return self.plan(
                    Way::Field("end"),
                    Children::Both(ranges.map(|(.., end)| end)),
                );
            }
        }
        if blocks.all(Option::is_none) {
            return self.leaves(nodes.map(Node::dedented).as_ref().map(String::as_str));
        }
        if let Some(blocks) = blocks.transpose().filter(can_enter) {
            return self.blocks(&blocks);
        }
        let has_sorted = self.has_sorted;
        let shown = nodes.map(|node| node.shown(has_sorted));
        self.changed(Both::new(&shown.left, &shown.right), &Hint::default);
    }

    fn changed(&mut self, values: Both<&dyn Debug>, hint: &dyn Fn() -> Hint) {
        self.list
            .changed(&Path::Written(&self.path, self.group), values, hint);
    }

    fn blocks(&mut self, blocks: &Both<Block<'a>>) {
        match (blocks.left.bracket, self.pass) {
            (Bracket::Round, _) => self.tuples(blocks),
            (Bracket::Square, _) => self.lists(blocks),
            (Bracket::Curly, Pass::Meaning(_)) => self.entries(blocks, &self.unmatched(blocks)),
            (Bracket::Curly, Pass::Spelling) => self.order_of_entries(blocks),
        }
    }

    fn tuples(&mut self, blocks: &Both<Block<'a>>) {
        let name = blocks.left.head;
        self.has_entered_fields |= !matches!(name, "" | "Some" | "Ok" | "Err");
        for position in 0..blocks.left.len() {
            let way = match (name, blocks.left.len()) {
                ("Some", 1) => Way::Same,
                ("", _) | (_, 2..) => Way::Position(name, position),
                _ => Way::Field(name),
            };
            self.plan(
                way,
                Children::Both(blocks.as_ref().map(|block| block.item(position))),
            );
        }
    }

    fn lists(&mut self, blocks: &Both<Block<'a>>) {
        let found = self.list.count.found;
        let items = BlockItems {
            blocks,
            rule: self.rule(),
        };
        let edits = self
            .list
            .edits(&Path::Written(&self.path, self.group), &items);
        let is_reordered = self.list.count.found > found;
        let enters_equal_items =
            !is_reordered && (self.looks_for_nan() || matches!(self.pass, Pass::Spelling));
        let pair = |index: Both<usize>| {
            Children::Both(Both::from_fn(|side| blocks[side].item(index[side])))
        };
        // The next item of each side.
        let mut next = Both::new(0, 0);
        for edit in edits.into_iter().map(Some).chain([None]) {
            let equal_items = match edit {
                Some(Edit::Change(index)) => index.left - next.left,
                Some(Edit::Only(side, index)) => index - next[side],
                None => blocks.left.len() - next.left,
            };
            if enters_equal_items {
                for step in 0..equal_items {
                    self.plan(
                        Way::Index(next.left + step),
                        pair(next.map(|index| index + step)),
                    );
                }
            }
            next = next.map(|index| index + equal_items);
            match edit {
                Some(Edit::Change(index)) => {
                    self.plan(Way::Index(index.left), pair(index));
                    next = next.map(|index| index + 1);
                }
                Some(Edit::Only(side, index)) => {
                    self.plan(
                        Way::Index(index),
                        Children::Only(side, blocks[side].item(index)),
                    );
                    next[side] += 1;
                }
                None => {}
            }
        }
    }

    /// The items between braces, less those that the other side has with the same text.
    fn unmatched(&self, blocks: &Both<Block<'a>>) -> Both<Vec<Node<'a>>> {
        let keeps_nan = self.looks_for_nan();
        let unknown = if keeps_nan {
            blocks.as_ref().map(|block| 0..block.len())
        } else {
            BlockItems { blocks, rule: None }.unknown()
        };
        let hashes: Both<Vec<u64>> = Both::from_fn(|side| {
            unknown[side]
                .clone()
                .map(|index| crate::hash::of_text(blocks[side].item(index).text))
                .collect()
        });
        let (numbers, distinct) = numbered(hashes.as_ref().map(Vec::as_slice));
        Both::from_fn(|side| {
            let mut partners = vec![0_u32; distinct];
            numbers[side.other()]
                .iter()
                .for_each(|number| partners[*number] += 1);
            let mut left_over = Vec::new();
            for (index, number) in unknown[side].clone().zip(&numbers[side]) {
                if partners[*number] == 0
                    || keeps_nan && blocks[side].item(index).text.contains("NaN")
                {
                    left_over.push(blocks[side].item(index));
                } else {
                    partners[*number] -= 1;
                }
            }
            left_over
        })
    }

    /// Matches fields, keys or members by name, whatever their order.
    fn entries(&mut self, blocks: &Both<Block<'a>>, items: &Both<Vec<Node<'a>>>) {
        // One entry such as `true: 1` could be a field, so the first of each side has a say too.
        let firsts = [&blocks.left, &blocks.right].map(|block| block.items().next());
        let braces = Braces::of(
            blocks.left.head,
            items
                .left
                .iter()
                .chain(&items.right)
                .chain(firsts.iter().flatten())
                .copied(),
        );
        let entries: Both<Vec<Entry<'a>>> = items
            .as_ref()
            .map(|items| items.iter().map(|item| braces.entry(*item)).collect());
        let mut matched = match_by_name(&entries);
        if braces == Braces::Struct {
            self.has_entered_fields = true;
        } else {
            matched.sort_by(|(one, _), (other, _)| natural_order(*one, *other));
        }
        for (name, parts) in matched {
            match braces {
                _ if name.text == ".." => self.plan(Way::Same, parts),
                Braces::Struct => self.plan(Way::Field(name.text), parts),
                Braces::Map => self.plan(Way::Key(name), parts),
                Braces::Set => self.plan(Way::Same, parts),
            }
        }
    }

    /// The two have the same entries. If those stand in the same order too, they are entered.
    fn order_of_entries(&mut self, blocks: &Both<Block<'a>>) {
        let braces = Braces::of_block(&blocks.left);
        let names = blocks.as_ref().map(|block| {
            block
                .items()
                .map(|item| fingerprint(braces.entry(item).name))
        });
        if names.left.eq(names.right) {
            self.entries(blocks, &self.unmatched(blocks));
        } else {
            self.list.edits(
                &Path::Written(&self.path, self.group),
                &BlockItems { blocks, rule: None },
            );
        }
    }

    fn arrays(&mut self, arrays: &Both<Array<'_>>) {
        let path = Path::Written(&self.path, self.group);
        let has_one_shape = arrays.left.shape == arrays.right.shape;
        match arrays.as_ref().map(Array::as_lists).transpose() {
            Some(lists) if has_one_shape => compare(
                self.list,
                &path,
                lists.as_ref().map(String::as_str),
                self.pass,
            ),
            None if has_one_shape => self.leaves(
                arrays
                    .as_ref()
                    .map(|array| array.cells.dedented())
                    .as_ref()
                    .map(String::as_str),
            ),
            _ => {
                let shown = arrays.as_ref().map(|array| {
                    let cells = array
                        .cells
                        .text
                        .split_whitespace()
                        .collect::<Vec<_>>()
                        .join(" ");
                    written(move |formatter| write!(formatter, "shape=[{}] {cells}", array.shape))
                });
                self.changed(Both::new(&shown.left, &shown.right), &Hint::default);
            }
        }
    }

    fn leaves(&mut self, leaves: Both<&str>) {
        let path = Path::Written(&self.path, self.group);
        if leaves.are_equal() {
            if leaf::has_nan(leaves.left) {
                note_nan(self.list, &path);
            }
            return;
        }
        if matches!(self.pass, Pass::Meaning(_)) && leaf::differ_in_signs_of_zero(leaves) {
            return;
        }
        let leaves = libraries::json_scalars(leaves).unwrap_or(leaves);
        let shown = leaves.map(|leaf| written(move |formatter| formatter.write_str(leaf)));
        let shown: Both<&dyn Debug> = Both::new(&shown.left, &shown.right);
        if let Some(refused) = self
            .rule()
            .and_then(|rule| leaf::refused_numbers(leaves, rule))
        {
            let Some(first) = refused.first() else { return };
            self.list.changed(&path, shown, &|| match first.verdict {
                Verdict::Ordered(sentence) if refused.len() == 1 => {
                    Hint::of(format_args!("{sentence}"))
                }
                _ => Hint::default(),
            });
            let too_far = refused
                .iter()
                .filter(|refused| refused.verdict == Verdict::TooFar);
            return too_far.for_each(|refused| self.list.rank(&path, refused.numbers));
        }
        let strings = leaves
            .map(leaf::string)
            .transpose()
            .filter(|strings| !strings.are_equal());
        let texts = strings
            .as_ref()
            .map_or(leaves, |strings| strings.as_ref().map(String::as_str));
        if has_lines(texts) {
            return self.list.lines(&path, texts);
        }
        // A position in any other leaf would count its quotes and escapes.
        let has_hint = strings.is_some() || leaves.any(|leaf| !leaf.is_ascii());
        self.list.changed(&path, shown, &|| {
            if has_hint {
                Hint::about_texts(texts)
            } else {
                Hint::default()
            }
        });
    }
}

/// Whether two blocks are of one kind, so that their items can be compared.
fn can_enter(blocks: &Both<Block<'_>>) -> bool {
    let kinds = blocks
        .as_ref()
        .map(|block| (block.head, block.bracket, block.tail));
    kinds.are_equal()
        && (blocks.left.bracket != Bracket::Round || blocks.left.len() == blocks.right.len())
}

/// Each name with its values. Those of the left side come first, in their order.
fn match_by_name<'a>(entries: &Both<Vec<Entry<'a>>>) -> Vec<(Node<'a>, Children<'a>)> {
    let hashes: Both<Vec<u64>> = entries.as_ref().map(|entries| {
        entries
            .iter()
            .map(|entry| fingerprint(entry.name))
            .collect()
    });
    let (numbers, distinct) = numbered(hashes.as_ref().map(Vec::as_slice));
    // Two keys may print alike, so a name can have several entries.
    let mut waiting: Vec<Vec<Entry<'a>>> = vec![Vec::new(); distinct];
    for (entry, number) in entries.right.iter().zip(&numbers.right).rev() {
        waiting[*number].push(*entry);
    }
    let mut matched = Vec::new();
    for (left, number) in entries.left.iter().zip(&numbers.left) {
        let parts = match waiting[*number].pop() {
            Some(right) => Children::Both(Both::new(left.value, right.value)),
            None => Children::Only(Side::Left, left.value),
        };
        matched.push((left.name, parts));
    }
    let added = waiting.into_iter().flatten();
    matched.extend(added.map(|right| (right.name, Children::Only(Side::Right, right.value))));
    matched
}

/// It is no difference, since `NaN` may be the name of a variant.
fn note_nan(list: &mut Differences<'_>, path: &Path<'_>) {
    const RULE: &str = "and a float that is NaN equals nothing";
    list.nan_notes += 1;
    list.has_nan_path |= !path.is_root();
    match list.nan_notes {
        ..=MAX_NAN_NOTES if path.is_root() => list
            .notes
            .sentence(format_args!("both sides have NaN, {RULE}")),
        ..=MAX_NAN_NOTES => list
            .notes
            .sentence(format_args!("both sides have NaN at {path}, {RULE}")),
        _ => list
            .notes
            .sentence(format_args!("both sides have NaN in further places too")),
    }
}
