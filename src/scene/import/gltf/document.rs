//! A glTF or GLB file opened: its JSON, and the buffers and pictures that it names.

use std::borrow::Cow;
use std::cell::{Cell, OnceCell};
use std::fmt::Display;
use std::path::{Path, PathBuf};

use base64::Engine;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};
use percent_encoding::percent_decode_str;

use super::super::{MODEL_FILE_LIMIT, locate, picture, statement, texture};
use super::json;
use crate::base::error::{Diagnostic, Error, Result};
use crate::base::files::{Files, MIB};
use crate::base::message::{self, Message};

const SUPPORTED_EXTENSIONS: [&str; 6] = [
    "KHR_materials_pbrSpecularGlossiness",
    "KHR_materials_emissive_strength",
    "KHR_mesh_quantization",
    "KHR_texture_transform",
    "KHR_materials_unlit",
    "KHR_lights_punctual",
];

pub(super) struct Document<'a> {
    files: &'a Files,
    path: &'a Path,
    pub root: json::Root,
    /// Each is read when first needed: some hold only animations.
    buffers: Vec<OnceCell<Vec<u8>>>,
    bytes_read: Cell<u64>,
}

impl<'a> Document<'a> {
    pub fn open(files: &'a Files, path: &'a Path) -> Result<Self> {
        let in_file = |cause: Message| Error::in_file(path, cause);
        let bytes = files.read(path, MODEL_FILE_LIMIT)?;
        let is_glb = bytes.starts_with(b"glTF");
        let (json, binary) =
            if is_glb { split_glb(bytes).map_err(in_file)? } else { (bytes, None) };
        let text = crate::base::text::decode(json)
            .map_err(|cause| in_file(message::GltfInvalid { cause }.into()))?;
        check_header(path, &parse(path, &text)?)?;
        let root: json::Root = parse(path, &text)?;

        let mut buffers = vec![OnceCell::new(); root.buffers.len()];
        if let (Some(binary), Some(json::Buffer { uri: None })) = (binary, root.buffers.first()) {
            buffers[0] = binary.into();
        }
        Ok(Self { files, path, root, buffers, bytes_read: Cell::new(0) })
    }

    /// A fault at a `place` in the JSON, such as `meshes[0].primitives[1]`.
    pub fn error(&self, place: impl Display, cause: impl Into<Message>) -> Error {
        let cause = cause.into();
        let help = cause.help();
        let fault = Diagnostic::error(message::GltfFaultAt { place: place.to_string(), cause });
        Diagnostic { help, ..fault.in_file(self.path) }.into()
    }

    /// Follows a reference from `place` into the list called `name`.
    pub fn get<'l, T>(
        &self,
        list: &'l [T],
        name: &str,
        index: usize,
        place: impl Display,
    ) -> Result<&'l T> {
        let missing = || message::GltfNoSuchEntry { list: name, index, count: list.len() };
        list.get(index).ok_or_else(|| self.error(place, missing()))
    }

    /// The bytes of a buffer view, and its stride if it has one.
    pub fn view(&self, index: usize, from: &str) -> Result<(&[u8], Option<usize>)> {
        let view = self.get(&self.root.buffer_views, "bufferViews", index, from)?;
        let place = format!("bufferViews[{index}]");
        let buffer = self.buffer(view.buffer, &place)?;
        let end = view.byte_offset.saturating_add(view.byte_length);
        let bytes = buffer.get(view.byte_offset..end).ok_or_else(|| {
            let (index, size) = (view.buffer, buffer.len());
            self.error(place, message::GltfBufferTooShort { end, index, size })
        })?;
        Ok((bytes, view.byte_stride.filter(|&stride| stride != 0)))
    }

    fn buffer(&self, index: usize, from: &str) -> Result<&[u8]> {
        let cell = self.get(&self.buffers, "buffers", index, from)?;
        if let Some(bytes) = cell.get() {
            return Ok(bytes);
        }
        let place = format!("buffers[{index}]");
        let uri = self.root.buffers[index].uri.as_deref();
        let uri = uri.ok_or_else(|| self.error(&place, message::GltfBufferHasNoData))?;
        let bytes = match self.resolve(uri, &place)? {
            Resource::Embedded(bytes) => bytes,
            Resource::File(path) => self.files.read(&path, MODEL_FILE_LIMIT)?,
        };
        self.bytes_read.update(|total| total + bytes.len() as u64);
        if self.bytes_read.get() > MODEL_FILE_LIMIT {
            let limit = MODEL_FILE_LIMIT / MIB;
            return Err(self.error(place, message::GltfBuffersTooLarge { limit }));
        }
        Ok(cell.get_or_init(|| bytes))
    }

    pub fn image(&self, index: usize) -> Result<image::RgbaImage> {
        let place = format!("images[{index}]");
        let bytes: Cow<[u8]> = match self.get(&self.root.images, "images", index, "textures")? {
            json::Image { buffer_view: Some(view), .. } => {
                let (bytes, _stride) = self.view(*view, &place)?;
                bytes.into()
            }
            json::Image { uri: Some(uri), .. } => match self.resolve(uri, &place)? {
                Resource::Embedded(bytes) => bytes.into(),
                Resource::File(path) => return texture(self.files, &path),
            },
            _ => return Err(self.error(place, message::GltfImageHasNoData)),
        };
        picture::decode(&bytes, false).map_err(|cause| self.error(place, cause))
    }

    fn resolve(&self, uri: &str, place: &str) -> Result<Resource> {
        if let Some((kind, data)) = uri.strip_prefix("data:").and_then(|rest| rest.split_once(','))
        {
            let data: Cow<[u8]> = percent_decode_str(data).into();
            if !kind.ends_with(";base64") {
                return Ok(Resource::Embedded(data.into_owned()));
            }
            let config = GeneralPurposeConfig::new()
                .with_decode_padding_mode(DecodePaddingMode::Indifferent);
            let bytes = GeneralPurpose::new(&base64::alphabet::STANDARD, config).decode(data);
            let damaged = |cause: base64::DecodeError| {
                self.error(place, message::GltfBadBase64 { cause: cause.to_string() })
            };
            return bytes.map(Resource::Embedded).map_err(damaged);
        }
        // Not every exporter encodes its names, so a `%` may also stand for itself.
        let name = percent_decode_str(uri).decode_utf8_lossy();
        let find = |name: &str| locate::find(self.files, self.path, name);
        find(&name).or_else(|| find(uri)).map(Resource::File).ok_or_else(|| {
            let name = format!("{name:.200}");
            match uri.contains("://") {
                true => self.error(place, message::GltfRemoteFile { name }),
                false => self.error(place, message::ModelCompanionMissing { name }),
            }
        })
    }
}

enum Resource {
    Embedded(Vec<u8>),
    File(PathBuf),
}

/// The JSON chunk and the binary chunk of a GLB file.
fn split_glb(mut bytes: Vec<u8>) -> Result<(Vec<u8>, Option<Vec<u8>>), Message> {
    // The header is the signature, the version and the file's length, in four bytes each.
    const VERSION_AT: usize = 4;
    const LENGTH_AT: usize = 8;
    const FIRST_CHUNK_AT: usize = 12;
    let cut_short = || message::ModelBytesCutShort { size: bytes.len() };
    let word = |at: usize| {
        let word = bytes.get(at..).and_then(<[u8]>::first_chunk).ok_or_else(cut_short)?;
        Ok::<_, Message>(u32::from_le_bytes(*word) as usize)
    };
    // A chunk is its length and its kind, in four bytes each, and then its data.
    let chunk = |at: usize| {
        let data = at + 8..(at + 8).saturating_add(word(at)?);
        bytes.get(data.clone()).ok_or_else(cut_short)?;
        Ok::<_, Message>((&bytes[at + 4..at + 8], data))
    };
    let version = word(VERSION_AT)?;
    if version != 2 {
        return Err(message::GltfOtherVersion { version }.into());
    }
    let (b"JSON", json) = chunk(FIRST_CHUNK_AT)? else {
        return Err(message::GlbNoJsonChunk.into());
    };
    let second = if json.end < word(LENGTH_AT)? { Some(chunk(json.end)?) } else { None };
    let binary = second.filter(|(kind, _)| kind == b"BIN\0").map(|(_, data)| data);
    let json = bytes[json].to_vec();
    let binary = binary.map(|data| {
        bytes.truncate(data.end);
        bytes.drain(..data.start);
        bytes
    });
    Ok((json, binary))
}

fn parse<T: serde::de::DeserializeOwned>(path: &Path, text: &str) -> Result<T> {
    serde_json::from_str(text).map_err(|cause| {
        let line = text.lines().nth(cause.line().saturating_sub(1)).unwrap_or_default();
        let column = line.floor_char_boundary(cause.column().saturating_sub(1));
        let mut error = Diagnostic::error(message::GltfInvalid {
            cause: format!("{:.300}", cause.to_string()),
        });
        if line[column..].starts_with("NaN") || line[column..].starts_with("Infinity") {
            error = error.help(message::GltfHelpNan);
        } else if cause.is_eof() {
            error = error.help(message::GltfHelpCutShort);
        }
        // A column further right than this would not help anyone to find the fault.
        const MAX_COLUMN: usize = 1 << 16;
        if column >= MAX_COLUMN {
            return error.in_file(path).into();
        }
        error.at(path, statement::excerpt(cause.line().max(1), line, column)).into()
    })
}

fn check_header(path: &Path, header: &json::Header) -> Result {
    let version = header.asset.version.to_string();
    let version = version.trim_matches('"');
    if version.split('.').next() != Some("2") {
        return Err(Error::in_file(
            path,
            message::GltfOtherVersion { version: format!("{version:.20}") },
        ));
    }
    let is_supported = |name: &&String| SUPPORTED_EXTENSIONS.contains(&name.as_str());
    let Some(name) = header.extensions_required.iter().find(|name| !is_supported(name)) else {
        return Ok(());
    };
    let error =
        Error::in_file(path, message::GltfUnsupportedExtension { name: format!("{name:.80}") });
    Err(match name.as_str() {
        "KHR_draco_mesh_compression" => error.help(message::GltfHelpDraco),
        "EXT_meshopt_compression" | "KHR_meshopt_compression" => {
            error.help(message::GltfHelpMeshopt)
        }
        "KHR_texture_basisu" | "EXT_texture_webp" => error.help(message::GltfHelpTextureFormat),
        _ => error,
    })
}
