//! Reads numbers alike from a line of text and from binary data, for formats that have both forms.

use std::path::Path;

use super::parsed::{MAX_CORNERS, check_float};
use super::statement::Statement;
use crate::base::error::{Error, Result};
use crate::base::message::{self, Message};

/// How a number is stored in binary data.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum NumberType {
    I8,
    U8,
    I16,
    U16,
    I32,
    U32,
    F32,
    F64,
}

impl NumberType {
    pub fn size(self) -> usize {
        match self {
            Self::I8 | Self::U8 => 1,
            Self::I16 | Self::U16 => 2,
            Self::I32 | Self::U32 | Self::F32 => 4,
            Self::F64 => 8,
        }
    }

    /// The value that stands for 1 where integers hold fractions, as in a colour.
    pub fn unit(self) -> Option<f64> {
        match self {
            Self::I8 => Some(i8::MAX.into()),
            Self::U8 => Some(u8::MAX.into()),
            Self::I16 => Some(i16::MAX.into()),
            Self::U16 => Some(u16::MAX.into()),
            Self::I32 | Self::U32 | Self::F32 | Self::F64 => None,
        }
    }

    pub fn is_unsigned(self) -> bool {
        matches!(self, Self::U8 | Self::U16 | Self::U32)
    }

    /// The little-endian number that starts at byte `at`.
    pub fn read(self, bytes: &[u8], at: usize) -> f64 {
        let two = || [bytes[at], bytes[at + 1]];
        let four = || [bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]];
        match self {
            Self::I8 => bytes[at].cast_signed().into(),
            Self::U8 => bytes[at].into(),
            Self::I16 => i16::from_le_bytes(two()).into(),
            Self::U16 => u16::from_le_bytes(two()).into(),
            Self::I32 => i32::from_le_bytes(four()).into(),
            Self::U32 => u32::from_le_bytes(four()).into(),
            Self::F32 => f32::from_le_bytes(four()).into(),
            Self::F64 => f64::from_le_bytes(std::array::from_fn(|i| bytes[at + i])),
        }
    }
}

/// The numbers of one vertex or face. Each read uses up some of the file or fails, so a loop of
/// reads ends whatever count a header claims.
pub(super) trait Record {
    fn number(&mut self, stored_as: NumberType) -> Result<f64>;

    /// An error at the number that was read last.
    fn fault(&self, cause: Message) -> Error;

    /// A number that fits a `float`.
    fn float(&mut self, stored_as: NumberType) -> Result<f64> {
        let number = self.number(stored_as)?;
        check_float(number).map(|()| number).map_err(|cause| self.fault(cause))
    }

    /// A whole number that is not negative.
    fn count(&mut self, stored_as: NumberType) -> Result<usize> {
        let number = self.number(stored_as)?;
        if number as usize as f64 == number {
            return Ok(number as usize);
        }
        Err(self.fault(message::ModelExpectedCount { found: format!("{number:?}") }.into()))
    }

    fn corner_count(&mut self, stored_as: NumberType) -> Result<usize> {
        match self.count(stored_as)? {
            count if count <= MAX_CORNERS => Ok(count),
            _ => Err(self.fault(message::ModelTooManyCorners { limit: MAX_CORNERS }.into())),
        }
    }

    /// The index of one of `count` vertices.
    fn vertex_index(&mut self, stored_as: NumberType, count: usize) -> Result<u32> {
        match self.count(stored_as)? {
            index if index < count => Ok(index as u32),
            index => Err(self.fault(message::ModelNoSuchVertex { index, count }.into())),
        }
    }
}

impl Record for Statement<'_> {
    fn number(&mut self, _: NumberType) -> Result<f64> {
        self.next_number()?.ok_or_else(|| self.error(message::ModelLineTooShort))
    }

    fn fault(&self, cause: Message) -> Error {
        self.error(cause)
    }
}

/// A binary file, read from front to back. It has no lines, so its errors name a byte.
pub(super) struct BinaryReader<'a> {
    path: &'a Path,
    bytes: &'a [u8],
    is_big_endian: bool,
    /// Where the latest number starts and ends.
    start: usize,
    end: usize,
}

impl<'a> BinaryReader<'a> {
    pub fn new(path: &'a Path, bytes: &'a [u8], start: usize, is_big_endian: bool) -> Self {
        Self { path, bytes, is_big_endian, start, end: start }
    }

    pub fn bytes_left(&self) -> usize {
        self.bytes.len().saturating_sub(self.end)
    }

    pub fn skip(&mut self, count: usize) -> Result {
        (self.start, self.end) = (self.end, self.end + count);
        if self.end > self.bytes.len() {
            let size = self.bytes.len();
            return Err(Error::in_file(self.path, message::ModelBytesCutShort { size }));
        }
        Ok(())
    }
}

impl Record for BinaryReader<'_> {
    fn number(&mut self, stored_as: NumberType) -> Result<f64> {
        let size = stored_as.size();
        self.skip(size)?;
        if !self.is_big_endian {
            return Ok(stored_as.read(self.bytes, self.start));
        }
        let mut reversed = [0; 8];
        reversed[..size].copy_from_slice(&self.bytes[self.start..self.end]);
        reversed[..size].reverse();
        Ok(stored_as.read(&reversed, 0))
    }

    fn fault(&self, cause: Message) -> Error {
        Error::in_file(self.path, message::ModelFaultAtByte { byte: self.start, cause })
    }
}
