//! The thresholds of the default sorts, in the order of their steps. Changing one changes only how fast a sort is,
//! unless its comment says more. The runner's benchmark `sweep` measures a change.

// The sizes of elements, in bytes.

/// An element or a key of up to this size is cheap to copy. A larger element is merged through its index, and moved
/// along the cycles of a leaf's permutation.
pub(crate) const SMALL: usize = 32;
/// An element of more than this size is so costly to move that only long runs of it are merged. The stable sorts and
/// `permute` make no copy of such elements, and their docs promise that.
pub(crate) const LARGE: usize = 128;
/// Insertion moves an element several times. One of more than this size stays in place while its index is inserted.
pub(crate) const LARGEST_INSERTED: usize = 256;

// Step 1: the short sort.

/// The longest slice that takes the short sort. The standard library's unstable sorts happen to keep ties in order up
/// to this length, so a smaller value would change the output of programs that switch to ours.
pub(crate) const SHORT_LEN: usize = 20;

// Step 2: the orders.

/// From this length, a comparator's keys are prefetched. The keys of a shorter slice fit the second-level cache.
pub(crate) const SHORTEST_PREFETCHED: usize = 32_768;
/// Before strings are partitioned, this many are tested for whether eight bytes tell them from the pivot.
pub(crate) const STRINGS_PROBED: usize = 8;
/// A group of up to this many strings is sorted by comparing them, and not by packing their bytes into integers.
/// Where the strings start alike, the limit is twice as high.
pub(crate) const LONGEST_COMPARED: usize = 4;
/// Up to this many integers are sorted by one network, even if only one rank is wanted. It must not exceed 128, which
/// is the longest leaf without vector instructions.
pub(crate) const FEW_INTEGERS: usize = 96;
/// A counting sort has a fixed cost for its counters. Below this length, sorting by comparisons is faster.
pub(crate) const SHORTEST_COUNTED: usize = 512;

// Step 3: runs. The frugal sorts share this first group, so their comparison counts change with it.

/// A run must have at least this many keys, since shorter ones turn up by chance in random input.
pub(crate) const SHORTEST_RUN: usize = 8;
/// Where a run is interrupted, this many keys on either side decide whether one key is an outlier or the run has ended.
pub(crate) const WITNESSES: usize = 4;
/// An outlier is inserted into its run if it belongs among the last so many keys. Any other is set aside.
pub(crate) const REACH: usize = 32;
/// A run may be interrupted this often at its start. It earns further interruptions by its length.
pub(crate) const FREE_DESCENTS: usize = 8;
/// A run saves up no more interruptions than this, so that it ends soon where sorted input turns random.
pub(crate) const SAVED_DESCENTS: usize = 64;
/// A run is merged if it has at least one in this many of the keys that are left.
pub(crate) const LONG_SHARE: usize = 4;
/// It is also merged if it has about this many times √n keys. A level of merging takes twice as long as a round, and
/// such runs save more than half of the rounds.
pub(crate) const LONG_RUN_ROOTS: usize = 16;
/// From this length, an input is probed for order that is not in long runs. On a shorter one that is random, the
/// probe would be a noticeable part of the sort.
pub(crate) const SHORTEST_PROBED: usize = 512;
/// Keys that have been set aside are rotated past the next run if they have up to this many bytes. More are swapped.
pub(crate) const MOST_BYTES_ROTATED: usize = 256;
/// A merge starts to gallop after it has taken this many keys in a row from one run.
pub(crate) const STREAK: usize = 8;
/// The size of a merge's buffer, which fits the first-level cache together with the runs. The vector merge takes no more.
pub(crate) const MERGE_BYTES: usize = 16_384;

// Step 3, for the default sorts alone.

/// Up to this length, only the first two runs are looked at. At 60 elements, the whole pass lost to the standard
/// library in 383 of the sweep's 2,243 cases, and this way lost in 232.
pub(crate) const LONGEST_WITHOUT_PASS: usize = 128;
/// A run earns one interruption for this many keys.
pub(crate) const KEYS_PER_DESCENT: usize = 8;
/// An input without runs is probed, or skipped, at least this many keys at a time.
pub(crate) const SHORTEST_STRETCH: usize = 2048;
/// The probe takes two keys as neighbours if they lie up to √n over this apart.
pub(crate) const NEIGHBOURS_PER_ROOT: usize = 8;
/// Where the probe finds order, runs are made by sorting blocks of this length.
pub(crate) const BLOCK: usize = 64;

// Step 4: the fast round.

/// The sample is so large that the longest leaf inherits this many keys of it. Those show whether its keys repeat.
pub(crate) const SAMPLED_IN_LEAF: usize = 32;
/// Below this length, testing a leaf for repeated keys costs more than it can save.
pub(crate) const SHORTEST_TESTED_LEAF: usize = 49;
/// A segment of n keys without a sample is tested for repeated keys by lg n comparisons, less this many.
pub(crate) const PROBES_SPARED: u32 = 2;
/// A key *dominates* a segment if this many eighths of the segment equal it.
pub(crate) const DOMINANT_EIGHTHS: usize = 5;
/// The copies of a pivot that has no sorted sample are set aside if they are one key in this many.
pub(crate) const COMMON: usize = 3;
/// A leaf that seems to have up to this many distinct keys is partitioned, which is faster than sorting it.
pub(crate) const FEW_VALUES: usize = 8;
/// From this length, a pivot without a sample is the median of three medians of three, and not of three keys.
pub(crate) const SHORTEST_NINTHER: usize = 64;
/// From this length, a selection takes a sample, and picks a pivot that lies just past the wanted ranks.
pub(crate) const SHORTEST_AIMED: usize = 1024;
/// In a shorter segment, ranks within one part in this many of an end get the least or the greatest of three keys as
/// their pivot.
pub(crate) const EDGE: usize = 8;

/// The thresholds of `argsort` and the stable sorts.
#[cfg(feature = "alloc")]
pub(crate) mod heap {
    /// Up to this length, integer keys are sorted on the stack. `stable::sort_by_ref` hands so short a slice over.
    pub(crate) const LONGEST_WITHOUT_HEAP: usize = 63;
    /// From this length, integer keys are counted if they have few values. Below it, the table costs too much to clear.
    pub(crate) const SHORTEST_TALLIED: usize = 512;
    /// Each test for a long run, which would be handed over, covers one key in this many.
    pub(crate) const PROBED_SHARE: usize = 256;
    /// An input that seems to have up to this many distinct keys is handed over too.
    pub(crate) const FEW_HANDED_OVER: usize = 4;
}

/// The thresholds of the parallel sorts.
#[cfg(feature = "rayon")]
pub(crate) mod threads {
    /// A shorter slice is sorted on the calling thread, since waking the others would cost more than it saves.
    pub(crate) const SHORTEST_SHARED: usize = 32_768;
    /// Once the threads are awake, the two sides of a segment of at least this length are sorted at once.
    pub(crate) const SHORTEST_SPLIT: usize = 8192;
}
