//! All of the page's state. A [`Message`] goes into [`Workbench::update`], and [`Effect`]s come out.
//!
//! Storage, time, the address and the worker are effects, so everything here runs and is tested with no browser.
//! This crate is internal to Finita.

mod actions;
mod address;
mod desk;
mod effect;
mod errand;
mod export;
mod gradebook;
mod library;
mod message;
mod player;
mod presenting;
mod reader;
mod room;
mod screen;
mod seek;
mod state;
mod trail;
mod update;
mod work;
mod worker;

pub use actions::{Installing, Lasting, Setter};
pub use address::{HistoryEntry, Place, is_local};
pub use desk::{Cursor, Desk, Feedback, TableEdit, Tool};
pub use effect::Effect;
pub use export::{Delivery, ExportRequest, FontFiles, Handover, Scope, TextFile};
pub use gradebook::{Gradebook, Mistake, Review, Sheet, Stage};
pub use library::{Fault, Full, Preference, Receipt, Shelved, Shelving, Snapshot, Store, Write};
pub use message::*;
pub use player::{Player, Practice, Showing, Speed};
pub use presenting::{Presenting, Toggle};
pub use reader::{Arrival, Draft, Mode, Progress, Reader};
pub use room::Room;
pub use screen::{Dialog, Found, Notice, Panel, Remedy, Screen, Welcome};
pub use state::{Environment, Workbench};
pub use trail::{Crumb, Waypoint};
pub use work::{Imported, Work};
pub use worker::{Job, Reply, Request, Server, Thread};
