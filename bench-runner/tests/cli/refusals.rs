//! Wrong calls get status 2 and a message that names the cause.

use std::fs;

use crate::{command, finish};

#[test]
fn each_wrong_call_names_its_cause_and_touches_nothing() {
    let dir = tempfile::tempdir().unwrap();
    for (name, content) in [("empty", "\n"), ("numbers", "1\n1,234\n"), ("kept.svg", "precious")] {
        fs::write(dir.path().join(name), content).unwrap();
    }
    fs::File::create(dir.path().join("huge")).unwrap().set_len(1 << 31).unwrap();
    for (call, cause) in [
        ("compare quickxsrot", "nearest valid one is `quickxsort`"),
        ("compare reinhart/none", "nearest valid one is `reinhardt`"),
        ("compare --base combinaton", "nearest valid one is `combination`"),
        ("compare --sampling sqr", "nearest valid one is `sqrt`"),
        ("compare --element strings", "nearest valid one is `string`"),
        ("compare --pattern zip", "nearest valid one is `zipf`"),
        ("verify reinhard", "nearest valid one is `reinhardt`"),
        ("reproduce penalty", "nearest valid one is `penalties`"),
        ("compare Timsort", "unknown sort `Timsort`; `quickxsort list` shows"),
        ("compare Quickselect", "--rank median"),
        ("compare --base sqrt", "`sqrt` is a sampling, not a base case"),
        ("compare --x std-unstable", "is a sort, not an X"),
        ("compare --guard combination", "is a base case, not a guard"),
        ("compare median:3", "is a sampling, not a sort"),
        ("compare --pattern u64", "is an element, not a pattern"),
        ("compare --element few:3", "is a pattern, not an element"),
        ("compare mergesort/sqrt/merge-insertion", "write `mergesort/merge-insertion/sqrt`"),
        ("compare mergesort/sqrt:3", "sqrt takes no parameter"),
        ("compare mergesort/power:1", "between 0 and 1"),
        ("compare mergesort/power:NaN", "between 0 and 1"),
        ("compare --guard in-place-mergesort:50", "from 1 to 49"),
        ("compare --guard none:30", "without a guard"),
        ("compare mergesort/none/sqrt/none/x", "too many parts"),
        ("predict mergesort/none/median:4", "K must be odd"),
        ("predict mergesort/none/median", "as in median:3"),
        ("predict mergesort --alpha 2", "from 0 to 1"),
        ("compare mergesort/merge-insertion-small:10", "from 1 to 9"),
        ("compare mergesort/combination:0", "from 1 to 8192"),
        ("compare merge-insertion --n 10,8193", "merge-insertion sorts at most 8192"),
        ("compare --pattern few:0", "D is a whole number"),
        ("compare --pattern sorted-prefix:101", "from 0 to 100"),
        ("compare --pattern replaced:101", "from 0.0001 to 100"),
        ("compare --pattern runs:0", "R is a whole number"),
        ("compare --pattern jitter:-1", "D is a whole number"),
        ("compare mergesort --element f32", "mergesort/none/median:3 is not built for f32"),
        ("compare radsort --element string", "radsort is not built for string"),
        ("compare quickxsort glidesort --top 5", "glidesort cannot select"),
        ("compare quickxsort-typed --rank 5 --element f64", "cannot select among f64"),
        ("compare --top 11 --n 10", "--top 11 asks for more keys than n = 10"),
        ("compare --top 0", "at least 1"),
        ("compare --rank 10 --n 10", "no rank 10 among n = 10"),
        ("compare --rank middle", "or `median`"),
        ("compare --rank 1 --top 1", "cannot be used with"),
        ("compare --input numbers --column price", "there is no column `price`"),
        ("rank numbers --recheck -5", "PERCENT is a whole number"),
        ("rank numbers --stream", "JUDGE"),
        ("compare --runs 0", "--runs"),
        ("compare --n -5", "whole number"),
        ("compare --n 2^40", "limit of 2^30"),
        ("compare --n 2^30 --element large", "GiB of memory"),
        ("compare --n 1..2^20 --per-doubling 256", "the limit is 10000"),
        ("compare --metric time --order comparisons", "needs comparisons"),
        ("compare --order writes", "needs writes"),
        ("compare --metric time-stddev --runs 1", "at least 2 runs"),
        ("compare --metric time,time --frontier", "needs two metrics"),
        ("compare --n 2^24..2^27 --frontier --plot new.svg", "at most 3"),
        ("compare --base combination:9..3", "reversed; write combination:3..9"),
        ("compare --base combination:..", "FIRST..LAST"),
        ("compare --base combination:1000..20000", "`combination:16000`: the size"),
        ("compare --base combinaton:8..16", "nearest valid one is `combination`"),
        ("compare --sampling median:3..9+1", "K must be odd"),
        ("compare --sampling median:1..1e9+2", "the limit is 10000"),
        ("compare --x all --base combination:1..8000+1", "the limit is 10000"),
        ("compare mergesort/combination:1..200+1/median:1..201+2", "the limit is 10000"),
        ("compare --x mergesort:1..4", "takes no parameter"),
        ("compare --pattern dominant:50..200", "from 0 to 100"),
        ("compare external-mergesort/none/sqrt", "picks no pivot"),
        ("show missing.json", "cannot read missing.json"),
        ("show - -", "only one of the two"),
        ("show kept.svg --plot kept.svg", "would overwrite the input"),
        ("reproduce --plot numbers", "cannot make the folder numbers"),
        ("compare --numeric", "--input"),
        ("compare --input empty --n 5", "cannot be used with"),
        ("compare --input missing --plot kept.svg", "cannot read missing"),
        ("compare --input . --plot new.svg", "cannot read ."),
        ("compare --input empty", "empty is empty"),
        ("compare --input huge", "limit of 1 GiB"),
        ("compare --input numbers --numeric", "line 2: `1,234` is ambiguous"),
        ("compare --n 2^24 --plot nowhere/p.svg", "cannot write the plot to nowhere/p.svg"),
        ("compare --input kept.svg --plot ./kept.svg", "would overwrite the input"),
        ("compare --plot numbers", "must end in .svg"),
    ] {
        let outcome = finish(command(call).current_dir(&dir));
        assert!(outcome.stderr.contains(cause), "{call}: {}", outcome.stderr);
        assert_eq!((outcome.status, outcome.stdout.as_str()), (Some(2), ""), "{call}");
    }
    assert_eq!(fs::read_to_string(dir.path().join("kept.svg")).unwrap(), "precious");
    assert!(!dir.path().join("new.svg").exists());
}

#[test]
fn a_flag_without_effect_gets_a_warning() {
    for (flags, idle) in [
        ("--numeric", "--numeric has no effect without --input"),
        ("--column 2", "--column has no effect without --input"),
        ("--per-doubling 4", "--per-doubling has no effect"),
        ("--seed 2 --pattern sorted", "--seed has no effect"),
        ("--baseline quicksort", "--baseline has no effect"),
        ("--order name", "--order has no effect"),
    ] {
        let outcome =
            finish(&mut command(&format!("compare quicksort --n 9 --metric comparisons {flags}")));
        assert!(
            outcome.status == Some(0) && outcome.stderr.contains(idle),
            "{flags}: {}",
            outcome.stderr
        );
    }
    assert!(finish(&mut command("reproduce --paper")).stderr.contains("--paper has no effect"));
    assert_eq!(
        finish(&mut command("compare quicksort --n 9 --metric comparisons --seed 2")).stderr,
        ""
    );
}

#[test]
#[cfg(target_os = "linux")]
fn running_out_of_memory_ends_in_a_message() {
    for job in ["--n 2^28", "--n 2^22 --element large"] {
        let script = format!("ulimit -v 700000; exec \"$0\" compare quickxsort {job}");
        let outcome = finish(std::process::Command::new("sh").args([
            "-c",
            &script,
            env!("CARGO_BIN_EXE_quickxsort"),
        ]));
        assert!(
            matches!(outcome.status, Some(1 | 2)) && outcome.stderr.contains("memory"),
            "{}",
            outcome.stderr
        );
    }
}
