use finita_editor::Command;
use yew::prelude::*;

#[derive(Clone, Copy)]
pub(super) enum Icon {
    Close,
    Down,
    Left,
    Right,
    Copy,
    Download,
    Globe,
    Options,
    Run,
    Table,
    Diagram,
    Enlarge,
    Shrink,
    Up,
    Outline,
    Text,
    Of(Command),
}

impl Icon {
    /// Strokes on a grid of 20.
    fn path(self) -> &'static str {
        match self {
            Self::Close => "M5 5l10 10M15 5L5 15",
            Self::Down => "M6 8.5l4 4 4-4",
            Self::Left => "M16 10H4M9 5l-5 5 5 5",
            Self::Right => "M4 10h12M11 5l5 5-5 5",
            Self::Copy => "M7 7h10v10H7zM3 13V3h10",
            Self::Download => "M10 3v10M6 9l4 4 4-4M4 17h12",
            Self::Options => {
                "M3 6h6M13 6h4M3 14h3M10 14h7M9 6a2 2 0 104 0 2 2 0 10-4 0M6 14a2 2 0 104 0 2 2 0 10-4 0"
            }
            Self::Globe => "M2 10a8 8 0 1016 0 8 8 0 10-16 0h16M10 2c-4.5 4-4.5 12 0 16 4.5-4 4.5-12 0-16",
            Self::Table => "M3 4h14v12H3zM3 8h14M3 12h14M8 4v12",
            Self::Diagram => {
                "M1.5 13a3 3 0 106 0 3 3 0 10-6 0M12.5 7a3 3 0 106 0 3 3 0 10-6 0M7.3 11.5l5.4-3"
            }
            Self::Enlarge => "M12 4h4v4M16 4l-4.5 4.5M8 16H4v-4M4 16l4.5-4.5",
            Self::Shrink => "M16 8.5h-4.5V4M11.5 8.5L16.5 3.5M4 11.5h4.5V16M8.5 11.5l-5 5",
            Self::Up => "M6 11.5l4-4 4 4",
            Self::Outline => "M3 5h.1M3 10h.1M3 15h.1M7 5h10M7 10h10M7 15h10",
            Self::Text => "M4 6V4h12v2M10 4v12M7.5 16h5",
            Self::Run => "M6 4l10 6-10 6z",
            Self::Of(Command::AddState) => "M2.5 10a7.5 7.5 0 1015 0 7.5 7.5 0 10-15 0M10 6.5v7M6.5 10h7",
            Self::Of(Command::Start) => "M1 10h7M5 7l3 3-3 3M9 10a5 5 0 1010 0 5 5 0 10-10 0",
            Self::Of(Command::Accepting) => {
                "M2 10a8 8 0 1016 0 8 8 0 10-16 0M5.5 10a4.5 4.5 0 109 0 4.5 4.5 0 10-9 0"
            }
            Self::Of(Command::Connect) => "M3 15Q7 6 17 6M13 2.5L17 6l-3.5 4",
            Self::Of(Command::Edit) => "M3 17l1-4 10-10 3 3L7 16zM12 5l3 3",
            Self::Of(Command::Group) => "M6 5h8a5 5 0 010 10H6A5 5 0 016 5M6.5 10h.1M13.5 10h.1",
            Self::Of(Command::Unbend) => "M3 17L17 3M11 3h6v6",
            Self::Of(Command::Delete) => "M3 5.5h14M7.5 5V3h5v2M5 6l1 11h8l1-11M8.5 9v5M11.5 9v5",
            Self::Of(Command::Undo) => "M7 4L3 8l4 4M3 8h9a4.5 4.5 0 010 9H9",
            Self::Of(Command::Redo) => "M13 4l4 4-4 4M17 8H8a4.5 4.5 0 000 9h3",
            Self::Of(Command::Tidy) => {
                "M8 3l1.7 5.3L15 10l-5.3 1.7L8 17l-1.7-5.3L1 10l5.3-1.7zM16 2v4M14 4h4"
            }
            Self::Of(Command::Fit) => "M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4",
            Self::Of(Command::ZoomIn) => "M10 4v12M4 10h12",
            Self::Of(Command::ZoomOut) => "M4 10h12",
            Self::Of(Command::Help) => "M6.5 7a3.5 3.5 0 115 3.2c-1 .5-1.5 1.1-1.5 2.3M10 16v.2",
            Self::Of(_) => {
                "M3.5 10a.7.7 0 101.4 0 .7.7 0 10-1.4 0M9.3 10a.7.7 0 101.4 0 .7.7 0 10-1.4 0M15 10a.7.7 0 101.4 0 .7.7 0 10-1.4 0"
            }
        }
    }
}

pub(super) fn icon(icon: Icon) -> Html {
    html! { <svg class="icon" viewBox="0 0 20 20" aria-hidden="true"><path d={icon.path()} /></svg> }
}

/// A button that shows only an icon.
pub(super) fn button(shown: Icon, label: impl Into<AttrValue>, onclick: Callback<MouseEvent>) -> Html {
    let label = label.into();
    html! { <button type="button" class="quiet square" aria-label={label.clone()} title={label} {onclick}>{ icon(shown) }</button> }
}
