//! The wrapper that gives an instruction set's register a type of integer.

/// Defines `$name<I>`, a `$register` of integers `I`, and `of`, which makes one.
macro_rules! vector {
    ($name:ident($register:ty)) => {
        #[derive(Clone, Copy)]
        #[repr(transparent)]
        struct $name<I>($register, core::marker::PhantomData<I>);

        #[inline]
        fn of<I>(bits: $register) -> $name<I> {
            $name(bits, core::marker::PhantomData)
        }
    };
}
