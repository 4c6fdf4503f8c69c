//! Method calls that build and run as they would without a report, whatever their receiver and arguments.

use std::cell::{Cell, RefCell};
use std::collections::{BTreeSet, HashMap};
use std::convert::identity;
use std::future::ready;
use std::sync::Mutex;

use relspec::{assert_rel, check_rel};

#[derive(Debug)]
struct Greedy(Vec<u8>);

impl Greedy {
    #[expect(clippy::wrong_self_convention, reason = "that is the case")]
    fn is_empty(self) -> bool {
        self.0.is_empty()
    }

    fn len(self) -> usize {
        self.0.len()
    }

    fn contains(&mut self, item: u8) -> bool {
        self.0.push(item);
        true
    }

    fn takes(&mut self, text: String, count: &mut u8, items: &[u8]) -> bool {
        *count += 1;
        self.0.extend(text.into_bytes());
        !items.is_empty()
    }
}

struct NoDebug(#[expect(dead_code, reason = "it gives the type a size")] u8);

#[test]
fn a_receiver_may_be_moved_or_changed() {
    let mut greedy = Greedy(Vec::new());
    assert_rel!(greedy.contains(1));
    let lent = &mut greedy;
    assert_rel!(lent.contains(2) && lent.contains(3));
    assert_rel!(greedy.len() = 3);
    let make = || Greedy(Vec::new());
    assert_rel!(make().is_empty() && make().contains(1) && 0 = make().len());
    let mut set = BTreeSet::new();
    let mut items = [1, 2].into_iter();
    assert_rel!(set.insert(1) && items.all(|item| item > 0) && set.remove(&1));
    let maybe = Some(String::from("a"));
    assert_rel!(maybe.is_some_and(|text| text == "a"));
}

#[test]
fn an_argument_may_be_moved_reborrowed_or_coerced() {
    let mut greedy = Greedy(Vec::new());
    let mut count = 0;
    let lent = &mut count;
    let items = vec![1];
    let (one, other) = (String::from("a"), String::from("b"));
    assert_rel!(greedy.takes(one, lent, &items));
    let array = &[1, 2];
    assert_rel!(greedy.takes(other, lent, array,));
    assert_eq!(count, 2);
    assert_rel!([true].into_iter().all(identity));
    let is_vowel = |letter: char| letter == 'a';
    let text = "a";
    assert_rel!(text.contains(is_vowel) && text.contains(char::is_alphabetic));
}

#[test]
fn an_argument_that_another_changes_is_read_in_its_turn() {
    trait Pair {
        #[expect(clippy::trivially_copy_pass_by_ref, reason = "that is the case")]
        fn ascends(&self, one: u8, other: &u8) -> bool {
            one < *other
        }
    }
    impl Pair for u8 {}
    let step = |number: &mut u8| std::mem::replace(number, *number + 1);
    let mut number = 0;
    let any = 0_u8;
    assert_rel!(any.ascends(step(&mut number), &number));
}

#[test]
fn a_type_may_be_settled_later_or_lack_debug() {
    let mut items = Vec::new();
    let mut maybe = None;
    let mut map = HashMap::new();
    assert_rel!(items.is_empty() && maybe.is_none() && map.len() = 0);
    items.push(NoDebug(0));
    maybe = Some(NoDebug(0));
    map.insert(1, NoDebug(0));
    let key = 1;
    assert_rel!(map.contains_key(&key) && maybe.is_some() && items.len() = 1);
    let has = |part| check_rel!("abc".contains(part)).is_ok();
    assert!(has('a'));
}

#[test]
fn a_packed_field_is_not_borrowed() {
    #[repr(C, packed)]
    struct Packed(u8, u32);
    let packed = Packed(1, 4);
    assert_rel!(packed.1.is_power_of_two() && packed.0.is_power_of_two());
}

#[test]
fn the_other_operand_may_change_a_measured_collection() {
    let mut items = vec![0, 2, 3];
    assert_rel!(items.len() = items.pop().unwrap());
    let slice = items.as_slice();
    assert_rel!(slice.len() = items.pop().unwrap());
    assert_rel!(items.pop().unwrap() = items.len());
}

#[test]
fn each_part_runs_once_in_order_and_no_guard_outlives_its_clause() {
    let log = RefCell::new(String::new());
    let note = |letter| {
        log.borrow_mut().push(letter);
        vec![1]
    };
    assert_rel!(note('a').len() = note('b').len() && note('c').starts_with(&note('d')));
    assert_rel!(note('e')[0] = note('f').len());
    assert_eq!(*log.borrow(), "abcdef");
    let mutex = Mutex::new(vec![1]);
    assert_rel!(mutex.lock().unwrap().as_slice().len() = 1 && mutex.try_lock().is_ok());
}

#[test]
#[expect(clippy::useless_vec, reason = "a `Vec` is the case")]
fn a_future_stays_send() {
    fn sent(_: impl Future + Send) {}
    sent(async {
        let cells = vec![Cell::new(1)];
        assert_rel!(cells.len() = ready(1).await);
        assert_rel!(!cells.is_empty() && ready(true).await);
        assert_rel!(ready(Some(1)).await.is_some(), "{}", ready(1).await);
    });
}

#[test]
fn a_closure_may_outlive_a_reference_that_it_reads_through() {
    fn later(text: &str) -> impl Fn() {
        || assert_rel!(text.is_empty())
    }
    later("")();
    let (name, letters): (&str, &[char]) = ("a", &['a']);
    let letter = &'a';
    std::thread::spawn(|| assert_rel!(name.len() = 1 && letters.contains(letter)))
        .join()
        .unwrap();
}

/// Takes a closure that borrows nothing, under a name and a bound that do not say so.
fn perform(work: impl FnOnce() + std::any::Any) {
    work();
}

#[test]
fn so_may_one_that_any_function_or_macro_keeps() {
    macro_rules! later {
        ($code:expr) => {
            perform(|| $code)
        };
    }
    let literal = "a";
    let unknown = identity("a");
    let twice = &literal;
    let boxed = Box::new("a");
    let leaked = vec![1].leak();
    perform(|| assert_rel!(literal.len() = 1 && unknown.len() = 1 && twice.len() = 1));
    later!(assert_rel!(literal.is_ascii() && !boxed.is_empty()));
    later!(assert_rel!(leaked.len() = 1));
    perform(|| assert_rel!("a".eq_ignore_ascii_case(twice)));
}

#[test]
fn a_variable_may_change_while_a_closure_holds_what_it_pointed_to() {
    let mut name = identity("a");
    let check = identity(|| assert_rel!(name.len() = 1));
    name = "bc";
    check();
    assert_rel!(name.len() = 2);
}

#[test]
fn a_later_argument_may_read_a_mutable_reference() {
    trait Pushes {
        fn pushes(self, items: &mut Vec<usize>, item: usize) -> bool;
    }
    impl Pushes for u8 {
        fn pushes(self, items: &mut Vec<usize>, item: usize) -> bool {
            items.push(item);
            true
        }
    }
    let items = &mut vec![0];
    assert_rel!(0.pushes(items, items.len()));
    assert_eq!(*items, [0, 1]);
}

#[test]
fn the_left_type_still_coerces_what_a_some_holds() {
    struct Odd(&'static [u8]);
    impl Odd {
        fn len(&self) -> Option<&[u8]> {
            self.0.get(1..)
        }
    }
    let odd = Odd(&[1, 2]);
    assert_rel!(rust: odd.len() == Some(&[2]));
}

#[test]
fn an_operator_before_the_receiver_is_no_part_of_it() {
    let (number, flag) = (2_i32, &Cell::new(true));
    assert_rel!(number > 1 && *[true].first().unwrap() && flag.get() & flag.get());
    assert_rel!(-1 + [1].len().cast_signed() = 0 && "1".parse::<u8>().is_ok());
}
