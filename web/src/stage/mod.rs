//! The stage: nodes, links and messages, as they are or as one node sees them.

mod flights;
mod layers;
mod layout;
mod links;
mod nodes;
mod seen_by;
mod topology;

use hearsay_core::sim::NodeId;
pub use layers::Layers;
use layout::Layout;
pub use layout::Split;
use links::{LinkMenu, Links};
pub use nodes::glyph;
use nodes::{Look, Node};
pub use seen_by::SeenBy;
pub use topology::Topology;
use yew::prelude::*;

use crate::families::Family;
use crate::geometry::{Path, Point, n, view_box};
use crate::hooks::{arrow, use_drag, use_glide, use_size};
use crate::pictures::View;
use crate::state::{Edit, Focus, Msg};
use crate::ui::use_ui;

/// What the layers of the stage draw from.
pub struct Scene<'a> {
    pub view: &'a View,
    pub viewer: Option<NodeId>,
    /// By node.
    pub points: &'a [Point],
    pub radius: f64,
}

impl Scene<'_> {
    pub fn at(&self, node: NodeId) -> Point {
        self.points[node.index()]
    }
}

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub view: View,
    pub viewer: Option<NodeId>,
    pub split: Split,
}

#[component]
pub fn Stage(props: &Props) -> Html {
    let frame = use_node_ref();
    let size = use_size(&frame);
    html! {
        <div class={classes!("stage", props.viewer.map(|_| "believed"))} ref={frame}>
            if let Some(size) = size {
                <Network stage={props.clone()} {size} />
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct Sized {
    stage: Props,
    size: Point,
}

fn islands(scene: &Scene, split: &Split) -> Html {
    let hull = |group: &Vec<NodeId>| Path::hull(group.iter().map(|&p| scene.at(p)).collect()).0;
    html! {
        <g class={classes!("islands", split.cut.then_some("cut"))}
            stroke-width={n(2.0 * scene.radius + 26.0)}>
            if split.pull > 0 {
                for group in split.groups.iter().filter(|group| !group.is_empty()) {
                    <path d={hull(group)} />
                }
            }
        </g>
    }
}

#[component]
fn Network(Sized { stage, size }: &Sized) -> Html {
    let Props { view, viewer, split } = stage;
    let View { run, snapshot, selected, .. } = view;
    let family = Family::of(&run.scenario);
    let ui = use_ui();
    let drag = use_drag::<(NodeId, Point)>();
    // No node can see a partition.
    let split = Split { pull: if viewer.is_some() { 0 } else { split.pull }, ..split.clone() };
    let layout = use_memo((run.clone(), split.clone(), *size), |(run, split, size)| {
        Layout::new(&run.scenario, split, *size)
    });
    let points = use_glide(layout.points(), drag.active());
    let scene = Scene { view, viewer: *viewer, points: &points, radius: layout.radius };

    let menu = use_state_eq(|| None::<[NodeId; 2]>);
    let open_link = menu.filter(|&ends| links::exists(snapshot, ends) && viewer.is_none());
    let pick = {
        let (menu, drag, ui, view) = (menu.setter(), drag.clone(), ui.clone(), view.clone());
        let (points, viewer, radius) = (points.clone(), *viewer, layout.radius);
        move |event: PointerEvent| {
            let at = drag.locate(&event);
            let message =
                flights::nearest(&Scene { view: &view, viewer, points: &points, radius }, at);
            menu.set(links::nearest(&view.snapshot, &points, at).filter(|_| message.is_none()));
            message.into_iter().for_each(|name| ui.send(Msg::Focus(Some(Focus::Message(name)))));
        }
    };
    let place = {
        let layout = layout.clone();
        move |node: NodeId, at: Point| {
            let places = layout.moved(node, at);
            Msg::Drag(("place", node.0), Edit::change(move |it| it.positions.clone_from(&places)))
        }
    };
    let node = |id: NodeId| {
        let at = scene.at(id);
        let (grab, sender, menu) = (drag.grab((id, at)), ui.clone(), menu.setter());
        let onpointerdown = move |event| {
            grab.emit(event);
            menu.set(None);
            sender.send(Msg::Select(id));
        };
        let (sender, place) = (ui.clone(), place.clone());
        let onkeydown = move |event: KeyboardEvent| {
            // Plain arrows step through the run.
            let Some(shift) = arrow(&event).filter(|_| event.alt_key()) else { return };
            event.prevent_default();
            sender.send(place(id, at + shift * 12.0));
        };
        let look = Look::of(snapshot, id, *viewer);
        html! {
            <g key={id.0} class="grip" data-node={id.0.to_string()} transform={at.translate()}
                tabindex={if id == *selected { "0" } else { "-1" }} role="img"
                aria-label={look.spoken(&ui)} {onpointerdown} {onkeydown} onkeyup={ui.on(Msg::Release)}>
                <Node {look} radius={layout.radius} captions={layout.roomy || id == *selected}
                    selected={id == *selected} />
            </g>
        }
    };
    html! {
        <>
            <svg ref={drag.svg.clone()} viewBox={view_box(*size)} onpointerdown={pick}
                onpointermove={drag.on_move(&ui, {
                    let place = place.clone();
                    move |(node, from), shift| place(node, from + shift)
                })}
                onpointerup={drag.on_release(&ui)} onpointercancel={drag.on_release(&ui)}>
                { islands(&scene, &split) }
                { (family.underlay)(&scene) }
                <Links links={links::seen(&scene)} points={points.clone()} radius={layout.radius}
                    open={open_link} />
                { flights::routine(&scene) }
                { (family.overlay)(&scene) }
                <g>{ for run.nodes().map(node) }</g>
                { flights::labelled(&scene, &ui) }
            </svg>
            if let Some(ends) = open_link {
                <LinkMenu run={run.clone()} snapshot={snapshot.clone()} {ends}
                    at={scene.at(ends[0]).toward(scene.at(ends[1]), 0.5)} room={*size}
                    onclose={let menu = menu.setter(); move |()| menu.set(None)} />
            }
        </>
    }
}
