//! Large values cross to another thread as bytes. As JavaScript objects they would hold the page up for each of their parts.

use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_bytes::ByteBuf;
use std::marker::PhantomData;

#[derive(Serialize, Deserialize)]
pub(crate) struct Packed<T>(ByteBuf, PhantomData<T>);

impl<T: Serialize + DeserializeOwned> Packed<T> {
    pub(crate) fn new(value: &T) -> Self {
        Self(ByteBuf::from(postcard::to_allocvec(value).unwrap_or_default()), PhantomData)
    }

    /// `None` if the value could not be packed.
    pub(crate) fn open(self) -> Option<T> {
        postcard::from_bytes(&self.0).ok()
    }
}
