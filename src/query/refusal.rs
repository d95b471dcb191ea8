use crate::text::Message;
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// Why some typed text has no answer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Refusal {
    pub message: Message,
    /// The bytes of the text, as it was typed, that hold the cause. It is empty where something is missing.
    pub span: Option<Range<usize>>,
}

impl From<Message> for Refusal {
    fn from(message: Message) -> Self {
        Self { message, span: None }
    }
}
