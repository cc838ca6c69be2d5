//! Opens a picked or dropped file into a field.

use wasm_bindgen::JsCast;
use wasm_bindgen::prelude::Closure;
use web_sys::{FileList, FileReader};
use yew::Callback;

use super::action::Action;
use crate::input::{Fault, file};

pub fn open(files: Option<FileList>, field: &'static str, send: &Callback<Action>) {
    let Some((file, reader)) = files.and_then(|files| files.get(0)).zip(FileReader::new().ok()) else { return };
    let refusal = move |message| Action::Refuse(Fault { is_passing: true, ..Fault::new(field, message) });
    if let Err(message) = file::check_size(file.size() as u64) {
        return send.emit(refusal(message));
    }
    let (send, loaded) = (send.clone(), reader.clone());
    let finish = Closure::once_into_js(move || {
        let buffer = loaded
            .result()
            .ok()
            .filter(|buffer| !buffer.is_null())
            .ok_or_else(|| "The file could not be read.".to_string());
        let text = buffer.and_then(|buffer| file::decode(&js_sys::Uint8Array::new(&buffer).to_vec()));
        send.emit(text.map_or_else(refusal, |text| Action::Type(field, text.into())));
    });
    reader.set_onloadend(Some(finish.unchecked_ref()));
    _ = reader.read_as_array_buffer(&file);
}
