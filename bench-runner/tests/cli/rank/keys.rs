//! A person at a terminal.

use std::process::Command;

use super::folder::{Folder, evens, sorted_evens};
use crate::pty::{Pty, ROWS};

fn start(folder: &Folder, flags: &str) -> Pty {
    Pty::start(&format!("rank items --answers kept {flags}"), 80, folder.0.path())
}

/// The two items of the next question, unless the run ends first.
fn question(pty: &mut Pty) -> Result<[usize; 2], String> {
    let text = pty.until_raw_after("\n  2  ")?;
    Ok(["  1  ", "  2  "].map(|mark| {
        text.lines().rfind(|line| line.starts_with(mark)).unwrap()[5..].parse().unwrap()
    }))
}

fn send(signal: &str, pty: &Pty) {
    let kill = format!("kill -{signal} {}", pty.child.process_id().unwrap());
    Command::new("sh").args(["-c", &kill]).status().unwrap();
}

#[test]
fn no_escape_sequence_or_pasted_text_is_an_answer() {
    let folder = Folder::with(evens(5));
    let mut pty = start(&folder, "");
    question(&mut pty).unwrap();
    for keys in [
        "\x1b[1;2A",
        "\x1b[1;5C",
        "\x1b[12~",
        "\x1b[15;2~",
        "\x1b1",
        "\x1bO1;2P",
        "\x1bO2A",
        "page 12",
        "12, 21 and 11",
        "1\n",
        "\n1",
        "\t=",
        "quite",
        &"1, 2. ".repeat(600),
        "\x1b[200~1\x1b[201~",
        &format!("\x1b[200~{}\x1b[201~", "12\n".repeat(3000)),
    ] {
        pty.press(keys);
        pty.until_raw_after("to quit.").unwrap();
    }
    pty.press("q");
    assert_eq!((pty.finish().1, folder.count("kept")), (1, 0));
}

#[test]
fn a_question_can_be_put_off_and_any_answer_undone() {
    for flags in ["", "--top 8", "--recheck 30"] {
        let folder = Folder::with(evens(20));
        let mut pty = start(&folder, flags);
        let (mut asked, mut turn) = (Vec::new(), 0);
        let result = loop {
            let [a, b] = match question(&mut pty) {
                Ok(items) => items,
                Err(result) => break result,
            };
            // The undos go back past the first `s`.
            let key = match turn {
                7 | 30 => "s",
                9 | 10 | 50 | 75 | 76 => "u",
                _ if a < b => "1",
                _ => "2",
            };
            asked.push([a.min(b), a.max(b)]);
            pty.press(key);
            turn += 1;
        };
        assert!(
            asked[8] != asked[7] && asked[10] == asked[8] && asked[11] == asked[6],
            "{asked:?}"
        );
        let expected = sorted_evens(if flags == "--top 8" { 8 } else { 20 });
        assert!(result.contains(&expected) && pty.finish().1 == 0, "{result}");
    }
}

#[test]
fn quitting_prints_the_order_so_far() {
    let folder = Folder::with(evens(3));
    let mut pty = start(&folder, "--format table");
    let [a, b] = question(&mut pty).unwrap();
    pty.press("2");
    question(&mut pty).unwrap();
    pty.press("\x03");
    let (text, status) = pty.finish();
    assert!(text.contains(&format!("   1  {b}\n   2  {}\n   3  {a}\n", 6 - a - b)), "{text}");
    assert!(status == 1 && text.contains("Unfinished") && !text.contains("error"));
}

#[test]
fn a_signal_restores_the_terminal() {
    for signal in ["TERM", "INT", "HUP"] {
        let folder = Folder::with(evens(5));
        let mut pty = start(&folder, "");
        question(&mut pty).unwrap();
        send(signal, &pty);
        assert!(pty.ends_bracketed_paste() && pty.finish().1 != 0 && !pty.is_raw(), "{signal}");
    }
}

#[test]
fn a_signal_that_is_to_be_ignored_is() {
    let folder = Folder::with(evens(5));
    let mut pty =
        Pty::start_after("trap '' HUP INT;", "rank items --answers kept", 80, folder.0.path());
    for signal in ["HUP", "INT"] {
        question(&mut pty).unwrap();
        send(signal, &pty);
        pty.press("1");
    }
    question(&mut pty).unwrap();
    send("TERM", &pty);
    assert!(pty.finish().1 != 0 && folder.count("kept") == 2);
}

#[test]
fn keys_are_read_while_the_items_come_through_a_pipe() {
    let folder = Folder::with(evens(2));
    let mut pty = Pty::start_after("cat items |", "rank -", 80, folder.0.path());
    let [a, b] = question(&mut pty).unwrap();
    pty.press("2");
    let (text, status) = pty.finish();
    assert!(status == 0 && text.ends_with(&format!("\n{b}\n{a}\n")), "{text}");
}

#[test]
fn long_items_leave_the_question_on_the_screen_and_show_where_they_differ() {
    for filler in ["word ", "x", "語"] {
        let long = filler.repeat(30_000);
        let folder = Folder::with(format!("{long} tea {long}\n{long} milk {long}\n"));
        let mut pty = start(&folder, "");
        let text = pty.until_raw_after("\n  2  ").unwrap();
        let screen = &text[text.find("Question").unwrap()..];
        assert!(
            screen.lines().count() < ROWS.into()
                && screen.contains("tea")
                && screen.contains("milk")
        );
        assert!(screen.lines().all(|line| console::measure_text_width(line) <= 80));
        pty.press("q");
        pty.finish();
    }
}
