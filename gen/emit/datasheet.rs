//! A bundle's README.

use askama::Template;

use super::text::{command_lines, render};
use super::{Direction, Kind, Module};
use crate::design::Design;

#[derive(Template)]
#[template(path = "datasheet.md", escape = "none")]
struct Datasheet<'a> {
    design: &'a Design,
    command: String,
    modules: Vec<&'a Module>,
}

pub fn datasheet(design: &Design, modules: &[Module]) -> String {
    let modules = modules.iter().filter(|module| module.interface.kind != Kind::Helper).collect();
    render(&Datasheet { design, command: command_lines(&design.command()).join("\n"), modules })
}
