//! Small, safe wrappers around the browser.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::prelude::*;
use web_sys::{Document, Element, Event, EventTarget, HtmlElement, Window};

use crate::scene::{Ink, Theme};

#[wasm_bindgen]
extern "C" {
    /// Any form control: they all have a `value`.
    pub type Control;

    #[wasm_bindgen(method, getter)]
    pub fn value(this: &Control) -> String;

    #[wasm_bindgen(method, setter)]
    pub fn set_value(this: &Control, value: &str);
}

pub fn window() -> Window {
    web_sys::window().unwrap_throw()
}

pub fn document() -> Document {
    window().document().unwrap_throw()
}

pub fn find(selector: &str) -> Option<HtmlElement> {
    document().query_selector(selector).ok().flatten().map(JsCast::unchecked_into)
}

pub fn value_of(event: &Event) -> String {
    event.target().map_or(String::new(), |target| target.unchecked_into::<Control>().value())
}

/// Whether the event came from inside something that `selector` matches.
pub fn is_within(event: &Event, selector: &str) -> bool {
    event.target().and_then(|target| target.dyn_into::<Element>().ok()?.closest(selector).ok()?).is_some()
}

/// Unlike gloo's default, the handler may prevent the browser's own response.
pub fn listen(target: &EventTarget, name: &'static str, handler: Box<dyn FnMut(&Event)>) -> EventListener {
    EventListener::new_with_options(target, name, EventListenerOptions::enable_prevent_default(), handler)
}

pub fn now() -> f64 {
    window().performance().map_or(0.0, |performance| performance.now())
}

pub fn after(milliseconds: i32, action: Box<dyn FnOnce()>) {
    _ = window().set_timeout_with_callback_and_timeout_and_arguments_0(
        Closure::once_into_js(action).unchecked_ref(),
        milliseconds,
    );
}

pub fn next_frame(action: Box<dyn FnOnce()>) {
    _ = window().request_animation_frame(Closure::once_into_js(action).unchecked_ref());
}

fn prefers(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

pub const DARK: &str = "(prefers-color-scheme: dark)";

pub fn motion_is_welcome() -> bool {
    !prefers("(prefers-reduced-motion: reduce)")
}

/// Reads the system's theme and hands its palette to the stylesheet.
pub fn adopt_theme() -> Theme {
    let theme = if prefers(DARK) { Theme::Dark } else { Theme::Light };
    let named = [
        ("text", Ink::Text),
        ("muted", Ink::Muted),
        ("faint", Ink::Faint),
        ("line", Ink::Line),
        ("wash", Ink::Wash),
        ("paper", Ink::Paper),
        ("highlight", Ink::Highlight),
    ];
    let inks = named
        .into_iter()
        .map(|(name, ink)| (name.to_string(), ink))
        .chain((0..8).map(|role| (format!("role-{role}"), Ink::Role(role))));
    if let Some(root) = find("html") {
        inks.for_each(|(name, ink)| _ = root.style().set_property(&format!("--{name}"), &ink.css(theme)));
    }
    theme
}

/// The size of the page's type against the ordinary 14 pixels. It grows with the screen and in Present.
pub fn text_scale() -> f64 {
    find("#rem").map_or(1.0, |ruler| ruler.get_bounding_client_rect().width() / 14.0).max(0.5)
}

pub fn normalise(text: &str) -> String {
    js_sys::JsString::from(text).normalize("NFC").into()
}

/// Sets what the page outside the app shows: `running`, or a reason from `index.html`.
pub fn announce(status: &str, detail: &str) {
    if let Some(root) = find("html") {
        _ = root.set_attribute("data-status", status);
        _ = root.set_attribute("data-detail", detail);
    }
}

pub fn set_full_screen(on: bool) {
    let (owner, method): (JsValue, _) = match find("html") {
        Some(root) if on => (root.into(), "requestFullscreen"),
        _ if document().fullscreen_element().is_some() => (document().into(), "exitFullscreen"),
        _ => return,
    };
    call_async(&owner, method, &JsValue::UNDEFINED, Box::new(drop));
}

/// Tells `done` whether the browser allowed it.
pub fn copy(text: &str, done: Box<dyn FnOnce(bool)>) {
    call_async(&window().navigator().clipboard(), "writeText", &text.into(), done);
}

/// Calls a method that returns a promise, and that the browser may lack or refuse.
fn call_async(owner: &JsValue, method: &str, argument: &JsValue, done: Box<dyn FnOnce(bool)>) {
    let call = |owner: &JsValue, method: &str, arguments: &[&JsValue]| {
        let function: js_sys::Function = js_sys::Reflect::get(owner, &method.into())?.dyn_into()?;
        function.apply(owner, &arguments.iter().collect())
    };
    match call(owner, method, &[argument]) {
        Ok(promise) => {
            // Success gives nothing, and a refusal gives an error.
            let settle = Closure::once_into_js(move |outcome: JsValue| done(outcome.is_undefined()));
            _ = call(&promise, "then", &[&settle, &settle]);
        }
        Err(_) => done(false),
    }
}
