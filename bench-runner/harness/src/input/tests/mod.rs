mod lines;
mod tables;
