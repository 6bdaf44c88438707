//! What each detector says, beside the view that its node has installed.

use hearsay_core::properties::membership::Label;
use hearsay_core::protocols::membership::stack;
use hearsay_core::sim::{NodeId, NodeSet};
use yew::prelude::*;

use super::{groups, sets, use_chronicle};
use crate::pictures::{Picture, View};
use crate::state::Msg;
use crate::ui::use_ui;

pub const PICTURE: Picture = Picture { id: "outputs", draw: |view| html! { <Outputs ..view /> } };

#[component]
fn Outputs(view: &View) -> Html {
    let (ui, scenario) = (use_ui(), &view.run.scenario);
    let chronicle = use_chronicle(&view.run, view.position.step);
    let (everyone, agrees) =
        (NodeSet::all(scenario.setup.nodes), *scenario.protocol == stack::INFO);
    let groups = groups(view, &chronicle);
    let facts: Vec<_> =
        everyone.iter().map(|p| (chronicle.outputs[p], chronicle.view(p))).collect();
    let table = use_memo(
        (facts, groups, view.watched, ui.clone(), agrees),
        |(facts, groups, ..)| {
            let row = |node: NodeId| {
                let (output, installed) = facts[node.index()];
                let colour = groups.iter().find(|it| it.0.holders.contains(node)).map(|it| it.1);
                let crashed = output.is_some() && colour.is_none();
                let differs =
                    output.zip(installed).is_some_and(|(said, held)| said.sets != held.sets);
                html! {
                    <tr key={node.0} data-row={node.0.to_string()} onclick={ui.on(Msg::Select(node))}
                        class={classes!(colour, (node == view.watched).then_some("watched"))}>
                        <th scope="row">{ node.to_string() }</th>
                        if crashed {
                            <td class="remark" colspan={if agrees { "3" } else { "1" }}>{ ui.t("condition-crashed") }</td>
                        } else {
                            <td class="said">
                                if let Some(output) = output {
                                    { sets::chips(&ui, output.sets, everyone) }
                                    if output.scripted { <i class="remark">{ ui.t("outputs-scripted") }</i> }
                                }
                            </td>
                            if let Some(installed) = installed {
                                <td class="differs">{ if differs { "≠" } else { "=" } }</td>
                                <td class="held">
                                    <b class="view-id">{ installed.id.to_string() }</b>
                                    { sets::chips(&ui, installed.sets, everyone) }
                                </td>
                            }
                        }
                    </tr>
                }
            };
            html! {
                <div class="outputs">
                    <div class="scroll" tabindex="0" role="group" aria-label={ui.t("picture-outputs.about")}>
                        <table>
                            <thead><tr>
                                <th scope="col"><span class="hidden">{ ui.t("outputs-node") }</span></th>
                                <th scope="col" colspan={if agrees { "2" } else { "1" }}>{ ui.t("outputs-detector") }</th>
                                if agrees { <th scope="col">{ ui.t("outputs-view") }</th> }
                            </tr></thead>
                            <tbody>{ for everyone.iter().map(row) }</tbody>
                        </table>
                    </div>
                    <p class="keys">{ for Label::ALL.map(|label| sets::key(&ui, label)) }</p>
                </div>
            }
        },
    );
    Html::clone(&table)
}
