//! The element types that the kit sorts. Tuned code picks its path by type, so there are three.

use core::cell::Cell;

use crate::registry::elements::Elements;
use crate::registry::{Lane, Observed, Observer, Probe};

/// An element that knows its place in the input, where its key is looked up.
pub(super) trait Specimen: Sized {
    type Lane: Lane<Element = Self>;
    const NAME: &str;

    fn new(id: usize) -> Self;
    /// Its place in the input; out of range if the element is torn.
    fn id(&self) -> usize;
    /// `v` as a selection takes it, if that is compiled for this type.
    fn lend<'a>(v: &'a mut [Self], observer: Observer<'a, Self>) -> Option<Elements<'a>>;
    /// Writes to the element through a shared reference, if its type allows that.
    fn touch(&self) {}
    /// How many such writes it holds.
    fn touches(&self) -> Option<u32> {
        None
    }
}

impl Specimen for u32 {
    type Lane = Observed<Self>;
    const NAME: &str = "u32 elements";

    fn new(id: usize) -> Self {
        id as u32
    }

    fn id(&self) -> usize {
        *self as usize
    }

    fn lend<'a>(v: &'a mut [Self], observer: Observer<'a, Self>) -> Option<Elements<'a>> {
        Some(Elements::Observed(v, observer))
    }
}

impl<const PAD: usize> Specimen for Probe<PAD>
where
    Observed<Self>: Lane<Element = Self>,
    Self: LendsProbes,
{
    type Lane = Observed<Self>;
    const NAME: &str =
        if PAD == 0 { "small elements with a Cell" } else { "large elements with a Cell" };

    fn new(id: usize) -> Self {
        Self { id: id as u32, touches: Cell::new(0), padding: [id as u32; PAD] }
    }

    fn id(&self) -> usize {
        match self.padding.last() {
            Some(&copy) if copy != self.id => usize::MAX,
            _ => self.id as usize,
        }
    }

    fn lend<'a>(v: &'a mut [Self], observer: Observer<'a, Self>) -> Option<Elements<'a>> {
        Self::lend_probes(v, observer)
    }

    fn touch(&self) {
        self.touches.set(self.touches.get() + 1);
    }

    fn touches(&self) -> Option<u32> {
        Some(self.touches.get())
    }
}

pub(super) trait LendsProbes: Sized {
    fn lend_probes<'a>(_: &'a mut [Self], _: Observer<'a, Self>) -> Option<Elements<'a>> {
        None
    }
}

impl LendsProbes for Probe<0> {
    fn lend_probes<'a>(v: &'a mut [Self], observer: Observer<'a, Self>) -> Option<Elements<'a>> {
        Some(Elements::Probes(v, observer))
    }
}

impl LendsProbes for Probe<62> {}
