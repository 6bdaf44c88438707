//! The panel under the stage, and the registry of what it can show.

mod beliefs;
mod figure;
mod log;
pub mod plot;
mod space_time;
mod traffic;

use std::rc::Rc;

pub use figure::figure;
use hearsay_core::sim::{NodeId, Position, Snapshot};
pub use space_time::Window;
use yew::prelude::*;

use crate::families;
use crate::geometry::Point;
use crate::hooks::use_size;
use crate::state::{Focus, Msg, Run};
use crate::ui::use_ui;
use crate::views::{Icon, chip, icon_button};

/// What every picture is drawn from.
#[derive(Clone, PartialEq, Properties)]
pub struct View {
    pub run: Run,
    pub position: Position,
    pub snapshot: Rc<Snapshot>,
    /// The node that the user last chose.
    pub watched: NodeId,
    /// The node whose code shows, which may follow the steps.
    pub selected: NodeId,
    /// The position's tick with its fraction, for motion between steps.
    pub clock: f64,
    pub playing: bool,
    pub focus: Option<Focus>,
    /// The kinds of message not to draw.
    pub hidden: Rc<[&'static str]>,
    /// A slider is being dragged: costly pictures may wait for its release.
    pub dragging: bool,
    /// Changes when another scenario is opened.
    pub openings: u32,
    /// The room for the picture; set by the panel.
    #[prop_or_default]
    pub size: Point,
}

impl View {
    /// The key of a picture that shows its old results while it works: they must fit this run.
    pub fn shape(&self) -> String {
        let (id, setup) = (self.run.scenario.protocol.id, &self.run.scenario.setup);
        format!("{} {id} {} {}", self.openings, setup.nodes, setup.until)
    }
}

/// Whether a picture of this size must stack its parts.
pub fn is_narrow(size: Point) -> bool {
    size.x < 480.0
}

/// A protocol names its pictures by `id`; the tab's text is `picture-ID`.
pub struct Picture {
    pub id: &'static str,
    pub draw: fn(View) -> Html,
}

fn find(id: &str) -> Option<&'static Picture> {
    const GENERIC: &[Picture] =
        &[beliefs::PICTURE, traffic::PICTURE, space_time::PICTURE, log::PICTURE];
    GENERIC
        .iter()
        .chain(families::ALL.iter().flat_map(|family| family.pictures))
        .find(|picture| picture.id == id)
}

#[component]
pub fn Pictures(view: &View) -> Html {
    let (ui, frame) = (use_ui(), use_node_ref());
    let size = use_size(&frame);
    let large = use_state(|| false);
    let scenario = &view.run.scenario;
    let offered = scenario.pictures();
    let shown = scenario.picture.or(offered.first().copied());
    let tabs = use_memo((offered.clone(), shown, *large, ui.clone()), |_| {
        let tab =
            |&id| chip(ui.t(&format!("picture-{id}")), shown == Some(id), ui.on(Msg::Picture(id)));
        let (icon, name) = if *large { (Icon::Shrink, "shrink") } else { (Icon::Grow, "grow") };
        let large = large.clone();
        html! {
            <div class="bar">
                <div class="tabs">{ for offered.iter().map(tab) }</div>
                { icon_button(icon, ui.t(name), Callback::from(move |_| large.set(!*large))) }
            </div>
        }
    });
    html! {
        <section class={classes!("panel", "pictures", large.then_some("large"), (scenario.setup.nodes <= 2).then_some("tall"))} aria-label={ui.t("pictures")}>
            { Html::clone(&tabs) }
            <div class="picture" data-picture={shown} ref={frame}>
                if let (Some(picture), Some(size)) = (shown.and_then(find), size) {
                    { (picture.draw)(View { size, ..view.clone() }) }
                }
            </div>
        </section>
    }
}

#[cfg(test)]
mod tests {
    use hearsay_core::text::{Catalogue, Language, Text};

    #[test]
    fn every_picture_that_a_protocol_names_exists_and_has_a_name() {
        let catalogue = Catalogue::new(Language::English, &[crate::ui::sources(Language::English)]);
        for id in hearsay_core::protocols::all().flat_map(|info| info.pictures) {
            assert!(super::find(id).is_some(), "{id}");
            assert!(catalogue.try_say(&Text::new(format!("picture-{id}"))).is_some(), "{id}");
        }
    }
}
