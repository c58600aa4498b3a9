//! The thresholds of the default sorts, in the order of their steps. Each says on which input a smaller and a
//! larger value lose. The runner's benchmark `sweep` measures a change.

use core::ops::Range;

// Step 1: the short sort.

/// The longest slice of the short sort. The standard library's unstable sorts happen to keep ties in order up to
/// here, so less would change programs' output. More loses on random input, where insertion is quadratic.
pub(crate) const SHORT_LEN: usize = 20;
/// Up to this length, insertion is still tried on input that is nearly sorted. Less loses on a sorted slice with
/// a key pushed, and more on one with many outliers. A mask of descents has no room for more.
pub(crate) const LONGEST_INSERTED: usize = 63;
/// Elements of more bytes stay in place while their indices are inserted. Less loses on 2 to 4 records, to the
/// pass that moves them; more loses on random ones, which insertion moves several times.
pub(crate) const LARGEST_INSERTED: usize = 256;
/// Integer keys with up to this many descents are inserted. Less loses on a few pushed keys, and more on random
/// ones.
pub(crate) const FEW_DESCENTS: usize = 3;
/// From this length, scrambled integer keys are packed for a network. Less loses on a few keys, to the cost of
/// packing; more loses on random ones.
pub(crate) const SHORTEST_PACKED: usize = 11;
/// Keys are scrambled if several pairs this far apart are out of order. Less loses on jittered keys; more leaves
/// too few pairs to recognise random ones.
pub(crate) const FAR_APART: usize = 4;

// Step 2: the orders.

/// From this length, bytes are counted. Less loses on short slices, to the counters; more loses on long ones, to the
/// sort of their widened copies.
pub(crate) const SHORTEST_BYTES_COUNTED: usize = 512;
/// From this length, a comparator's keys are prefetched. Less loses on keys that the second-level cache holds
/// anyway, or that the comparator ignores; more loses on those that miss it.
pub(crate) const SHORTEST_PREFETCHED: usize = 32_768;
/// Up to this many bytes, an element or a plain key is small: it is copied, and not reached through an index.
/// Less loses on pairs and strings, and more on wide records.
pub(crate) const SMALL: usize = 32;
/// A partition of strings looks at this many first, to see whether eight bytes tell them from the pivot. Fewer
/// misjudge file paths; more lose on the short segments of a selection.
pub(crate) const STRINGS_PROBED: usize = 8;

// Step 3: runs. The frugal sorts share this first group, and their counts change with it.

/// The shortest run. Less loses on random input, where such runs turn up by chance; more loses on sorted input
/// with many keys replaced.
pub(crate) const SHORTEST_RUN: usize = 8;
/// From this length, equal keys may start a descending run. Less loses a comparison on short random input, and
/// more loses on input that descends with ties.
pub(crate) const SHORTEST_DESCENT_WITH_TIES: usize = 33;
/// So many keys on either side of a descent decide whether one is an outlier, or the run ends. Fewer end a run at
/// two outliers in a row; more lose on many short runs.
pub(crate) const WITNESSES: usize = 4;
/// An outlier that belongs among the last so many keys of its run is inserted, and any other is set aside. Less
/// loses on jittered keys; more loses on replaced ones, by searches that fail.
pub(crate) const REACH: usize = 32;
/// How many descents a run may have before its length has earned them, and how many it can save up. Fewer give up
/// at a cluster of outliers; more go on for too long where sorted input turns random.
pub(crate) const CREDIT: Range<usize> = 8..64;
/// A run is always merged if it has one in this many of the keys that are left. Less loses on a sorted prefix,
/// and more on several short runs.
pub(crate) const LONG_SHARE: usize = 4;
/// Up to this many keys that are set aside, and this many bytes of them, are rotated past a run and not swapped.
/// Less loses on a few outliers in a long run, and more on many.
pub(crate) const LIFTED: (usize, usize) = (16, 256);
/// From this length, a comparator's input is probed for order. Less loses on random input, which pays for the
/// probes; more loses on jittered input.
pub(crate) const SHORTEST_PROBED: usize = 512;
/// A probed stretch has at least this many blocks. Fewer lose on random input, to more probes; more lose where
/// order starts or ends within a stretch.
pub(crate) const STRETCH_BLOCKS: usize = 4;
/// A comparator's runs are merged from this many times √n keys on. Less loses on many short runs, since a merge
/// costs more than a round; more loses on a few dozen runs.
pub(crate) const LONG_RUN_ROOTS: usize = 16;
/// A merge is cut at its shorter run's median if that run has under about √(this many times n) keys. Less loses on
/// a few outliers, and more on runs of like length.
pub(crate) const UNEVEN: usize = 4;
/// After this many keys in a row from one run, a merge gallops. Less loses on runs that interleave, and more on
/// runs of very different lengths.
pub(crate) const STREAK: usize = 8;
/// A merge goes through a buffer of this many bytes. Less loses on long runs, to more cuts; with more, the runs and
/// the buffer outgrow the first-level cache.
pub(crate) const MERGE_BYTES: usize = 16_384;
/// Elements of more bytes are merged through their indices. Less loses on pairs and strings; more loses on wide
/// records, of which the buffer holds few.
pub(crate) const LARGEST_MERGED: usize = 48;

// Step 3, for the default sorts alone.

/// Up to this length, only the runs at the two ends are kept. Less loses on two short runs, to the cost of the
/// pass; more loses on sorted input with outliers.
pub(crate) const LONGEST_BY_ENDS: usize = 128;
/// Those are kept if they leave at most one key in this many. Less loses on two short runs among many, and more on
/// a sorted prefix.
pub(crate) const BETWEEN_ENDS: usize = 3;
/// A run may have one descent in this many keys: for a comparator, for leaves that are packed, and for vectors.
/// Less loses on input with a fifth of its keys replaced, and more on input with a twentieth.
pub(crate) const DESCENT_COSTS: [usize; 3] = [8, 12, 32];
/// For a comparator: the length of a block, and of the shortest stretch. Less loses on jitter over hundreds of
/// positions, and on random input; more loses on slight jitter, and on a few runs in a short input.
pub(crate) const COMPARED_BLOCK_AND_STRETCH: (usize, usize) = (64, 2048);
/// A comparator's elements of more bytes are merged as seldom as packed leaves are. Less loses on records in runs,
/// and more on wide records in clusters.
pub(crate) const LARGEST_OFTEN_MERGED: usize = 128;
/// Vectors and such wide elements merge at most this many runs. Fewer lose on ten runs, and more on thirty.
pub(crate) const MOST_RUNS: usize = 12;
/// The test of a comparator's stretch, after one without order and after one with. A smaller penalty or a
/// narrower range loses on clusters and random input; a larger or a wider one loses on jitter with outliers.
pub(crate) const NEIGHBOUR_TESTS: [Test; 2] =
    [Test { penalty: 10, undecided: -24..40 }, Test { penalty: 10, undecided: -40..16 }];
/// Its neighbours lie up to √n over this apart. Less loses on runs of a few √n keys, which then seem random; more
/// loses on clusters, which then seem sorted.
pub(crate) const NEIGHBOURS_PER_ROOT: usize = 8;
/// For the other orders, so many pairs must all be in order. Fewer lose on jitter with outliers; more lose on
/// jittered input of a few thousand keys.
pub(crate) const PAIRS_PROBED: usize = 128;
/// One in this many keys of a sorted block may be outliers, if they belong this many blocks away. Less loses on
/// wide jitter, which is then set aside; more loses on jitter with outliers.
pub(crate) const OUTLIERS: usize = 4;

// Step 4: the fast round.

/// The longest fast leaf inherits a sample of this many keys. Fewer lose on a few values, which then go unnoticed;
/// more lose on strings and integer keys, since the leaf sorts its sample again.
pub(crate) const SAMPLED_IN_LEAF: usize = 32;
/// Up to these lengths, a leaf is sorted however its keys repeat: where that is expected, and where it would take
/// probes to tell. Less loses on random input, and more on a few values.
pub(crate) const SHORT_LEAVES: [usize; 2] = [24, 48];
/// A segment of n keys without a sample gets lg n probes, less this many. Less loses on short random input, and
/// more on a few values.
pub(crate) const PROBES_SPARED: u32 = 2;
/// A pivot dominates if this many eighths of its segment equal it. Less loses on two values, where a test for
/// equality mispredicts; more loses on a key that fills 70%.
pub(crate) const DOMINANT_EIGHTHS: usize = 5;
/// A pivot without a sorted sample is set aside if one key in this many equals it. Less loses on two or three
/// values, and more on ten.
pub(crate) const COMMON: usize = 3;
/// With up to this many distinct keys, partitioning beats a leaf sort. Less loses on a few values; more loses
/// comparisons on twenty.
pub(crate) const FEW_VALUES: usize = 8;
/// From this length, a pivot without a sample is a median of nine. Less loses on short selections, to the nine
/// comparisons more; more loses on longer ones, to bad splits.
pub(crate) const SHORTEST_NINTHER: usize = 64;
/// A selection sorts a short slice if fewer than this many elements are unwanted. Less loses on sorted input, and
/// more on random input.
pub(crate) const FEW_UNWANTED: usize = 16;
/// Among up to this many integer keys, a selection sorts. Less loses on sorted input, to the cost of a round; more
/// loses on a few values.
pub(crate) const FEW_WORDS: usize = 32;
/// From this length, a selection aims its pivot from a sample. Less loses time on medians, and more loses
/// comparisons on all ranks.
pub(crate) const SHORTEST_AIMED: usize = 1024;
/// Below that, ranks within one part in this many of an end get the least or greatest of three as their pivot. Less
/// loses on quartiles, and more on the first ten.
pub(crate) const EDGE: usize = 8;

// Step 4, for integers.

/// Counting starts as dear as sorting this many keys. Less loses on a few hundred keys, and more on a thousand that
/// have a hundred values.
pub(crate) const COUNTING_OVERHEAD: usize = 320;
/// Beyond those, keys are counted if their span has up to this many values for each: in general, and at 64 bits.
/// Less loses on indices with gaps; more loses on sparse keys, to the counters that stay empty.
pub(crate) const SPARSEST_COUNTED: [usize; 2] = [2, 1];
/// A segment's bounds are taken for its span unless they lie this many times further apart than four of its keys.
/// Less loses on random keys, to needless scans; more loses beside a sentinel.
pub(crate) const LOOSEST_BOUNDS: u64 = 8;

// Leaves.

/// A leaf's integers are sorted by one network up to this length. Less loses on short leaves, to the cost of a
/// round; more loses without vectors, where the network's merges run out of room at 128.
pub(crate) const LONGEST_NETWORK: usize = 64;
/// Up to this many strings are compared and not packed; or up to twice as many, if they start alike. Fewer lose
/// on words, whose groups of ties are small; more lose on URLs.
pub(crate) const LONGEST_COMPARED: usize = 4;

/// The thresholds for sorting 64-bit integers in 32 bits.
#[cfg(feature = "simd")]
pub(crate) mod vectors {
    /// From these lengths they are narrowed: without a vector minimum for 64 bits, and with one. Less loses on short
    /// segments, to the two conversions; more loses on those of a few hundred keys.
    pub(crate) const SHORTEST_NARROWED: [usize; 2] = [65, 129];
    /// From this length, keys of any span are sorted by their leading bits. Less loses on keys in clusters, to the
    /// probes; more loses on random ones.
    pub(crate) const SHORTEST_INDEXED: usize = 257;
}

/// The thresholds of `argsort`, `permute` and the stable sorts.
#[cfg(feature = "alloc")]
pub(crate) mod heap {
    /// From this length, keys are counted if they have few values. Less loses on random keys, to the
    /// attempt; more loses on a few values.
    pub(crate) const SHORTEST_TALLIED: usize = 512;
    /// They have few if each comes this often on average. Less loses on random keys, to a longer attempt; more loses
    /// on a few dozen values.
    pub(crate) const COPIES_TALLIED: usize = 16;
    /// The search for long runs has up to this many probes. Fewer misjudge a sorted prefix; more lose on sorted input.
    pub(crate) const RUN_PROBES: usize = 3;
    /// Each covers one key in this many. Less loses on sorted input, which is then scanned again; more hands over input
    /// with many outliers.
    pub(crate) const PROBED_SHARE: usize = 256;
    /// Up to about this many distinct keys are handed over too. Fewer lose on two values, and more on ten.
    pub(crate) const FEW_HANDED_OVER: usize = 4;
    /// Elements of up to this many bytes are copied out in order, and back. Less loses on records, whose cycles
    /// miss the cache at each step; more loses on huge ones, to the second copy. The docs promise this bound.
    pub(crate) const LARGEST_GATHERED: usize = 128;
    /// Wide elements of more bytes in all are copied half by half. Less loses within the cache, to the second
    /// pass; more loses beyond it, to touching fresh memory.
    pub(crate) const MOST_BYTES_IN_ONE_PASS: usize = 8 << 20;
    /// They are prefetched this many ahead. Less loses beyond the cache, and more on short slices.
    pub(crate) const GATHERED_AHEAD: usize = 32;
}

/// The thresholds of the parallel sorts.
#[cfg(feature = "rayon")]
pub(crate) mod threads {
    /// From these lengths a sort uses other threads: in general, and on numbers in vectors. Less loses on a busy
    /// machine, to waking them; more loses on an idle one.
    pub(crate) const SHORTEST_SHARED: [usize; 2] = [32_768, 131_072];
    /// Once the threads are awake, tasks may be shorter than that by this factor, and a merge is shared out from as
    /// many tasks on. Less loses on many cores, and more on few.
    pub(crate) const TASKS: usize = 8;
    /// At most this many runs are merged, since finding them is work for one thread. Fewer lose on ten runs, and
    /// more on a hundred. A merge of runs that are twice as uneven stays on one thread.
    pub(crate) const MOST_SHARED_RUNS: usize = 32;
}

/// Wald's sequential test of how often a third key falls between two neighbours.
#[derive(Clone)]
pub(crate) struct Test {
    /// A key between them takes this much off the score, and any other adds one.
    pub(crate) penalty: i32,
    /// The test goes on while the score is within this.
    pub(crate) undecided: Range<i32>,
}
