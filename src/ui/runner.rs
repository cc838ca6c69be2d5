//! Runs a job in slices between frames.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use gloo_events::EventListener;
use wasm_bindgen::{JsValue, UnwrapThrowExt};
use web_sys::MessageChannel;

use super::browser;
use crate::pace::Job;

const SLICE_MILLISECONDS: f64 = 24.0;

/// Works while its argument allows, and says whether there is more to do.
type Advance = Box<dyn FnMut(&dyn Fn() -> bool) -> bool>;

/// Dropping it cancels the job.
pub struct Runner {
    _slice: Rc<dyn Fn()>,
    _wake: EventListener,
}

impl Runner {
    /// The first slice runs at once, so a small job never shows as working.
    fn of(advance: Advance) -> Runner {
        // A message comes back sooner than a timer, which browsers hold for 4 ms and longer in a hidden tab.
        let channel = MessageChannel::new().unwrap_throw();
        let (advance, port) = (RefCell::new(advance), channel.port2());
        let slice: Rc<dyn Fn()> = Rc::new(move || {
            let (deadline, performance) = (browser::now() + SLICE_MILLISECONDS, browser::window().performance());
            if advance.borrow_mut()(&|| performance.as_ref().is_some_and(|clock| clock.now() < deadline)) {
                _ = port.post_message(&JsValue::NULL);
            }
        });
        let weak: Weak<dyn Fn()> = Rc::downgrade(&slice);
        let wake = browser::listen(
            &channel.port1(),
            "message",
            Box::new(move |_| weak.upgrade().into_iter().for_each(|slice| slice())),
        );
        channel.port1().start();
        slice();
        Runner { _slice: slice, _wake: wake }
    }

    /// `report` is given the progress after each slice, and at last the result.
    pub fn start<T: 'static>(mut job: Job<T>, report: impl Fn(Result<T, f64>) + 'static) -> Runner {
        let (mut is_first, mut held) = (true, None);
        Runner::of(Box::new(move |has_time| {
            let is_alone = std::mem::take(&mut is_first) || held.is_some();
            match held.take().or_else(|| job.advance(has_time)) {
                Some(result) if is_alone => {
                    report(Ok(result));
                    return false;
                }
                // Drawing a large result takes longer than a slice, so it gets a task of its own.
                Some(result) => held = Some(result),
                None => report(Err(job.progress())),
            }
            true
        }))
    }
}
