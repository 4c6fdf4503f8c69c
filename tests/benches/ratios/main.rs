//! Prints the table of ratios: `cargo ratios [run | collections | reports | compile | size | generator]`.

mod binary_size;
mod collections;
mod compile_time;
mod generator;
mod reports;
mod run_time;
mod timing;
mod user_crate;

#[global_allocator]
static ALLOCATOR: relspec_tests::allocations::Counting = relspec_tests::allocations::Counting;

/// One line of the table. A ratio is a time divided by that of `baseline`.
struct Row {
    work: String,
    baseline: &'static str,
    ratio: f64,
    /// The ratio that must hold, and the one that we aim for.
    limits: Option<(f64, f64)>,
    peers: Vec<(&'static str, f64)>,
}

impl Row {
    /// `costs` are the baseline's, ours, and then each peer's.
    fn new(
        work: &str,
        baseline: &'static str,
        limits: Option<(f64, f64)>,
        peers: &[&'static str],
        costs: &[f64],
    ) -> Self {
        let peers = peers
            .iter()
            .copied()
            .zip(costs[2..].iter().map(|cost| cost / costs[0]))
            .collect();
        Self {
            work: work.into(),
            baseline,
            ratio: costs[1] / costs[0],
            limits,
            peers,
        }
    }

    fn print(&self) {
        let limits = self
            .limits
            .map_or(" | ".into(), |(bar, goal)| format!("{bar:?} | {goal:?}"));
        let missed = if self.limits.is_some_and(|(bar, _)| self.ratio > bar) {
            " (over the bar)"
        } else {
            ""
        };
        let peers: Vec<_> = self
            .peers
            .iter()
            .map(|(name, ratio)| format!("`{name}` {ratio:.2}"))
            .collect();
        println!(
            "| {} | {} | {:.2}{missed} | {limits} | {} |",
            self.work,
            self.baseline,
            self.ratio,
            peers.join(", ")
        );
    }
}

fn main() {
    let only = std::env::args()
        .skip(1)
        .find(|argument| !argument.starts_with('-'));
    let mut rows = Vec::new();
    let parts = [
        ("run", run_time::rows as fn() -> _),
        ("collections", collections::rows),
        ("reports", reports::rows),
        ("compile", compile_time::rows),
        ("size", binary_size::rows),
        ("generator", generator::rows),
    ];
    for (_, part) in parts
        .iter()
        .filter(|(name, _)| only.as_ref().is_none_or(|only| only == name))
    {
        rows.extend(part());
    }
    println!("\n| work | 1.0 is | ratio | bar | goal | peers |\n|---|---|---|---|---|---|");
    rows.iter().for_each(Row::print);
}
