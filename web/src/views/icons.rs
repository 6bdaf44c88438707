//! Icons, as strokes on a grid of 24.

use yew::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Icon {
    Play,
    Pause,
    Forward,
    Back,
    Start,
    End,
    Undo,
    Redo,
    Share,
    Theme,
    Help,
    Close,
    Down,
    Grow,
    Shrink,
    Envelope,
    Plus,
    Minus,
    Fit,
    Flag,
    Branch,
    Pencil,
    Download,
    Caption,
    Screen,
    Network,
    Lens,
}

impl Icon {
    pub fn html(self) -> Html {
        let (strokes, fill) = match self {
            Self::Play => ("", "M8 5v14l11-7z"),
            Self::Pause => ("", "M7 5h3v14H7zM14 5h3v14h-3z"),
            Self::Forward => ("m9 6 6 6-6 6", ""),
            Self::Back => ("m15 6-6 6 6 6", ""),
            Self::Start => ("M6 6v12", "M18 6v12l-8-6z"),
            Self::End => ("M18 6v12", "M6 6v12l8-6z"),
            Self::Undo => ("M8 5 4 9l4 4M4 9h10a5 5 0 0 1 0 10h-3", ""),
            Self::Redo => ("m16 5 4 4-4 4M20 9H10a5 5 0 0 0 0 10h3", ""),
            Self::Share => ("M12 15V4M8 7.5 12 4l4 3.5M5 13v7h14v-7", ""),
            Self::Theme => ("M12 4a8 8 0 0 0 0 16", "M12 4a8 8 0 0 1 0 16z"),
            Self::Help => ("M8.5 9a3.5 3.5 0 1 1 5.5 2.9c-1.3.9-2 1.4-2 3.1M12 19v0", ""),
            Self::Close => ("M6 6l12 12M18 6 6 18", ""),
            Self::Envelope => ("M4 6h16v12H4zM4 7l8 6 8-6", ""),
            Self::Plus => ("M12 6v12M6 12h12", ""),
            Self::Minus => ("M6 12h12", ""),
            Self::Fit => ("M4 6v12M20 6v12M8 12h8M10 9l-3 3 3 3M14 9l3 3-3 3", ""),
            Self::Flag => ("M7 20V4", "M7 5h11l-3 3.5 3 3.5H7z"),
            Self::Branch => ("M3 16h18M7 16c5 0 4-9 9-9h5", ""),
            Self::Pencil => ("m5 19 1-4L16 5l3 3L9 18zM14 7l3 3", ""),
            Self::Download => ("M12 4v11M8 11.5l4 3.5 4-3.5M5 20h14", ""),
            Self::Caption => ("M4 5h16v11H11l-4 4v-4H4zM8 9h8M8 12h5", ""),
            Self::Screen => ("M3 4h18M5 4v11h14V4M12 15v3M8 21l4-3 4 3", ""),
            Self::Network => (
                "M12 6 5 18h14z",
                "M12 3.5a2.5 2.5 0 1 0 .1 0M5 15.5a2.5 2.5 0 1 0 .1 0M19 15.5a2.5 2.5 0 1 0 .1 0",
            ),
            Self::Lens => ("M10.5 5a5.5 5.5 0 1 0 .1 0M15 15l5 5", ""),
            Self::Down => ("m7 10 5 5 5-5", ""),
            Self::Grow => ("M14 5h5v5M19 5l-5 5M10 19H5v-5M5 19l5-5", ""),
            Self::Shrink => ("M19 10h-5V5M14 10l5-5M5 14h5v5M10 14l-5 5", ""),
        };
        html! {
            <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
                <path d={strokes} /><path class="solid" d={fill} />
            </svg>
        }
    }
}
