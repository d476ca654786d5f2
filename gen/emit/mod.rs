//! Verilog and the other files of a bundle.

mod body;
pub mod c;
pub mod datasheet;
pub mod fusesoc;
mod instance;
mod module;
mod names;
pub mod rust_hdl;
mod shields;
mod text;

pub use module::{
    Direction, Interface, Kind, Module, Pin, Size, helpers, logic_module, source_file,
};
pub use text::render;
