//! Verilog and the other files of a bundle.

mod body;
pub mod datasheet;
mod module;
mod names;
mod text;

pub use module::{
    Direction, Interface, Kind, Module, Pin, Size, helpers, logic_module, source_file,
};
pub use text::render;
