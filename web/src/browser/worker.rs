//! Work off the main thread. A worker runs this same module, so it costs no
//! download, and strings pass both ways.

use gloo_events::EventListener;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, Event, MessageEvent};

#[wasm_bindgen]
extern "C" {
    /// From `static/boot.js`.
    #[wasm_bindgen(catch, js_name = hearsayWorker)]
    fn spawn() -> Result<web_sys::Worker, JsValue>;
}

fn text(event: &Event) -> Option<String> {
    event.dyn_ref::<MessageEvent>()?.data().as_string()
}

/// Stops when it is dropped.
pub struct Worker {
    inner: web_sys::Worker,
    _listeners: [EventListener; 2],
}

impl Worker {
    /// `heard` gets each reply, or `None` if the worker fails.
    pub fn start(heard: impl Fn(Option<String>) + Clone + 'static) -> Option<Self> {
        let (inner, failed) = (spawn().ok()?, heard.clone());
        let replies = EventListener::new(&inner, "message", move |event| heard(text(event)));
        let failures = EventListener::new(&inner, "error", move |_| failed(None));
        Some(Self { inner, _listeners: [replies, failures] })
    }

    pub fn post(&self, request: &str) {
        _ = self.inner.post_message(&request.into());
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.inner.terminate();
    }
}

/// Gets a request, and a way to reply any number of times.
type Answer = fn(&str, &dyn Fn(&str));

/// In a worker: hands each request to `answer`.
pub fn serve(answer: Answer) {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    scope.set_onmessage(None);
    let replier = scope.clone();
    let reply = move |text: &str| _ = replier.post_message(&text.into());
    EventListener::new(&scope, "message", move |event| {
        text(event).into_iter().for_each(|request| answer(&request, &reply));
    })
    .forget();
}
