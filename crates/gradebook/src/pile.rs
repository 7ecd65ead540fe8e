//! The files that are to be marked, wherever they lie. A zip is read entry by entry, in memory.

use crate::unpack::{Archive, Unpacker};
use finita_document::Limit;
use finita_text::{Lang, Rich};
use std::io::Cursor;
use zip::ZipArchive;

type Fetch = Box<dyn FnOnce() -> Result<Vec<u8>, Rich>>;

/// A file of a zip: its number there, and its path.
type Entry = (usize, Vec<String>);

enum Source {
    Fetched(Fetch),
    /// By the number of its archive, and its own there.
    Zipped(usize, usize),
}

pub(crate) struct Item {
    /// Its folders within the one that is graded, and then its name.
    pub(crate) path: Vec<String>,
    source: Source,
}

pub struct Pile {
    items: Vec<Item>,
    archives: Vec<Archive>,
    unpacker: Unpacker,
    /// How many entries all zips have, and how many bytes have come out of them.
    entries: usize,
    unpacked: usize,
    lang: Lang,
}

fn components(path: &str) -> Vec<String> {
    path.split(['/', '\\']).filter(|part| !matches!(*part, "" | "." | "..")).map(String::from).collect()
}

fn is_hidden(path: &[String]) -> bool {
    path.iter().any(|part| {
        part.starts_with('.')
            || ["__macosx", "thumbs.db", "desktop.ini"].contains(&part.to_lowercase().as_str())
    })
}

/// Whether all of a zip lies in one folder that is no student's, as when a folder itself was compressed.
fn is_wrapped(paths: &[Entry]) -> bool {
    let Some(top) = paths.first().map(|(_, path)| &path[0]) else { return false };
    let is_class = |path: &Vec<String>| {
        path.len() > 2 || Pile::is_zip(&path[1]) || crate::matching::owner(&path[1..]).is_some()
    };
    paths.iter().all(|(_, path)| path.len() > 1 && path[0] == *top)
        && !crate::matching::is_from_moodle(top)
        && paths.iter().any(|(_, path)| is_class(path))
}

impl Pile {
    /// In bytes: one zip, and all that comes out of zips.
    pub const LONGEST_ZIP: usize = 200_000_000;
    pub const MOST_UNPACKED: usize = 1_000_000_000;
    pub const MOST_ENTRIES: usize = 200_000;

    pub fn new(lang: Lang) -> Self {
        Self {
            items: Vec::new(),
            archives: Vec::new(),
            unpacker: Unpacker::new(),
            entries: 0,
            unpacked: 0,
            lang,
        }
    }

    pub fn is_zip(name: &str) -> bool {
        name.to_lowercase().ends_with(".zip")
    }

    /// The most bytes that are read of a file with this name.
    pub fn longest(name: &str) -> usize {
        if Self::is_zip(name) { Self::LONGEST_ZIP } else { Limit::Bytes.value() }
    }

    /// Adds a file by its path within the folder that is graded. It is fetched when its turn comes.
    pub fn add_file(&mut self, path: &str, fetch: impl FnOnce() -> Result<Vec<u8>, Rich> + 'static) {
        let path = components(path);
        if !path.is_empty() && !is_hidden(&path) {
            self.add(Item { path, source: Source::Fetched(Box::new(fetch)) });
        }
    }

    /// Adds a zip that stands for the folder that is graded.
    pub fn add_zip(&mut self, bytes: Vec<u8>) -> Result<(), Rich> {
        let (archive, mut paths) = self.open(bytes)?;
        if is_wrapped(&paths) {
            paths.iter_mut().for_each(|(_, path)| _ = path.remove(0));
        }
        paths
            .into_iter()
            .for_each(|(entry, path)| self.add(Item { path, source: Source::Zipped(archive, entry) }));
        Ok(())
    }

    /// A student's own zip is a folder of its name. A zip within that is left as it is.
    fn add(&mut self, Item { mut path, source }: Item) {
        let Some(name) = path.last_mut().filter(|name| Self::is_zip(name)) else {
            return self.items.push(Item { path, source });
        };
        match self.fetch(source, Self::LONGEST_ZIP).and_then(|bytes| self.open(bytes)) {
            Ok((archive, paths)) => {
                name.truncate(name.len() - ".zip".len());
                let item = |(entry, own): Entry| Item {
                    path: [path.clone(), own].concat(),
                    source: Source::Zipped(archive, entry),
                };
                self.items.extend(paths.into_iter().map(item));
            }
            Err(cause) => self.items.push(Item { path, source: Source::Fetched(Box::new(|| Err(cause))) }),
        }
    }

    /// Gives the archive's number, and its files.
    fn open(&mut self, bytes: Vec<u8>) -> Result<(usize, Vec<Entry>), Rich> {
        let lang = self.lang;
        if bytes.len() > Self::LONGEST_ZIP {
            return Err(lang.zip_too_large(Self::LONGEST_ZIP / 1_000_000));
        }
        let archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| lang.zip_damaged())?;
        if self.entries + archive.len() > Self::MOST_ENTRIES {
            return Err(lang.zip_too_many(Self::MOST_ENTRIES));
        }
        let file = |entry: usize| {
            let name = archive.name_for_index(entry)?.ok().filter(|name| !name.ends_with(['/', '\\']))?;
            Some((entry, components(&name))).filter(|(_, path)| !path.is_empty() && !is_hidden(path))
        };
        let paths = (0..archive.len()).filter_map(file).collect();
        self.entries += archive.len();
        self.archives.push(archive);
        Ok((self.archives.len() - 1, paths))
    }

    fn fetch(&mut self, source: Source, longest: usize) -> Result<Vec<u8>, Rich> {
        let lang = self.lang;
        let room = Self::MOST_UNPACKED.saturating_sub(self.unpacked);
        let bytes = match source {
            Source::Fetched(fetch) => fetch()?,
            Source::Zipped(archive, entry) => {
                let mut bytes = Vec::new();
                let read =
                    self.unpacker.read(&mut self.archives[archive], entry, longest.min(room) + 1, &mut bytes);
                self.unpacked += bytes.len();
                read.map_err(|_| lang.zip_entry_unread())?;
                if bytes.len() > room {
                    return Err(lang.zip_too_much(Self::MOST_UNPACKED / 1_000_000));
                }
                bytes
            }
        };
        if bytes.len() > longest { Err(lang.file_too_large(longest / 1_000_000)) } else { Ok(bytes) }
    }

    /// Its items in natural order, the first last.
    pub(crate) fn take_items(&mut self) -> Vec<Item> {
        let mut items: Vec<(String, Item)> =
            std::mem::take(&mut self.items).into_iter().map(|item| (item.path.join("/"), item)).collect();
        items.sort_by(|a, b| finita_core::natural_order(&b.0, &a.0));
        items.into_iter().map(|(_, item)| item).collect()
    }

    pub(crate) fn read(&mut self, item: Item) -> Result<Vec<u8>, Rich> {
        self.fetch(item.source, Limit::Bytes.value())
    }
}
