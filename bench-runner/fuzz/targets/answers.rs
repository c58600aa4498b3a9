//! The answers file. Its whole lines read the same on their own, and a file that is cut short anywhere still opens.

#![no_main]

use quickxsort_rank::count_answers;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok((answers, len)) = count_answers(bytes) else { return };
    assert_eq!(count_answers(&bytes[..len]), Ok((answers, len)));
    let line = br#"{"schema":1,"answer":"equal","first":"new","second":"newer"}"#;
    let longer = [&bytes[..len], b"\n", &line[..bytes.len() % (line.len() + 1)]].concat();
    assert!(count_answers(&longer).is_ok_and(|(more, _)| more >= answers));
});
