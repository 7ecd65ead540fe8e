//! Components. They show the workbench and send it messages; no algorithm and no decision lives here.

mod classroom;
mod diagram;
mod dialogs;
mod draw;
mod dropped;
mod events;
mod exercise;
mod export;
mod files;
mod found;
mod gallery;
mod gradebook;
mod grading;
mod header;
mod homework;
mod hooks;
mod icons;
mod keys;
mod lasting;
mod lesson;
mod library;
mod markup;
mod notebook;
mod notices;
mod page;
mod share;
mod thumbnail;
mod trail;
mod widgets;

pub(crate) use page::Page;
