//! What all pictures share: their colours, and the way to a file.

use std::fs::{self, OpenOptions};
use std::path::{Path, PathBuf};

use plotters::coord::Shift;
use plotters::prelude::*;
use quickxsort_harness::error::{Error, Result, refuse};

/// Okabe and Ito's colours, which colour-blind readers can tell apart, less the pale yellow.
pub(crate) const COLOURS: [RGBColor; 7] = [
    RGBColor(0, 114, 178),
    RGBColor(213, 94, 0),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(230, 159, 0),
    RGBColor(86, 180, 233),
    RGBColor(0, 0, 0),
];

pub(crate) type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;
pub(crate) type Drawn = std::result::Result<(), Box<dyn std::error::Error>>;

/// Refuses a path that cannot be written, or is one of the `inputs`, and leaves whatever is there as it was.
pub(crate) fn check_path<'a>(
    path: &Path,
    inputs: impl IntoIterator<Item = &'a PathBuf>,
) -> Result<()> {
    let shown = path.display();
    if !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("svg")) {
        refuse!("cannot write the plot to {shown}: plots are SVG, so the name must end in .svg");
    }
    let own = path.canonicalize().ok();
    if own.is_some() && inputs.into_iter().any(|input| input.canonicalize().ok() == own) {
        refuse!("the plot would overwrite the input, {shown}");
    }
    let existed = path.symlink_metadata().is_ok();
    let probe = OpenOptions::new().append(true).create(true).open(path);
    match probe.map(drop).and_then(|()| if existed { Ok(()) } else { fs::remove_file(path) }) {
        Ok(()) => Ok(()),
        Err(error) => refuse!("cannot write the plot to {shown}: {error}"),
    }
}

/// Lets `draw` fill a white picture of this `size`, and writes that to `path` or else to standard output.
pub(crate) fn write(
    path: Option<&Path>,
    size: (u32, u32),
    draw: impl FnOnce(&Area) -> Drawn,
) -> Result<()> {
    let mut svg = String::new();
    let render = |svg: &mut String| -> Drawn {
        let root = SVGBackend::with_string(svg, size).into_drawing_area();
        root.fill(&WHITE)?;
        draw(&root)?;
        Ok(root.present()?)
    };
    render(&mut svg).map_err(|error| Error::Run(format!("cannot draw the plot: {error}")))?;
    let Some(path) = path else { return super::print(svg.as_bytes()) };
    fs::write(path, svg).map_err(|error| {
        Error::Run(format!("cannot write the plot to {}: {error}", path.display()))
    })
}
