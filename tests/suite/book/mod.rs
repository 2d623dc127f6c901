//! The pages in `docs`, their translations, and the book and the site that are made from them.

mod docs;
mod pages;
mod site;
mod translations;
