//! A notebook in a link, and a place in it.

use crate::{Class, Notebook};
use finita_document::{Error, Link, Problem, pack, unpack};

const PACKED: &str = "n1";

/// The notebook that a link holds or names.
pub enum Linked {
    Text(String),
    Class(&'static Class),
}

impl Linked {
    pub fn of(link: &Link) -> Result<Option<Self>, Error> {
        if let Some(packed) = link.get(PACKED) {
            return unpack(PACKED, packed).map(|text| Some(Self::Text(text)));
        }
        if let Some(text) = link.get("md") {
            return Ok(Some(Self::Text(text.to_owned())));
        }
        if let Some(name) = link.get("notebook") {
            let class = Class::named(name).ok_or_else(|| Error::new(Problem::UnknownExample, name))?;
            return Ok(Some(Self::Class(class)));
        }
        let newer = (2..10).find(|version| link.get(&format!("n{version}")).is_some());
        newer.map_or(Ok(None), |version| Err(Error::new(Problem::NewerVersion, &version.to_string())))
    }
}

impl Notebook {
    /// A link that holds a notebook's text.
    pub fn link_to(text: &str) -> Link {
        let mut link = Link::default();
        link.set(PACKED, &pack(text));
        link
    }
}

impl Class {
    pub fn link(&self) -> Link {
        let mut link = Link::default();
        link.set("notebook", self.name);
        link
    }
}

/// A block, from 0; and its step or its screen, unless that is its first.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Spot {
    pub block: usize,
    pub step: Option<usize>,
}

impl Spot {
    /// A link counts blocks from 1.
    pub fn of(link: &Link) -> Self {
        let number = |name: &str| {
            link.get(name)?.parse::<u64>().ok().map(|number| number.min(u64::from(u32::MAX)) as usize)
        };
        Self { block: number("block").unwrap_or(1).saturating_sub(1), step: number("step") }
    }

    pub fn add_to(self, link: &mut Link) {
        if self.block > 0 {
            link.set("block", &(self.block + 1).to_string());
        }
        if let Some(step) = self.step {
            link.set("step", &step.to_string());
        }
    }
}
