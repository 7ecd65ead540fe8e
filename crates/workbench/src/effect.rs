//! What the workbench asks of the browser.

use crate::{Delivery, HistoryEntry, Job, Place, Preference, Request, TextFile, Thread, Write};
use finita_text::Rich;

/// Effects are carried out in order, and at once.
pub enum Effect {
    /// Each is carried out by [`Write::carry_out`]. The receipts come back as [`Happening::Stored`](crate::Happening),
    /// before any other message.
    Store(Vec<Write>),
    /// It is carried out by [`Preference::carry_out`], and has no answer.
    Remember(Preference),
    /// Asks the browser never to clear its storage. Each answer is a [`Happening::Lasting`](crate::Happening).
    AskToKeep,
    /// Shows the browser's prompt to install Finita.
    Install,
    Address(Place, HistoryEntry),
    /// Asks for [`Happening::Timer`](crate::Happening) after this many milliseconds, in place of any that is pending.
    SetTimer(u32),
    ClearTimer,
    /// Starts a worker in place of any that the thread has. If that cannot be done, its reply is
    /// [`Reply::Failed`](crate::Reply).
    StartWorker(Thread, Job),
    Post(Thread, Request),
    StopWorker(Thread),
    /// Asks for a file beside the page. The answer is [`Happening::Fetched`](crate::Happening).
    Fetch(String),
    Copy(String),
    Download(TextFile),
    DownloadBytes {
        name: String,
        bytes: Vec<u8>,
    },
    /// Its end comes back as [`Happening::Delivered`](crate::Happening).
    Deliver(Delivery),
    Fullscreen(bool),
    /// The key that was sent is dealt with, so the browser should not act on it too.
    KeyTaken,
    /// What was typed will not do. The field that it came from shows why.
    Refused(Rich),
}
