//! Reading the entries of zips, one after another.
//!
//! The zip library makes a decoder for each entry. Those are large and aligned, and freeing each between the small things that
//! are kept leaves the heap in pieces: a large class took gigabytes. So one decoder serves all.

use flate2::{Crc, bufread::DeflateDecoder};
use std::io::{self, Cursor, Read};
use zip::{CompressionMethod, ZipArchive};

pub(crate) type Archive = ZipArchive<Cursor<Vec<u8>>>;

pub(crate) struct Unpacker(DeflateDecoder<Cursor<Vec<u8>>>);

impl Unpacker {
    pub(crate) fn new() -> Self {
        Self(DeflateDecoder::new(Cursor::default()))
    }

    /// Reads an entry into `bytes`, and stops at `most` of them. What a zip says of an entry's size is not trusted.
    pub(crate) fn read(
        &mut self,
        archive: &mut Archive,
        entry: usize,
        most: usize,
        bytes: &mut Vec<u8>,
    ) -> io::Result<()> {
        let raw = archive.by_index_raw(entry)?;
        if raw.compression() != CompressionMethod::Deflated || raw.encrypted() {
            drop(raw);
            return archive.by_index(entry)?.take(most as u64).read_to_end(bytes).map(drop);
        }
        // Entries may overlap, so what is copied is bounded too. Deflating adds far less than this.
        let checksum = raw.crc32();
        let mut packed = Vec::new();
        raw.take(2 * most as u64 + 1024).read_to_end(&mut packed)?;
        self.0.reset(Cursor::new(packed));
        (&mut self.0).take(most as u64).read_to_end(bytes)?;
        let mut found = Crc::new();
        found.update(bytes);
        if bytes.len() < most && found.sum() != checksum {
            Err(io::ErrorKind::InvalidData.into())
        } else {
            Ok(())
        }
    }
}
