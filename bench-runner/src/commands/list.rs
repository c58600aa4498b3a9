//! `list`: every name that the other commands take.

use quickxsort_core::registry::{Entry, Parameter, Registry, Role};
use quickxsort_harness::measure::{Element, Workload};
use quickxsort_harness::names::PAPER_NAMES;
use serde::Serialize;
use serde_json::{Value, json};

use crate::output::{Column, Printout, Table};

#[derive(Serialize)]
struct Item {
    kind: &'static str,
    name: &'static str,
    description: &'static str,
    alpha: Option<f64>,
    max_n: Option<usize>,
    parameter: Option<Number>,
}

/// The number that may follow a name.
#[derive(Serialize)]
struct Number {
    name: String,
    least: f64,
    greatest: f64,
    default: Option<f64>,
    whole: bool,
}

impl Number {
    fn of(Parameter { name, least, greatest, default, is_whole, .. }: Parameter) -> Self {
        Self { name: name.to_uppercase(), least, greatest, default, whole: is_whole }
    }

    fn text(&self) -> String {
        let default = self.default.map_or(String::new(), |default| format!(" = {default}"));
        // Such an end is only that of the type.
        let greatest = if self.greatest < f64::from(u32::MAX) {
            self.greatest.to_string()
        } else {
            String::new()
        };
        format!("{}{default} in {}..{greatest}", self.name, self.least)
    }
}

pub(super) fn report(registry: &Registry) -> Printout {
    let plain = |kind, (name, description)| Item {
        kind,
        name,
        description,
        alpha: None,
        max_n: None,
        parameter: None,
    };
    let item = |kind, entry: &Entry| Item {
        alpha: entry.alpha(),
        max_n: entry.max_len(),
        parameter: entry.parameter().filter(|_| kind != "sort").map(Number::of),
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
    Printout {
        fields: Value::Object(
            sections.iter().map(|(_, items)| (items[0].kind.into(), json!(items))).collect(),
        ),
        records: sections.iter().flat_map(|(_, items)| items).map(record).collect(),
        tables,
    }
}

/// In CSV, a parameter has columns for its fields, and none of its own.
fn record(item: &Item) -> Value {
    let mut record = json!(item);
    if item.parameter.is_none() {
        record["parameter"] = json!({});
    }
    record
}

fn table(title: &str, items: &[Item]) -> Table {
    type Text = fn(&Item) -> Option<String>;
    let all: [(Column, Text); 5] = [
        (Column::text("name"), |item| Some(item.name.into())),
        (Column::number("α"), |item| item.alpha.map(|alpha| format!("{alpha:.2}"))),
        // A base case's size has the same end.
        (Column::number("max n"), |item| {
            item.max_n.filter(|_| item.kind == "sort").map(|n| n.to_string())
        }),
        (Column::text("parameter").lesser(0), |item| item.parameter.as_ref().map(Number::text)),
        (Column::prose("description"), |item| Some(item.description.into())),
    ];
    let (columns, texts): (Vec<_>, Vec<_>) =
        all.into_iter().filter(|(_, text)| items.iter().any(|item| text(item).is_some())).unzip();
    let rows =
        items.iter().map(|item| texts.iter().map(|text| text(item).into()).collect()).collect();
    Table { title: title.into(), columns, rows, notes: Vec::new() }
}
