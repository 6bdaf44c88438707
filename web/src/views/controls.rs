//! Buttons, lists and sliders that every panel uses.

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use super::Icon;
use crate::browser;
use crate::state::Msg;
use crate::ui::use_ui;

pub fn icon_button(icon: Icon, name: String, onclick: Callback<MouseEvent>) -> Html {
    optional_button(icon, name, Some(onclick))
}

/// An icon button that is disabled when it has nothing to do.
pub fn optional_button(icon: Icon, name: String, onclick: Option<Callback<MouseEvent>>) -> Html {
    let disabled = onclick.is_none();
    html! {
        <button class="plain" aria-label={name.clone()} title={name} {disabled} {onclick}>{ icon.html() }</button>
    }
}

/// A button that stays pressed.
pub fn chip(label: String, pressed: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <button class="chip" aria-pressed={pressed.to_string()} {onclick}>{ label }</button> }
}

pub fn checkbox(label: String, about: String, checked: bool, onchange: Callback<bool>) -> Html {
    let onchange = onchange.reform(|event: Event| browser::input(&event).checked());
    html! {
        <label class="check" title={about}><input type="checkbox" {checked} {onchange} />{ label }</label>
    }
}

/// A row of the faults panel.
pub fn setting(name: String, slider: Html, value: String) -> Html {
    html! { <div class="setting"><span>{ name }</span>{ slider }<span>{ value }</span></div> }
}

/// A drop-down list. `onchange` gets the position of the choice.
pub fn select(
    name: String,
    options: impl IntoIterator<Item = String>,
    chosen: usize,
    onchange: Callback<usize>,
) -> Html {
    html! { <Select {name} options={Vec::from_iter(options)} {chosen} {onchange} /> }
}

#[derive(PartialEq, Properties)]
struct SelectProps {
    name: String,
    options: Vec<String>,
    chosen: usize,
    onchange: Callback<usize>,
}

#[component]
fn Select(SelectProps { name, options, chosen, onchange }: &SelectProps) -> Html {
    let element = use_node_ref();
    // Once a person has used the list, the `selected` attribute no longer moves it.
    let (list, chosen) = (element.clone(), *chosen as i32);
    use_effect(move || {
        let list = list.cast::<HtmlSelectElement>().filter(|list| list.selected_index() != chosen);
        list.into_iter().for_each(|list| list.set_selected_index(chosen));
    });
    let onchange = onchange.reform(|event: Event| {
        event.target_unchecked_into::<HtmlSelectElement>().selected_index().max(0) as usize
    });
    html! {
        <select ref={element} aria-label={name.clone()} title={name.clone()} {onchange}>
            for option in options { <option>{ option }</option> }
        </select>
    }
}

#[derive(PartialEq, Properties)]
pub struct SliderProps {
    pub name: AttrValue,
    pub value: u32,
    /// The value in words.
    pub spoken: AttrValue,
    #[prop_or(0)]
    pub least: u32,
    #[prop_or(100)]
    pub most: u32,
    #[prop_or(1)]
    pub step: u32,
    #[prop_or_default]
    pub class: Classes,
    pub oninput: Callback<u32>,
    #[prop_or_default]
    pub onrelease: Callback<()>,
}

/// Ends the undo step when it is let go.
#[component]
pub fn Slider(props: &SliderProps) -> Html {
    let &SliderProps { value, least, most, step, .. } = props;
    let (ui, element) = (use_ui(), use_node_ref());
    // The browser clamps a value to the old bounds if it is set before the new ones.
    let input = element.clone();
    use_effect(move || {
        let input = input.cast::<HtmlInputElement>();
        let stale = input.filter(|input| input.value_as_number() != f64::from(value));
        stale.into_iter().for_each(|input| input.set_value_as_number(value.into()));
    });
    let (sender, onrelease) = (ui.clone(), props.onrelease.clone());
    let release = Callback::from(move |()| {
        onrelease.emit(());
        sender.send(Msg::Release);
    });
    let share = f64::from(value.saturating_sub(least)) / f64::from((most - least).max(1));
    html! {
        <input ref={element} type="range" class={props.class.clone()}
            min={least.to_string()} max={most.to_string()} step={step.to_string()}
            aria-label={&props.name} aria-valuetext={&props.spoken}
            style={format!("--share:{}%", crate::geometry::n(100.0 * share.min(1.0)))}
            oninput={props.oninput.reform(|event: InputEvent| {
                browser::input(&event).value_as_number() as u32
            })}
            onchange={release.reform(drop)} onpointerup={release.reform(drop)} />
    }
}
