//! Files of one key a line.

use crate::error::Result;
use crate::input::{Keys, parse};

fn keys(bytes: &[u8], numeric: bool) -> Result<Keys> {
    parse(bytes, "keys", numeric, None, &mut |_| {})
}

#[test]
fn files_as_people_save_them_give_the_same_keys() {
    let clean = "pear\ncafé\nfig\n€uro\nfig\n";
    let expected = keys(clean.as_bytes(), false).unwrap();
    assert_eq!(expected.ranks, [2, 0, 1, 3, 1]);
    assert_eq!(expected.words.as_deref().unwrap(), ["café", "fig", "pear", "€uro"]);

    let marked = format!("\u{feff}{clean}");
    let mut variants: Vec<Vec<u8>> = vec![
        marked.clone().into(),
        clean.replace('\n', "\r\n").into(),
        clean.replace('\n', "\r").into(),
        clean.replace('\n', "\n\n \t\n").into(),
        clean.trim_end().into(),
        encoding_rs::WINDOWS_1252.encode(clean).0.into(),
    ];
    for text in [clean, &marked] {
        variants.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
        variants.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
    }
    for variant in variants {
        assert_eq!(keys(&variant, false).unwrap(), expected, "{variant:?}");
    }
}

#[test]
fn utf_16_without_a_mark_is_read_by_its_line_ends() {
    let lines = ["山田　太郎", "鈴木　一郎", "佐藤　花子"];
    for text in [lines.join("\n"), lines.join("\n") + "\n", lines.join("\r\n")] {
        for unit in [u16::to_le_bytes, u16::to_be_bytes] {
            let bytes: Vec<u8> = text.encode_utf16().flat_map(unit).collect();
            assert_eq!(keys(&bytes, false).unwrap().words.unwrap(), [lines[2], lines[0], lines[1]]);
        }
    }
}

#[test]
fn a_header_above_numbers_is_skipped() {
    for text in ["size\n30\n4\n", "Files in 2024\n\n\"size (kB)\"\n30\n4\n"] {
        assert_eq!(keys(text.as_bytes(), true).unwrap().ranks, [1, 0]);
    }
}

#[test]
fn numbers_keep_their_exact_order() {
    let text = "18446744073709551615\n18446744073709551614\n -9223372036854775808 \n\
                    -9223372036854775807\n+1e3\n1000.0\n-0\n0\n.5\n2.5E-1\n−2\n1e400";
    assert_eq!(keys(text.as_bytes(), true).unwrap().ranks, [8, 7, 0, 1, 6, 6, 3, 3, 5, 4, 2, 9]);
}

#[test]
fn a_spreadsheets_single_column_is_read() {
    assert_eq!(keys(b"\"12\"\n3,\n\"-1.5\";\n", true).unwrap().ranks, [2, 1, 0]);
    assert!(keys(b"\"1,234\",", true).unwrap_err().to_string().contains("ambiguous"));
}

#[test]
fn what_is_no_number_is_named_with_its_line() {
    for (text, expected) in [
        ("1\nvalue\n2", "line 2: `value` is not a number"),
        ("NaN\n1", "line 1: `NaN` is not a number"),
        ("fig\npear", "line 1: `fig` is not a number"),
        ("id,size\n1,20", "--column"),
        ("1\r\n\r\n1,234", "line 3: `1,234` is ambiguous"),
        ("1\r1 234", "line 2: `1 234` is ambiguous"),
        ("1\nNaN", "line 2: `NaN` is not a number"),
        ("1e99999999999", "exponent"),
        ("-\n", "not a number"),
        ("\n \n", "is empty"),
        ("\0\0\0\x01\x02", "not text"),
        ("12\n3\x004\n5", "NUL"),
    ] {
        let message = keys(text.as_bytes(), true).unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn a_fence_around_all_lines_is_no_key_but_one_among_them_is() {
    assert_eq!(keys(b"```text\nb\na\n```\n", false).unwrap().ranks, [1, 0]);
    assert_eq!(keys(b"Title\n```\nb\n```\n", false).unwrap().ranks.len(), 4);
    assert_eq!(keys(b"Here you are:\n```\n# sizes\n7\n3\n```\nMore?", true).unwrap().ranks, [1, 0]);
}

#[test]
fn integers_keep_their_distances() {
    let integers = |text: &str| keys(text.as_bytes(), true).unwrap().integers;
    assert_eq!(integers("1e3\n7\n20.0\n7\n"), Some(vec![7, 20, 1000]));
    assert_eq!(integers("5\n-10\n0\n"), Some(vec![0, 10, 15]));
    assert_eq!(integers("18446744073709551615\n0\n"), Some(vec![0, u64::MAX]));
    for text in [
        "1\n2.5\n",
        "0.01\n",
        "18446744073709551616\n",
        "-1\n18446744073709551615\n",
        "1e2000000000\n",
    ] {
        assert_eq!(integers(text), None, "{text:?}");
    }
}
