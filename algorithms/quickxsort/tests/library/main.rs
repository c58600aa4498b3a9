//! The library's contract and counts. They are one binary, so that each sort is compiled once.

mod common;
mod comparators;
mod comparisons;
mod indirect;
mod integer_keys;
mod keys;
mod layers;
mod numbers;
mod order;
mod outside;
mod pack;
mod parallel;
mod ranks;
mod selection;
mod strings;
mod types;
