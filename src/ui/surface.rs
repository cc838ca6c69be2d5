//! An element that is drawn on: its size, and what mouse, fingers and keys do to it.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use wasm_bindgen::prelude::Closure;
use web_sys::{Element, Event, KeyboardEvent, MouseEvent, PointerEvent, ResizeObserver, WheelEvent};
use yew::{Callback, NodeRef};

use super::browser;
use crate::scene::{Camera, Point};

/// A press that moves less than this many pixels is a tap.
const TAP_SLACK: f64 = 5.0;
pub const ZOOM_STEP: f64 = 2.0;

/// The cameras are kept outside their components, for exports to read.
#[derive(Debug, PartialEq)]
pub struct Cameras {
    pub tree: Cell<Camera>,
    pub tree_width: Cell<f64>,
    pub figure: Cell<Camera>,
}

impl Default for Cameras {
    fn default() -> Cameras {
        Cameras { tree: Cell::new(Camera::FIT), tree_width: Cell::new(0.0), figure: Cell::new(Camera::FIT) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gesture {
    Resize,
    /// In pixels.
    Tap(Point),
    Hover(Option<Point>),
    /// In shares of the surface.
    Pan(Point),
    Zoom(f64, Point),
    Fit,
    /// An arrow key: rows down, and columns right.
    Arrow(i32, i32),
}

impl Gesture {
    pub fn applied_to(self, camera: Camera, max_zoom: f64) -> Camera {
        match self {
            Gesture::Pan(by) => camera.panned(by),
            Gesture::Zoom(factor, about) => camera.zoomed(factor, about, max_zoom),
            Gesture::Fit => Camera::FIT,
            _ => camera,
        }
    }
}

pub struct Surface {
    pub element: Element,
    observer: Option<ResizeObserver>,
    _on_resize: Closure<dyn Fn()>,
    _listeners: Vec<EventListener>,
}

#[derive(Default)]
struct Pointers {
    down: Vec<(i32, Point)>,
    travelled: f64,
}

fn size_of(element: &Element) -> Point {
    (element.client_width().into(), element.client_height().into())
}

fn place_of(element: &Element, event: &MouseEvent) -> Point {
    let frame = element.get_bounding_client_rect();
    (f64::from(event.client_x()) - frame.left(), f64::from(event.client_y()) - frame.top())
}

impl Pointers {
    fn follow(&mut self, element: &Element, event: &PointerEvent) -> Option<Gesture> {
        let (at, size, id) = (place_of(element, event), size_of(element), event.pointer_id());
        let known = self.down.iter().position(|(known, _)| *known == id);
        match (event.type_().as_str(), known) {
            ("pointerdown", _) if event.button() == 0 => {
                _ = element.set_pointer_capture(id);
                self.travelled = if self.down.is_empty() { 0.0 } else { TAP_SLACK };
                self.down.push((id, at));
                Some(Gesture::Hover(None))
            }
            ("pointermove", None) => Some(Gesture::Hover(Some(at))),
            ("pointermove", Some(index)) => {
                let from = std::mem::replace(&mut self.down[index].1, at);
                self.travelled += (at.0 - from.0).hypot(at.1 - from.1);
                Some(match self.down.iter().find(|(other, _)| *other != id) {
                    Some((_, still)) => {
                        let spread = |point: Point| (point.0 - still.0).hypot(point.1 - still.1).max(10.0);
                        Gesture::Zoom(spread(at) / spread(from), (still.0 / size.0, still.1 / size.1))
                    }
                    None => Gesture::Pan(((at.0 - from.0) / size.0, (at.1 - from.1) / size.1)),
                })
            }
            (kind @ ("pointerup" | "pointercancel"), Some(index)) => {
                self.down.remove(index);
                (kind == "pointerup" && self.travelled < TAP_SLACK).then_some(Gesture::Tap(at))
            }
            ("pointerleave", _) => Some(Gesture::Hover(None)),
            _ => None,
        }
    }
}

/// Where there is something to scroll, the wheel is left to do that unless Ctrl is held.
fn from_wheel(element: &Element, event: &WheelEvent) -> Option<Gesture> {
    let (at, size) = (place_of(element, event), size_of(element));
    let pixels = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 30.0 };
    let mut around = std::iter::successors(element.parent_element(), |inner| inner.parent_element());
    if event.delta_x().abs() > event.delta_y().abs() {
        return Some(Gesture::Pan((-event.delta_x() * pixels / size.0, 0.0)));
    }
    let scrolls = !event.ctrl_key()
        && (browser::is_within(event, ".embed")
            || around.any(|outer| outer.scroll_height() > outer.client_height() + 12));
    (!scrolls).then(|| {
        Gesture::Zoom((-(event.delta_y() * pixels).clamp(-200.0, 200.0) / 200.0).exp(), (at.0 / size.0, at.1 / size.1))
    })
}

fn from_key(element: &Element, event: &KeyboardEvent) -> Option<Gesture> {
    let (down, right) = match event.key().as_str() {
        _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return None,
        "+" | "=" => return Some(Gesture::Zoom(ZOOM_STEP, (0.5, 0.5))),
        "-" => return Some(Gesture::Zoom(1.0 / ZOOM_STEP, (0.5, 0.5))),
        "0" => return Some(Gesture::Fit),
        "ArrowUp" => (-1, 0),
        "ArrowDown" => (1, 0),
        "ArrowLeft" => (0, -1),
        "ArrowRight" => (0, 1),
        _ => return None,
    };
    match event.shift_key() {
        true => Some(Gesture::Pan((-0.2 * f64::from(right), -0.2 * f64::from(down)))),
        false => element.has_attribute("data-arrows").then_some(Gesture::Arrow(down, right)),
    }
}

impl Surface {
    pub fn attach(node: &NodeRef, send: Callback<Gesture>) -> Option<Surface> {
        let element: Element = node.cast()?;
        let pointers = Rc::new(RefCell::new(Pointers::default()));
        let listeners =
            ["pointerdown", "pointermove", "pointerup", "pointercancel", "pointerleave", "wheel", "keydown"].map(
                |name| {
                    let (surface, send, pointers) = (element.clone(), send.clone(), pointers.clone());
                    let handler = move |event: &Event| {
                        let gesture = match name {
                            "wheel" => from_wheel(&surface, event.unchecked_ref())
                                .filter(|_| surface.has_attribute("data-zooms"))
                                .inspect(|_| event.prevent_default()),
                            "keydown" => from_key(&surface, event.unchecked_ref()).inspect(|_| event.prevent_default()),
                            _ => pointers.borrow_mut().follow(&surface, event.unchecked_ref()),
                        };
                        gesture.into_iter().for_each(|gesture| send.emit(gesture));
                    };
                    browser::listen(&element, name, Box::new(handler))
                },
            );
        let on_resize = Closure::<dyn Fn()>::new(move || send.emit(Gesture::Resize));
        let observer =
            ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok().inspect(|observer| observer.observe(&element));
        Some(Surface { element, observer, _on_resize: on_resize, _listeners: listeners.into() })
    }

    /// `None` while it is hidden.
    pub fn size(&self) -> Option<Point> {
        Some(size_of(&self.element)).filter(|size| size.0 > 20.0 && size.1 > 20.0)
    }
}

impl Drop for Surface {
    fn drop(&mut self) {
        self.observer.iter().for_each(ResizeObserver::disconnect);
    }
}
