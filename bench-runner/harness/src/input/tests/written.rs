//! Well-formed tables, whose cells must not change how they are read.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::input::column;

const NAMES: [&str; 4] = ["Text", "Kind", "# of, sorts", "sep=;"];

/// What a cell is made of: all that means something to the reader elsewhere.
const PIECES: [&str; 22] = [
    "a",
    "é語",
    "7",
    "1,5",
    "2020",
    " ",
    ",",
    ";",
    "\t",
    "\"",
    "\n",
    "\r\n",
    "\r",
    "# ",
    "```",
    "\n```\n",
    "~~~",
    "text",
    "Text",
    "kind",
    "sep=|",
    "x;\ny;\nz;\nw;\n",
];

fn words(text: &str, wanted: &str) -> Vec<String> {
    let fields = column::read(text, wanted, false, &mut |_| {});
    fields
        .unwrap_or_else(|why| panic!("{why}: {text:?}"))
        .into_iter()
        .map(|(_, text)| text.into())
        .collect()
}

fn written(rows: &[Vec<String>], delimiter: u8, quotes_all: bool, crlf: bool) -> String {
    let mut writer = csv::WriterBuilder::new()
        .delimiter(delimiter)
        .quote_style(if quotes_all { csv::QuoteStyle::Always } else { csv::QuoteStyle::Necessary })
        .terminator(if crlf { csv::Terminator::CRLF } else { csv::Terminator::Any(b'\n') })
        .from_writer(Vec::new());
    rows.iter().for_each(|row| writer.write_record(row).unwrap());
    String::from_utf8(writer.into_inner().unwrap()).unwrap()
}

/// The names, and the rows below them.
fn tables() -> impl Strategy<Value = Vec<Vec<String>>> {
    prop::sample::subsequence(&NAMES, 1..=4).prop_shuffle().prop_flat_map(|names| {
        let cell = prop::collection::vec(prop::sample::select(&PIECES), 0..4)
            .prop_map(|cell| cell.concat());
        prop::collection::vec(prop::collection::vec(cell, names.len()), 0..8).prop_map(
            move |mut rows| {
                rows.insert(0, names.iter().map(|&name| name.into()).collect());
                rows
            },
        )
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_column_is_read_back(
        rows in tables(),
        delimiter in prop::sample::select(b",;\t".as_slice()),
        quotes_all: bool,
        crlf: bool,
    ) {
        // One column shows no delimiter, and is read as CSV.
        let text = written(&rows, if rows[0].len() == 1 { b',' } else { delimiter }, quotes_all, crlf);
        for (column, name) in rows[0].iter().enumerate() {
            let cells = rows[1..].iter().map(|row| row[column].trim()).filter(|cell| !cell.is_empty());
            let cells = Vec::from_iter(cells);
            for name in [name.clone(), name.to_lowercase()] {
                prop_assert_eq!(&words(&text, &name), &cells, "{:?} in {:?}", name, text);
            }
        }
    }
}

#[test]
fn a_cell_that_has_the_columns_name_is_no_header() {
    let rows = "hello,image\nbye,audio\nhi,text\nyo,image\nok,audio";
    for text in [
        format!("Text,Kind\n{rows}"),
        format!("Text,Kind,Remark\n{rows}"),
        format!("Messages\n\nText,Kind\n{rows}"),
        format!("# Messages\nText,Kind\n{rows}"),
        format!("```\nText,Kind\n{rows}\n```"),
    ] {
        assert_eq!(words(&text, "text"), ["hello", "bye", "hi", "yo", "ok"], "{text}");
    }
}

#[test]
fn a_block_of_code_in_a_cell_is_no_fence() {
    let code = "Try:\n```c\nint a, b;\nf(a);\nf(b);\nf(b);\ng();\n```\nDone.";
    let rows = format!("1,\"{code}\"\n2,No.");
    for text in [
        format!("id,answer\n{rows}"),
        format!("Answers\nid,answer\n{rows}"),
        format!("Sure:\n```csv\nid,answer\n{rows}\n```\nBye"),
    ] {
        for wanted in ["answer", "2"] {
            assert_eq!(words(&text, wanted), [code, "No."], "{text}");
        }
    }
    assert_eq!(words("```,1\nb,2\n```,3", "2"), ["1", "2", "3"]);
    assert_eq!(words(&format!("\"{code}\"\nNo."), "1"), [code, "No."]);
}

#[test]
fn a_title_that_has_the_columns_name_is_no_header() {
    for text in [
        "Price\nname,price\nfig,2",
        "Price,\nname,price\nfig,2",
        "Price\nin 2024\nname;price\nfig;2",
        "Price,EUR\nid,name,price\n1,fig,2",
    ] {
        assert_eq!(words(text, "price"), ["2"], "{text}");
    }
}
