//! Yew components, one reducer and the canvas painter: the only place that knows the browser.

mod action;
mod address_bar;
mod app;
mod browser;
mod canvas;
mod download;
mod files;
mod keys;
mod panels;
mod playback;
mod predict;
mod runner;
mod state;
mod surface;
mod widgets;

/// Starts the page. It is for the binary alone, and no part of the API.
pub fn start() {
    std::panic::set_hook(Box::new(|panic| {
        browser::announce("crashed", panic.location().map_or("", |place| place.file()))
    }));
    if let Some(root) = browser::document().get_element_by_id("app") {
        yew::Renderer::<app::App>::with_root(root).render();
    }
}
