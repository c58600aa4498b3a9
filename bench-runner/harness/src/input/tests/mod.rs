mod lines;
mod tables;
mod written;
