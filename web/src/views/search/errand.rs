//! One request to a worker, and the replies so far.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::job::Reply;
use crate::browser::worker::Worker;

#[derive(Clone, Default, PartialEq)]
pub struct Heard {
    pub busy: bool,
    pub runs: u64,
    /// All but those of progress.
    pub replies: Vec<Reply>,
}

pub enum News {
    Started,
    Reply(Reply),
    Cancelled,
    Forgotten,
}

impl Reducible for Heard {
    type Action = News;

    fn reduce(self: Rc<Self>, news: News) -> Rc<Self> {
        let mut heard = Rc::unwrap_or_clone(self);
        match news {
            News::Started => heard = Self { busy: true, ..Self::default() },
            News::Forgotten => heard = Self::default(),
            News::Cancelled => heard.busy = false,
            News::Reply(Reply::Progress(runs)) => heard.runs = runs,
            News::Reply(reply) => {
                heard.busy = !reply.is_last();
                heard.replies.push(reply);
            }
        }
        heard.into()
    }
}

#[derive(Clone)]
pub struct Errand {
    pub heard: UseReducerHandle<Heard>,
    worker: Rc<RefCell<Option<Worker>>>,
}

impl Errand {
    /// Each request gets a worker of its own, so no reply to an older one can arrive.
    pub fn start(&self, request: &str) {
        let news = self.heard.dispatcher();
        news.dispatch(News::Started);
        let worker = Worker::start(move |text| {
            let reply = text.as_deref().and_then(Reply::read);
            news.dispatch(News::Reply(reply.unwrap_or(Reply::Failed)));
        });
        match &worker {
            Some(worker) => worker.post(request),
            None => self.heard.dispatch(News::Reply(Reply::Failed)),
        }
        self.worker.replace(worker);
    }

    pub fn cancel(&self) {
        self.worker.take();
        self.heard.dispatch(News::Cancelled);
    }

    pub fn forget(&self) {
        self.worker.take();
        self.heard.dispatch(News::Forgotten);
    }
}

/// The worker stops with its component, or once it has said all.
#[hook]
pub fn use_errand() -> Errand {
    let errand = Errand { heard: use_reducer_eq(Heard::default), worker: use_mut_ref(|| None) };
    let worker = errand.worker.clone();
    use_effect_with(errand.heard.busy, move |&busy| {
        worker.borrow_mut().take_if(|_| !busy);
    });
    errand
}
