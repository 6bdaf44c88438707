//! A field for text or a number.

use yew::prelude::*;

use crate::browser;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub name: AttrValue,
    pub value: AttrValue,
    /// Makes it a field for numbers, from the first to the second.
    #[prop_or_default]
    pub range: Option<(i64, i64)>,
    #[prop_or_default]
    pub maxlength: Option<AttrValue>,
    #[prop_or_default]
    pub disabled: bool,
    #[prop_or_default]
    pub onfocus: Callback<FocusEvent>,
    /// Gets the text at every key.
    #[prop_or_default]
    pub oninput: Callback<String>,
    /// Gets it on Enter, or when the field is left.
    #[prop_or_default]
    pub onchange: Callback<String>,
}

/// Shows what is being typed, and otherwise `value`. Escape discards the typing.
#[component]
pub fn Entry(props: &Props) -> Html {
    // Without this, any redraw would put `value` back over what is being typed.
    let typed = use_state(|| None::<AttrValue>);
    let value = typed.as_ref().unwrap_or(&props.value).clone();
    let (keep, forget) = (typed.setter(), Callback::from(move |()| typed.set(None)));
    let oninput = props.oninput.reform(move |event: InputEvent| {
        let text = browser::input(&event).value();
        keep.set(Some(text.clone().into()));
        text
    });
    let onkeydown = forget.filter_reform(|it: KeyboardEvent| (it.key() == "Escape").then_some(()));
    let onblur = forget.reform(drop);
    let onchange = props.onchange.reform(move |event: Event| {
        let text = browser::input(&event).value();
        forget.emit(());
        text
    });
    let (min, max) = props.range.map(|(least, most)| (least.to_string(), most.to_string())).unzip();
    html! {
        <input type={if props.range.is_some() { "number" } else { "text" }} {min} {max} {value}
            aria-label={&props.name} maxlength={props.maxlength.clone()} disabled={props.disabled} spellcheck="false"
            onfocus={&props.onfocus} {oninput} {onchange} {onblur} onkeydown={move |key| _ = onkeydown.emit(key)} />
    }
}
