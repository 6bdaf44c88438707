//! Turns a drawing on the page into an SVG or PNG file.

use hearsay_core::export::escape_xml;
use js_sys::Promise;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, CanvasRenderingContext2d, Element, HtmlCanvasElement, HtmlImageElement, Url,
    XmlSerializer,
};

use super::{document, files, window};

pub const SVG: &str = "image/svg+xml";
const PNG_SCALE: u32 = 2;

/// What the style sheets decide, which a file must carry itself.
const LOOKS: &str = "display visibility opacity fill fill-opacity stroke stroke-opacity \
    stroke-width stroke-dasharray stroke-linecap stroke-linejoin paint-order font-family \
    font-size font-style font-weight text-anchor text-decoration-line dominant-baseline translate";

fn computed(element: &Element, property: &str) -> Option<String> {
    window().get_computed_style(element).ok()??.get_property_value(property).ok()
}

fn copy_looks(from: &Element, to: &Element) {
    let look = |property| Some(format!("{property}:{};", computed(from, property)?));
    _ = to.set_attribute("style", &LOOKS.split(' ').filter_map(look).collect::<String>());
    let children = |of: &Element| {
        std::iter::successors(of.first_element_child(), Element::next_element_sibling)
    };
    children(from).zip(children(to)).for_each(|(from, to)| copy_looks(&from, &to));
}

/// The largest drawing inside what `selector` names; icons do not count.
pub fn find(selector: &str) -> Option<Element> {
    let found = document().query_selector_all(&format!("{selector} svg")).ok()?;
    let all = (0..found.length()).filter_map(|index| found.get(index)?.dyn_into::<Element>().ok());
    all.filter(|svg| svg.client_width() > 120)
        .max_by_key(|svg| svg.client_width() * svg.client_height())
}

/// The drawing as it looks now.
pub fn serialise(svg: &Element, title: &str) -> Option<String> {
    let copy: Element = svg.clone_node_with_deep(true).ok()?.unchecked_into();
    copy_looks(svg, &copy);
    let inner = XmlSerializer::new().ok()?.serialize_to_string(&copy).ok()?;
    let paper = computed(&document().query_selector(".pictures").ok()??, "background-color")?;
    let (width, height, title) = (svg.client_width(), svg.client_height(), escape_xml(title));
    Some(format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\"><title>{title}</title>\
         <rect width=\"100%\" height=\"100%\" fill=\"{paper}\"/>{inner}</svg>\n"
    ))
}

pub async fn png(svg: &str) -> Result<Blob, JsValue> {
    let url = Url::create_object_url_with_blob(&files::blob(SVG, svg)?)?;
    let image = HtmlImageElement::new()?;
    image.set_src(&url);
    let decoded = JsFuture::from(image.decode()).await;
    Url::revoke_object_url(&url)?;
    decoded?;
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(image.natural_width() * PNG_SCALE);
    canvas.set_height(image.natural_height() * PNG_SCALE);
    let pen: CanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    pen.scale(PNG_SCALE.into(), PNG_SCALE.into())?;
    pen.draw_image_with_html_image_element(&image, 0.0, 0.0)?;
    let encoded = Promise::new(&mut |done, failed| {
        _ = canvas.to_blob(&done).map_err(|error| failed.call1(&JsValue::NULL, &error));
    });
    JsFuture::from(encoded).await?.dyn_into()
}
