//! Runs the code of the guide and of every README as doctests. No published crate could, since its archive lacks
//! the guide.

#[cfg(doctest)]
macro_rules! pages {
    ($($name:ident $path:literal)+) => {$(
        #[doc = include_str!(concat!("../../", $path))]
        mod $name {}
    )+};
}

#[cfg(doctest)]
pages! {
    readme "README.md"
    guide "docs/library.md"
    core "quickxsort-core/README.md"
    library "algorithms/quickxsort/README.md"
    bit_heapsort "algorithms/bit-heapsort/README.md"
    external_heapsort "algorithms/external-heapsort/README.md"
    in_place_mergesort "algorithms/in-place-mergesort/README.md"
    insertion "algorithms/insertion/README.md"
    interleaved_mergesort "algorithms/interleaved-mergesort/README.md"
    merge_insertion "algorithms/merge-insertion/README.md"
    mergesort "algorithms/mergesort/README.md"
    one_two_insertion "algorithms/one-two-insertion/README.md"
    ranking "algorithms/ranking/README.md"
    reinhardt "algorithms/reinhardt/README.md"
    vector "algorithms/vector/README.md"
}
