//! Line wrapping, which keeps every tool's line and token limits far away.

const LINE_WIDTH: usize = 100;

/// Breaks `text` at spaces. The first line starts with `first`, the others with `rest`.
pub fn wrap(text: &str, first: &str, rest: &str) -> String {
    let options = textwrap::Options::new(LINE_WIDTH)
        .initial_indent(first)
        .subsequent_indent(rest)
        .break_words(false)
        .word_separator(textwrap::WordSeparator::AsciiSpace)
        .word_splitter(textwrap::WordSplitter::NoHyphenation)
        .wrap_algorithm(textwrap::WrapAlgorithm::FirstFit);
    textwrap::fill(text, options)
}

/// Joins the parts of a shell command into lines that continue with a backslash.
pub fn command_lines(parts: &[String]) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for part in parts {
        match lines.last_mut() {
            Some(line) if line.len() + part.len() < LINE_WIDTH - 8 => *line += &format!(" {part}"),
            Some(line) => {
                *line += " \\";
                lines.push(format!("  {part}"));
            }
            None => lines.push(part.clone()),
        }
    }
    lines
}

/// The template's text, ending in one newline.
pub fn render(template: &impl askama::Template) -> String {
    format!("{}\n", template.render().expect("templates only format values").trim_end())
}
