//! The library's contract and counts. They are one binary, so that each sort is compiled once.

mod common;
mod comparators;
mod comparisons;
mod keys;
mod numbers;
mod order;
mod parallel;
mod pointers;
mod selection;
mod strings;
mod types;
