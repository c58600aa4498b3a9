//! The wrapper that gives an instruction set's register a type of word.

/// Defines `$name<W>`, a `$register` of words `W`, and `of`, which makes one.
macro_rules! vector {
    ($name:ident($register:ty)) => {
        #[derive(Clone, Copy)]
        #[repr(transparent)]
        struct $name<W>($register, core::marker::PhantomData<W>);

        #[inline]
        fn of<W>(bits: $register) -> $name<W> {
            $name(bits, core::marker::PhantomData)
        }
    };
}
