//! A lesson that is too much work for the page runs in a Web Worker. Here are the messages between the two, and
//! the worker's end; the page's end is part of the player.

mod packed;
mod parcel;
mod posting;
mod protocol;
mod server;
#[cfg(test)]
mod tests;

pub(crate) use packed::Packed;
pub(crate) use parcel::{Packer, RowsInView};
pub(crate) use posting::{Posting, language_of, link_of};
pub(crate) use protocol::{Answer, Call, Wish};
pub use protocol::{Job, Reply, Request, Thread};
pub use server::Server;
