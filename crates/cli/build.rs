//! Lists the fonts that go into an exported SVG.

use std::{env, fs, io, path::Path};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=fonts");
    let mut paths = fs::read_dir(fs::canonicalize("fonts")?)?
        .map(|entry| Ok(entry?.path()))
        .collect::<io::Result<Vec<_>>>()?;
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "woff2"));
    paths.sort();
    let entries: String = paths
        .iter()
        .map(|path| format!("({:?}, include_bytes!({path:?})),", path.file_name().unwrap_or_default()))
        .collect();
    let out = env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?;
    fs::write(Path::new(&out).join("fonts.rs"), format!("const FONTS: &[(&str, &[u8])] = &[{entries}];"))
}
