//! Scene files and models.

mod files;
mod models;
