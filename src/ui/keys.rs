//! The keyboard, and the list of keys that `?` shows.

use web_sys::KeyboardEvent;

use super::action::{Action, Menu, Travel};
use super::browser::{find, is_within};

pub const LIST: &[(&str, &str)] = &[
    ("→ or Page Down", "Forward one step"),
    ("← or Page Up", "Back one step"),
    ("Space", "Play or pause"),
    ("Home, End", "First step, last step"),
    ("S", "Skip this call"),
    ("B or .", "Hide or show the bound"),
    ("1 to 4", "Answer a question"),
    ("Esc", "Close a menu, shrink a panel, leave Present"),
    ("?", "This list"),
    ("Arrows, in the tree", "Go to the caller, the first call or a neighbour"),
    ("Arrows, in the picture", "Move the hole or the fake; with Shift, pan"),
    ("+, − and 0, in either", "Zoom in, zoom out, fit"),
];

pub fn action_for(event: &KeyboardEvent) -> Option<Action> {
    let key = event.key();
    let in_field = is_within(event, "input, textarea, select") && !is_within(event, "[data-testid=timeline]");
    if key != "Escape"
        && (in_field || event.default_prevented() || event.ctrl_key() || event.meta_key() || event.alt_key())
    {
        return None;
    }
    // Speech input types characters by accident, so WCAG asks for a way to turn these off.
    if key.len() == 1 && key != " " && find("[data-character-keys=false]").is_some() {
        return None;
    }
    Some(match key.as_str() {
        "ArrowRight" | "PageDown" => Action::Go(Travel::Forward),
        "ArrowLeft" | "PageUp" => Action::Go(Travel::Back),
        "Home" => Action::Go(Travel::First),
        "End" => Action::Go(Travel::Last),
        "s" | "S" => Action::Go(Travel::Skip),
        " " if !is_within(event, "button, summary") => Action::TogglePlay,
        "b" | "B" | "." => Action::ToggleBound,
        "?" => Action::Show(Some(Menu::Keys)),
        "Escape" => Action::Escape,
        "1" | "2" | "3" | "4" => Action::Answer(usize::from(key.as_bytes()[0] - b'1')),
        _ => return None,
    })
}
