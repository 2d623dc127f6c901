//! The places of nodes and of inputs in a graph's lists.

use std::ops::{Index, IndexMut};

/// Declares an id. It can index any list that has an entry for each thing of its kind.
macro_rules! id {
    ($name:ident) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub(crate) struct $name(pub(super) usize);

        id!($name, Vec<T>);
        id!($name, [T]);
    };
    ($name:ident, $list:ty) => {
        impl<T> Index<$name> for $list {
            type Output = T;

            fn index(&self, id: $name) -> &T {
                &self[id.0]
            }
        }

        impl<T> IndexMut<$name> for $list {
            fn index_mut(&mut self, id: $name) -> &mut T {
                &mut self[id.0]
            }
        }
    };
}

id!(NodeId);
id!(InputId);
