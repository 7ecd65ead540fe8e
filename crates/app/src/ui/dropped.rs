//! The files of a drop, with those inside its folders.

use super::files::{self, Chosen};
use js_sys::{Array, Function, Promise};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{DataTransfer, FileSystemDirectoryEntry, FileSystemEntry, FileSystemFileEntry};

pub(super) enum Dropped {
    Files(Chosen),
    /// One of them at least is a folder.
    Entries(Vec<FileSystemEntry>),
}

impl Dropped {
    /// A drop can be looked into only while its event lasts.
    pub(super) fn of(data: &DataTransfer) -> Option<Self> {
        let items = data.items();
        let entry = |index| items.get(index)?.webkit_get_as_entry().ok()?;
        let entries: Vec<_> = (0..items.length()).filter_map(entry).collect();
        if entries.iter().any(FileSystemEntry::is_directory) {
            return Some(Self::Entries(entries));
        }
        data.files().filter(|list| list.length() > 0).map(|list| Self::Files(files::named(&list)))
    }

    pub(super) async fn files(self) -> Chosen {
        match self {
            Self::Files(files) => files,
            Self::Entries(entries) => files::in_order(walk(entries).await),
        }
    }
}

/// What a function hands to the first of its two callbacks.
fn answer(mut ask: impl FnMut(&Function, &Function)) -> JsFuture {
    Promise::new(&mut |succeed, fail| ask(&succeed, &fail)).into()
}

async fn walk(mut waiting: Vec<FileSystemEntry>) -> Chosen {
    let mut asked = Vec::new();
    while let Some(entry) = waiting.pop() {
        let path = entry.full_path().trim_start_matches('/').to_owned();
        if entry.is_file() {
            let entry: FileSystemFileEntry = entry.unchecked_into();
            asked.push((
                path,
                Some(answer(|succeed, fail| entry.file_with_callback_and_callback(succeed, fail))),
            ));
        } else if !entry.name().starts_with('.') {
            match children(entry.unchecked_ref()).await {
                Ok(children) => waiting.extend(children),
                Err(_) => asked.push((path, None)),
            }
        }
    }
    let mut found = Vec::new();
    for (path, file) in asked {
        let file = match file {
            Some(file) => file.await.ok().map(|file| file.unchecked_into::<web_sys::File>().into()),
            None => None,
        };
        found.push((path, file));
    }
    found
}

/// A browser gives them a hundred at a time, and then none.
async fn children(folder: &FileSystemDirectoryEntry) -> Result<Vec<FileSystemEntry>, JsValue> {
    let reader = folder.create_reader();
    let mut children = Vec::new();
    loop {
        let batch = answer(|succeed, fail| {
            if let Err(error) = reader.read_entries_with_callback_and_callback(succeed, fail) {
                _ = fail.call1(&JsValue::NULL, &error);
            }
        });
        let batch: Array = batch.await?.unchecked_into();
        if batch.length() == 0 {
            return Ok(children);
        }
        children.extend(batch.iter().map(JsCast::unchecked_into));
    }
}
