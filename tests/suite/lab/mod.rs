//! The panel, the keys and the mouse, in a real window under Xvfb.

mod input;
mod lessons;
mod panel;
mod reload;
