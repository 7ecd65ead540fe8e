//! Reading files that are chosen or dropped.

use crate::browser;
use finita_document::{Limit, Problem};
use finita_workbench::File;
use web_sys::{FileList, HtmlInputElement};
use yew::prelude::*;

/// Files by their paths. There is none at a path that the browser would not open.
pub(super) type Chosen = Vec<(String, Option<gloo::file::File>)>;

/// A file's name, or its path if a folder was chosen.
fn name_of(file: &gloo::file::File) -> String {
    let path = js_sys::Reflect::get(AsRef::<web_sys::File>::as_ref(file), &"webkitRelativePath".into());
    path.ok().and_then(|path| path.as_string()).filter(|path| !path.is_empty()).unwrap_or_else(|| file.name())
}

/// Begins at once to read a file, unless it has more bytes than `longest`.
pub(super) fn content(
    file: Option<&gloo::file::File>,
    longest: usize,
) -> impl Future<Output = Result<Vec<u8>, Problem>> + use<> {
    let begun = match file {
        Some(file) if file.size() <= longest as u64 => Ok(gloo::file::futures::read_as_bytes(file)),
        Some(_) => Err(Problem::Over(Limit::Bytes)),
        None => Err(Problem::NotText),
    };
    async move { begun?.await.map_err(|_| Problem::NotText) }
}

pub(super) fn named(files: &FileList) -> Chosen {
    let files = gloo::file::FileList::from(files.clone());
    in_order(files.iter().map(|file| (name_of(file), Some(file.clone()))).collect())
}

/// Files in the order of their names. Hidden ones in a folder are left out.
pub(super) fn in_order(mut files: Chosen) -> Chosen {
    files.retain(|(name, _)| !name.contains("/."));
    files.sort_by(|a, b| finita_core::natural_order(&a.0, &b.0));
    files
}

/// Reads files one after another, so that the page answers between them.
pub(super) fn read(files: impl Future<Output = Chosen> + 'static, onread: Callback<File>) {
    wasm_bindgen_futures::spawn_local(async move {
        for (name, file) in files.await {
            onread.emit(File {
                name,
                bytes: content(file.as_ref(), Limit::Bytes.value()).await.map_err(Into::into),
            });
        }
    });
}

/// A hidden field for files, which [`choose`] opens.
pub(super) fn chooser(id: &str, is_folder: bool, onread: Callback<File>) -> Html {
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(files) = input.files() {
            read(std::future::ready(named(&files)), onread.clone());
        }
        input.set_value("");
    };
    html! { <input id={id.to_owned()} type="file" hidden=true multiple=true webkitdirectory={is_folder} {onchange} /> }
}

pub(super) fn choose(id: &str) -> Callback<MouseEvent> {
    let selector = format!("#{id}");
    Callback::from(move |_| drop(browser::find(&selector).inspect(|input| input.click())))
}
