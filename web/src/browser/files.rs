//! Opening and saving files.

use gloo_timers::callback::Timeout;
use hearsay_core::lessons::Address;
use hearsay_core::scenario::MAX_BYTES;
use hearsay_core::text;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, BlobPropertyBag, File, HtmlAnchorElement, Url};

use crate::state::Msg;
use crate::ui::Ui;

async fn bytes(file: &File) -> Result<Vec<u8>, JsValue> {
    // One byte past the limit is enough to refuse it.
    let head = file.slice_with_i32_and_i32(0, MAX_BYTES as i32 + 1)?;
    Ok(Uint8Array::new(&JsFuture::from(head.array_buffer()).await?).to_vec())
}

pub fn open(file: File, ui: Ui) {
    spawn_local(async move {
        let address = match bytes(&file).await {
            Ok(bytes) => Address::from_file(&bytes).map_err(|problem| problem.text()),
            Err(_) => Err(text!("file-unreadable")),
        };
        ui.send(match address {
            Ok(address) => Msg::Visit(address.into()),
            Err(cause) => Msg::error(text!("file-refused", name = file.name(), cause = cause)),
        });
    });
}

/// A file name from a title, which may hold anything.
pub fn name(title: &str, extension: &str) -> String {
    let title = title.to_lowercase();
    let words = title.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let stem: String = words.collect::<Vec<_>>().join("-").chars().take(60).collect();
    format!("{}.{extension}", if stem.is_empty() { "scenario" } else { &stem })
}

pub fn blob(media_type: &str, text: &str) -> Result<Blob, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &options)
}

pub fn save(name: &str, media_type: &str, text: &str) {
    _ = blob(media_type, text).and_then(|blob| download(name, &blob));
}

pub fn download(name: &str, blob: &Blob) -> Result<(), JsValue> {
    let url = Url::create_object_url_with_blob(blob)?;
    let anchor: HtmlAnchorElement = super::document().create_element("a")?.unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    Timeout::new(10_000, move || _ = Url::revoke_object_url(&url)).forget();
    Ok(())
}
