/// Constant elements, made by [`table!`](crate::table!).
#[derive(Clone, Copy, Debug)]
pub struct Table<T: 'static>(pub &'static [T]);

/// The [`Table`] of a constant array with elements of this type.
#[doc(hidden)]
#[macro_export]
macro_rules! table {
    ($element:ty, $array:expr) => {
        $crate::table::Table::<$element>(&const { $array })
    };
}

impl<T: Copy> Table<T> {
    /// How many elements it has.
    pub const fn count(self) -> usize {
        self.0.len()
    }

    /// One of them.
    pub fn get(self, index: usize) -> Option<T> {
        self.0.get(index).copied()
    }
}
