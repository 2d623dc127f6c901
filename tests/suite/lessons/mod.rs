//! The plain programs in `lessons`.

mod plain;
