//! The workbench in a simulated browser.

mod backups;
mod browser;
mod chain;
mod errands;
mod history;
mod homework;
mod homework_moves;
mod importing;
mod keeping;
mod marking;
mod moves;
mod notebook_moves;
mod notebooks;
mod playing;
mod practice;
mod random;
mod workers;
