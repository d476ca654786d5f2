//! The text of a file that people edit, and messages that point into it.

use std::fs::File;
use std::io::Read;
use std::ops::Range;
use std::path::{Path, PathBuf};

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};

use crate::error::{Error, Result};

const MAX_SPEC_BYTES: u64 = 16 << 20;

pub struct Source {
    pub path: PathBuf,
    pub text: String,
}

impl Source {
    pub fn read(path: &Path) -> Result<Self> {
        let mut bytes = Vec::new();
        File::open(path)
            .and_then(|file| file.take(MAX_SPEC_BYTES + 1).read_to_end(&mut bytes))
            .map_err(|cause| Error::io("read", path, cause))?;
        if bytes.len() as u64 > MAX_SPEC_BYTES {
            let what = format!("the size of {}", path.display());
            return Err(Error::limit(&what, "larger", format!("{MAX_SPEC_BYTES} bytes")));
        }
        Ok(Self::of(path, &bytes))
    }

    /// Takes UTF-8 and UTF-16. What is neither becomes U+FFFD, which does no harm in a comment.
    pub fn of(path: &Path, bytes: &[u8]) -> Self {
        let utf16 = |unit: fn([u8; 2]) -> u16| {
            let units: Vec<u16> = bytes.as_chunks().0.iter().copied().map(unit).collect();
            String::from_utf16_lossy(&units)
        };
        let text = match bytes {
            [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => utf16(u16::from_le_bytes),
            [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => utf16(u16::from_be_bytes),
            _ => String::from_utf8_lossy(bytes).into_owned(),
        };
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
        Self { path: path.to_path_buf(), text }
    }

    /// The folder that the file's paths are relative to.
    pub fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(Path::new(""))
    }

    /// Bad input, shown under the line that holds the bytes `span`.
    pub fn error(&self, span: Range<usize>, message: &str) -> Error {
        let boundary = |at: usize| (0..=at).rfind(|&at| self.text.is_char_boundary(at));
        let [start, end] = [span.start, span.end].map(|at| boundary(at).unwrap_or(0));
        let place = Snippet::source(&self.text)
            .path(self.path.to_string_lossy())
            .annotation(AnnotationKind::Primary.span(start..end));
        let report = [Level::ERROR.primary_title(message).element(place)];
        Error::input(Renderer::plain().render(&report).trim_start_matches("error: "))
    }
}
