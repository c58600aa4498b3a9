//! The time that a ranking itself takes, with half as many questions again to recheck, and one answer in
//! twenty wrong.

use std::time::{Duration, Instant};

use quickxsort_core::Rng;
use quickxsort_ranking::{NotOpen, Ranking};

fn main() -> Result<(), NotOpen> {
    for n in [1000, 10_000] {
        let ranking = Ranking::new(n);
        let extra = ranking.remaining() / 2;
        let (mut ranking, mut die) = (ranking.recheck(extra), Rng::new(7));
        let (start, mut longest) = (Instant::now(), Duration::ZERO);
        while let Some(&(a, b)) = ranking.questions().first() {
            let asked = Instant::now();
            ranking.answer(a, b, if die.below(20) == 0 { b.cmp(&a) } else { a.cmp(&b) })?;
            longest = longest.max(asked.elapsed());
        }
        let (questions, overruled) = (ranking.answered(), ranking.contradicted().len());
        println!(
            "{n} items: {questions} questions, {overruled} overruled, {:.1?} in all, at most {longest:.2?} for one",
            start.elapsed()
        );
    }
    Ok(())
}
