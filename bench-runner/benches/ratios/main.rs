//! The tables of docs/performance.md: the library's time over the standard library's, as a user's crate gets it.
//! Name the tables to print, or none for all. `chart` rewrites the README's chart and table.

mod borrowed;
mod chart;
mod comparators;
mod costly;
mod fields;
mod files;
mod keys;
mod memory;
mod numbers;
mod order;
mod pairs;
mod peers;
mod recipes;
mod selection;

fn main() {
    let names: Vec<String> = std::env::args().skip(1).filter(|arg| !arg.starts_with('-')).collect();
    let tables: [(&str, fn()); 19] = [
        ("numbers", numbers::random_keys),
        ("lengths", numbers::lengths),
        ("worst-lengths", numbers::worst_lengths),
        ("peers", || peers::table(None)),
        ("patterns", numbers::patterns),
        ("keys", keys::keys),
        ("fields", fields::table),
        ("strings", keys::strings),
        ("borrowed", borrowed::real_keys),
        ("stable", borrowed::stable_shapes),
        ("memory", memory::shuffled),
        ("nearly-sorted", memory::nearly_sorted),
        ("order", order::table),
        ("selection", selection::table),
        ("parallel", numbers::parallel),
        ("types", comparators::types),
        ("costly", costly::table),
        ("recipes", recipes::table),
        ("chart", chart::redraw),
    ];
    if let Some(unknown) = names.iter().find(|name| tables.iter().all(|(known, _)| known != name)) {
        eprintln!(
            "there is no table `{unknown}`; there are {}",
            tables.map(|(name, _)| name).join(", ")
        );
        std::process::exit(2);
    }
    println!("Instruction set: {}", quickxsort::instruction_set());
    for (name, table) in tables {
        if names.is_empty() && name != "chart" || names.iter().any(|wanted| wanted == name) {
            table();
        }
    }
}
