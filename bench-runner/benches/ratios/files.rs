//! Real keys, from this system.

use std::fs;
use std::path::Path;

/// The system's word list, as it is shipped.
pub(crate) fn words() -> Vec<String> {
    let Ok(text) = fs::read_to_string("/usr/share/dict/words") else {
        eprintln!(
            "this table needs a word list in /usr/share/dict/words, such as Debian's wamerican"
        );
        std::process::exit(1);
    };
    text.lines().map(String::from).collect()
}

/// Up to 200,000 paths below /usr, in the order in which directories list them.
pub(crate) fn paths() -> Vec<String> {
    fn walk(directory: &Path, paths: &mut Vec<String>) {
        for entry in fs::read_dir(directory).into_iter().flatten().flatten() {
            if paths.len() == 200_000 {
                return;
            }
            paths.push(entry.path().to_string_lossy().into_owned());
            if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                walk(&entry.path(), paths);
            }
        }
    }
    let mut paths = Vec::new();
    walk(Path::new("/usr"), &mut paths);
    paths
}
