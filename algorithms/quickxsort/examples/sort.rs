//! Sorts numbers, and records by a field.
//!
//! `cargo run -p quickxsort --example sort`

#[derive(Debug)]
struct Planet {
    name: String,
    diameter_km: u32,
}

fn main() {
    let mut numbers = [5, -2, 4, 1, 3];
    quickxsort::sort(&mut numbers);
    println!("In order: {numbers:?}");

    let mut planets = [("Venus", 12_104), ("Earth", 12_742), ("Mars", 6_779)]
        .map(|(name, diameter_km)| Planet { name: name.into(), diameter_km });

    // A key that is cheap to copy is returned.
    quickxsort::sort_by_key(&mut planets, |planet| planet.diameter_km);
    println!("By size: {planets:?}");

    // Any other is lent.
    quickxsort::sort_by_ref(&mut planets, |planet| &planet.name);
    println!("By name: {planets:?}");
}
