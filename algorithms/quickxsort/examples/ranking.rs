//! Ranks items by a slow, asynchronous judge, with a bounded number of requests in flight.
//!
//! `cargo run -p quickxsort --features alloc --example ranking`

use std::cmp::Ordering;
use std::collections::HashSet;
use std::error::Error;
use std::time::{Duration, Instant};

use quickxsort::ranking::Ranking;
use tokio::task::JoinSet;

const IN_FLIGHT: usize = 16;

/// Stands for a request to a model or a service.
async fn judge(a: u64, b: u64) -> Ordering {
    tokio::time::sleep(Duration::from_millis(5 + (a + b) % 20)).await;
    a.cmp(&b)
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn Error>> {
    let (items, start) = (Vec::from_iter((0..100).map(|i| i * 37 % 101)), Instant::now());
    let mut ranking = Ranking::new(items.len()).at_once(IN_FLIGHT);
    let (mut sent, mut requests) = (HashSet::new(), JoinSet::new());
    let order = loop {
        if let Some(order) = ranking.order() {
            break order;
        }
        // A question stays open until it is answered, so only the new ones are sent.
        for (a, b) in ranking.questions().into_iter().filter(|&question| sent.insert(question)) {
            let answer = judge(items[a], items[b]);
            requests.spawn(async move { (a, b, answer.await) });
        }
        if let Some(reply) = requests.join_next().await {
            let (a, b, ordering) = reply?;
            ranking.answer(a, b, ordering)?;
        }
    };
    let first = Vec::from_iter(order[..5].iter().map(|&i| items[i]));
    println!(
        "{} questions in {:.1?}; the first are {first:?}",
        ranking.answered(),
        start.elapsed()
    );
    Ok(())
}
