//! Ranks and whole rows.

use serde_json::{Value, json};

use super::folder::Folder;
use crate::succeed;

const FILMS: &str =
    "year,title,rank\n1,Jaws,=1+1\n2,Up,-5\n3,Heat,\"a, \"\"b\"\"\n|c\"\n4,Alien\n5,Jaws,@x\n";

/// Short titles come first.
const JUDGE: &str = r#"--column title -- sh -c 'read a; read b; [ ${#a} = ${#b} ] && echo = && exit; [ ${#a} -lt ${#b} ] && echo 1 || echo 2'"#;

#[test]
fn every_row_is_printed_whole_and_ties_share_a_rank() {
    let print = |flags: &str| succeed(&mut Folder::with(FILMS).rank(&format!("{flags} {JUDGE}")));
    let csv = "rank,year,title,rank 2\n1,2,Up,-5\n2,1,Jaws,'=1+1\n2,5,Jaws,'@x\n2,3,Heat,\"a, \"\"b\"\"\n|c\"\n5,4,Alien,\n";
    assert_eq!(print("--format csv"), csv);
    assert_eq!(print("--format csv --recheck 100"), csv);
    assert_eq!(print(""), "Up\nJaws\nJaws\nHeat\nAlien\n");
    let document: Value = serde_json::from_str(&print("--format json --top 2")).unwrap();
    let rows = json!([
        { "rank": 1, "year": "2", "title": "Up", "rank 2": "-5" },
        { "rank": 2, "year": "1", "title": "Jaws", "rank 2": "=1+1" },
    ]);
    assert_eq!(document, json!({ "schema": 1, "finished": true, "rows": rows }));
    assert!(print("--format markdown").contains("| 2 | 3 | Heat | a, \"b\" \\|c |\n"));
    assert!(print("--format table").contains("\n   5  4     Alien\n"));
}

#[test]
fn columns_without_a_header_get_names() {
    let print = |items: &str, flags: &str| {
        succeed(&mut Folder::with(items).rank(&format!("{flags} --format csv -- echo =")))
    };
    assert_eq!(print("a, b\nc\n", ""), "rank,item\n1,\"a, b\"\n1,c\n");
    assert_eq!(print("a,b\nc,d\n", "--column 2"), "rank,column 1,column 2\n1,a,b\n1,c,d\n");
    assert_eq!(print("=x\nGood, Bad\n", "--column =x"), "rank,'=x\n1,\"Good, Bad\"\n");
    for format in ["table", "json", "csv", "markdown"] {
        succeed(&mut Folder::with("").rank(&format!("--format {format}")));
    }
}
