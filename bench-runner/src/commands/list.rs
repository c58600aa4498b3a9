//! `list`: every name that the other commands take.

use quickxsort_core::registry::{Entry, Registry, Role};
use quickxsort_harness::measure::{Element, Workload};
use quickxsort_harness::names::PAPER_NAMES;
use serde::Serialize;
use serde_json::{Value, json};

use crate::output::{Column, Report, Table};

#[derive(Serialize)]
struct Item {
    kind: &'static str,
    name: &'static str,
    description: &'static str,
    alpha: Option<f64>,
    max_n: Option<usize>,
}

pub(super) fn report(registry: &Registry) -> Report {
    let plain =
        |kind, (name, description)| Item { kind, name, description, alpha: None, max_n: None };
    let item = |kind, entry: &Entry| Item {
        alpha: entry.alpha(),
        max_n: entry.max_len(),
        ..plain(kind, (entry.name(), entry.description()))
    };
    let of_role = |kind, role| -> Vec<Item> {
        registry
            .entries()
            .filter(|entry| entry.role() == role)
            .map(|entry| item(kind, entry))
            .collect()
    };
    let mut sorts: Vec<Item> = registry.whole_sorts().map(|entry| item("sort", entry)).collect();
    sorts.extend(of_role("sort", Role::Typed));
    sorts.sort_by_key(|item| item.name);

    let sections: [(&str, Vec<Item>); 7] = [
        ("X (--x)", of_role("x", Role::X)),
        (
            "Base cases (--base); NAME:SIZE sets the size, which is 20·⌊lg n⌋ unless stated",
            of_role("base", Role::Base),
        ),
        ("Samplings (--sampling)", of_role("sampling", Role::Sampling)),
        (
            "Guards (--guard); NAME:PERCENT sets the share that a split must take off, which is an eighth unless stated",
            of_role("guard", Role::Guard),
        ),
        ("Whole sorts", sorts),
        (
            "Elements (--element)",
            Element::ALL.map(|e| plain("element", (e.name, e.description))).into(),
        ),
        ("Patterns (--pattern)", Workload::NAMES.map(|name| plain("pattern", name)).into()),
    ];
    let mut tables: Vec<Table> =
        sections.iter().map(|(title, items)| table(title, items)).collect();
    tables.push(Table {
        title: "The paper's names; the others, such as MergeInsertion, differ from ours only in spelling".into(),
        columns: vec![Column::text("name"), Column::text("stands for")],
        rows: PAPER_NAMES.iter().map(|&(name, ours)| vec![name.into(), ours.into()]).collect(),
        notes: Vec::new(),
    });
    Report {
        fields: Value::Object(
            sections.iter().map(|(_, items)| (items[0].kind.into(), json!(items))).collect(),
        ),
        records: sections.iter().flat_map(|(_, items)| items).map(|item| json!(item)).collect(),
        tables,
    }
}

fn table(title: &str, items: &[Item]) -> Table {
    let figure =
        |item: &Item| (item.alpha.map(|a| format!("{a:.2}"))).or(item.max_n.map(|n| n.to_string()));
    let header = if items[0].alpha.is_some() { "α" } else { "max n" };
    let has_figures = items.iter().any(|item| figure(item).is_some());
    let row = |item: &Item| {
        let figure = has_figures.then(|| figure(item).into());
        [Some(item.name.into()), figure, Some(item.description.into())]
            .into_iter()
            .flatten()
            .collect()
    };
    let figures = has_figures.then(|| Column::number(header));
    Table {
        title: title.into(),
        columns: [Some(Column::text("name")), figures, Some(Column::prose("description"))]
            .into_iter()
            .flatten()
            .collect(),
        rows: items.iter().map(row).collect(),
        notes: Vec::new(),
    }
}
