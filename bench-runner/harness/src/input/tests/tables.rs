//! Columns of tables, as people keep them.

use crate::input::{column, parse};

/// The ranks of a numeric column and the notes on it, or the error.
fn numbers(text: &str, wanted: &str) -> Result<(Vec<u32>, String), String> {
    let mut notes = String::new();
    let keys = parse(text.as_bytes(), "table", true, Some(wanted), &mut |note| notes += &note);
    Ok((keys.map_err(|error| error.to_string())?.ranks, notes))
}

fn words(text: &str, wanted: &str) -> Vec<String> {
    let fields = column::read(text, wanted, false, &mut |_| {}).unwrap();
    fields.into_iter().map(|(_, text)| text.into()).collect()
}

/// A table whose column `x` has these cells.
fn table(cells: &[&str]) -> String {
    cells.iter().fold("id,x\n".into(), |text, cell| format!("{text}a,\"{cell}\"\n"))
}

#[test]
fn every_layout_gives_the_same_cells() {
    let comments = "# a \"note, with a quote\n".repeat(12);
    for text in [
        "name,price\nfig,2.5\nnut,\n\"pear, red\",10\n",
        "name;price\r\nfig;2,5\r\nnut;\r\npear, red;10\r\n",
        "name\tprice\rfig\t2.5\rnut\r\"pear, red\"\t 10 ",
        "Prices in 2024\n\nname,Price\nfig,2.5\nnut,\n,\n\"pear, red\",10",
        "Prices;;\n\"name\";\"price\";\nfig;\"2.5\";\nnut;;\npear, red;10;",
        "sep=|\nname|price\nfig|2.5\nnut|\npear, red|10",
        "name,price\nfig,2.5\nnut,NA\n\"pear, red\",10\nTotal,12.5\nAverage:,6.25",
        &format!("{comments}name,price\nfig,$2.50\nnut,null\n\"pear, red\",$10"),
    ] {
        for (prices, names) in [("price", "name"), ("2", "1")] {
            assert_eq!(numbers(text, prices).unwrap().0, [0, 1], "{text}");
            assert_eq!(words(text, names), ["fig", "nut", "pear, red"], "{text}");
        }
    }
}

#[test]
fn every_notation_keeps_its_order() {
    for ascending in [
        &["-3", "999.5", "1,234.50", "1,234.51", "12,34,567", "1e9"][..],
        &["-3", "999,5", "1.234", "1.234,50", "1 234,51", "2.000.000"],
        &["999", "1,000", "2'000", "10,000"],
        &["0,999", "1,000", "2"],
        &["($1,000.00)", "-$20", "$-3", "0", "$12.50", "$ 100"],
        &["9,99 €", "12,50\u{a0}€", "1.000 €"],
        &["−2%", "0", "9.5%", "12 %"],
        &["0001-01-01", "1969-12-31", "2024-01", "2024-01-31", "2024-01-31 09:30", "9999-12-31"],
        &["2024-01-31T12:00:00+05:00", "2024-01-31T08:00:00Z", "2024-01-31T08:00:00.5Z"],
        &["9999-12-31T00:00:00Z", "9999-12-31T23:59:59Z", "9999-12-31T23:59:59-05:00"],
        &["9:05", "09:30:15", "23:00"],
    ] {
        for wanted in ["x", "2"] {
            let expected = Vec::from_iter(0..ascending.len() as u32);
            assert_eq!(numbers(&table(ascending), wanted).unwrap().0, expected, "{ascending:?}");
        }
    }
}

#[test]
fn a_list_under_one_header_may_hold_any_delimiter() {
    for item in ["Good, Bad", "Good; Bad", "Good\tBad", "a, b, c"] {
        let far = format!("title\n{}{item}", "Up\n".repeat(200));
        for text in [format!("title\n{item}"), format!("Films\nTitle\n{item}\n\"Up\"\n{item}"), far]
        {
            let found = words(&text, "title");
            assert!(
                found.last().unwrap() == item && found.iter().all(|x| x == item || x == "Up"),
                "{text}"
            );
        }
        assert_eq!(words(&format!("Up\n{item}\nJaws"), "1"), ["Up", item, "Jaws"]);
    }
    assert_eq!(words("title,\nUp,\nJaws,seen", "title"), ["Up", "Jaws"]);
    assert_eq!(words("title\ntitle,year\nUp,2009", "title"), ["Up"]);
}

#[test]
fn an_offset_or_a_zone_is_never_dropped() {
    for (plain, zoned) in [
        ("08:00", "09:30+05:00"),
        ("08:00", "9:30-05"),
        ("08:00", "09:30Z"),
        ("08:00", "09:30[Asia/Tokyo]"),
        ("2024-01-31", "2024-01-31T09:30[Asia/Tokyo]"),
    ] {
        for cells in [[plain, zoned], [zoned, plain]] {
            let error = numbers(&table(&cells), "x").unwrap_err();
            assert!(error.contains(&format!("`{zoned}` has an offset or a zone")), "{error}");
        }
    }
}

#[test]
fn what_is_skipped_or_assumed_is_said() {
    for (text, wanted, ranks, note) in [
        ("x\n3\nNA\nN/A\nnull\n1", "x", &[1, 0][..], "skipped 3 of 5 cells"),
        ("Sales\nin 2024\nprice\n3\n1", "1", &[1, 0], "skipped the title `Sales`"),
        ("1,9\n1,2\n1,5", "1", &[0, 0, 0], "commas are taken to part the columns"),
        ("x\n1,9\n1,2\n1,5", "1", &[2, 0, 1], "commas are read as decimal points"),
        ("x\n1,234.50\n999", "x", &[1, 0], "marks of thousands"),
        ("x\n1.200\n7", "x", &[0, 1], "could all mark thousands"),
        ("country,2020,2021\nChad,5,9\nPeru,6,7", "3", &[1, 0], "skipped the header `2021`"),
        ("country,7\nChad,5", "2", &[1, 0], "`7` on line 1 is read as a key"),
        ("a,x\nb,3\nc,1\nTotal,4", "x", &[1, 0], "skipped the row `Total` on line 4"),
        ("a,x\nb,3\nc,1\nTotal (EUR),4", "x", &[1, 0, 2], "line 4 may be a total"),
        ("a,x\nb,3\nc,1\n,4", "x", &[1, 0, 2], "line 4 may be a total"),
        ("#one\n#two, three\na,x\nb,3\nc,1", "2", &[1, 0], "comments up to line 2"),
        ("Sure:\n```csv\na,x\nb,3\nc,1\n```\nBye", "x", &[1, 0], "fences on lines 2 and 6"),
        ("# made by hand\n# a,x\nb,3\nc,1", "x", &[1, 0], "comments up to line 1"),
        ("t\n2024-01-02T00:00Z\n2024-01-01", "t", &[1, 0], "read as UTC"),
    ] {
        let (found, notes) = numbers(text, wanted).unwrap();
        assert!(found == ranks && notes.contains(note), "{text}: {found:?}, {notes}");
    }
}

#[test]
fn what_only_looks_like_a_frame_is_kept() {
    assert_eq!(words("b,1\na,2", "1"), ["b", "a"]);
    assert_eq!(words("#ff0000,1\nred,2", "1"), ["#ff0000", "red"]);
    assert_eq!(words("firm,land\nShell,NA\nTotal,FR", "firm"), ["Shell", "Total"]);
    assert_eq!(words("firm,land\nShell,NA", "land"), ["NA"]);
    assert_eq!(numbers("#a,7\nb,3", "2").unwrap().0, [1, 0]);
    assert_eq!(numbers("city,2024\nRome,7", "2024").unwrap().0, [0]);
    assert_eq!(numbers("Ann,1950,2020\nBob,1931,1999", "3").unwrap().0, [1, 0]);
}

#[test]
fn a_quote_inside_a_cell_is_literal() {
    assert_eq!(words("a,b\n5\" nail,1\n\"two\nlines\" ,2", "a"), ["5\" nail", "two\nlines"]);
    assert_eq!(words("a\n\"say \"\"no\"\"\r\ntwice\"", "a"), ["say \"no\"\r\ntwice"]);
}

#[test]
fn cells_know_their_lines() {
    let text = "# c\r\na,b\r\n\r\n\"x\ny\",1\rz,2";
    let fields = column::read(text, "b", true, &mut |_| {}).unwrap();
    assert_eq!(fields, [(4, "1".into()), (6, "2".into())]);
}

#[test]
fn what_cannot_be_read_is_named() {
    for (text, wanted, expected) in [
        ("a,b\n1,2", "c", "line 1 has `a`, `b`"),
        ("a,b\n1,2", "0", "count from 1, and it has 2"),
        ("a,b\n1,2", "3", "no column 3"),
        ("a,a\n1,2", "a", "columns 1 and 2"),
        ("a,b\n1,2\n3,4\n1,000,5", "b", "line 4 has 3 cells"),
        ("a,b\n1,2\n\"3,4\n5,6\n", "b", "line 3 is never closed"),
        ("a,b\n1,2\n\"3,4", "b", "line 3 is never closed"),
        ("a,b\n5\" nail,2\n\"3,4\n5,6\n", "b", "line 3 is never closed"),
        ("a,b\n\"3,4\n5\" nail,2\n7,8\n", "b", "line 2 is never closed"),
        (&table(&["1", "fig"]), "x", "line 3: `fig` is not a number"),
        (&table(&["1", "1,23,4"]), "x", "line 3: `1,23,4` is not a number"),
        (&table(&["1.5", "2,5"]), "x", "line 3: `2,5` uses commas and points otherwise"),
        (&table(&["$1", "2 €"]), "x", "line 3: `2 €` has another unit than `$1`"),
        (&table(&["0.5", "12%"]), "x", "line 2: `0.5` has another unit"),
        (&table(&["2024-01-31", "2024-02-30"]), "x", "line 3: `2024-02-30` is not a date"),
        (&table(&["NA"]), "x", "it has no keys"),
    ] {
        let message = numbers(text, wanted).unwrap_err();
        assert!(message.contains(expected) && !message.contains("--column"), "{message}");
    }
}
