//! The level table. The tree takes its rows' positions, so that the two line up.

use yew::prelude::*;

use super::View;
use crate::lesson::LevelTable;
use crate::math::escape;
use crate::math::words::decimal;
use crate::ui::action::Action;
use crate::ui::state::Shown;
use crate::ui::widgets::{switch, tag, tag_with, text, when};

fn amount(table: &LevelTable, amount: &str, charge: usize) -> String {
    escape::xml(&table.with_unit(amount, charge)).replace('c', "<i>c</i>")
}

/// Written as one piece of HTML, which is far quicker to redraw at each step than a hundred elements are to compare.
pub fn table(view: &View, shown: &Shown) -> Html {
    let (table, charge, frame) = (&shown.opened.lesson.overview().table, view.state.charge, &shown.frame);
    let headings: String =
        LevelTable::HEADINGS.iter().map(|heading| format!("<th scope=\"col\">{heading}</th>")).collect();
    let rows = table.rows.iter().enumerate().map(|(level, row)| {
        let (work, bar) = (&row.charges[charge], 100.0 * table.bar(level, charge));
        let cells = if view.state.withholds_answers() && level > frame.deepest {
            "<td>?</td><td>?</td><td>?</td><td>?</td>".into()
        } else {
            let ratio = table.ratio(level, charge).map_or(String::new(), |ratio| format!("<small>× {ratio}</small>"));
            format!(
                "<td>{}</td><td>{}</td><td>{}</td><td title=\"{}\"><div class=\"work\"><svg aria-hidden=\"true\"><rect width=\"{}%\"/><rect width=\"{}%\"/></svg><span>{}</span>{ratio}</div></td>",
                row.calls.shown(),
                row.size,
                amount(table, &work.each, charge),
                work.detail,
                decimal(bar.max(0.8), 1),
                decimal(bar.max(0.8) * frame.progress[level][charge], 1),
                amount(table, &work.total.shown(), charge),
            )
        };
        let (calls, model, lit) = (&row.calls.plain, &row.charges[0].total.plain, if frame.level == Some(level) { " class=\"lit\"" } else { "" });
        format!("<tr data-testid=\"level-row\" data-calls=\"{calls}\" data-work=\"{model}\"{lit}><th scope=\"row\">{level}</th>{cells}</tr>")
    });
    let total = &table.total;
    let [calls, work] = if view.state.withholds_answers() {
        ["?".into(), "?".into()]
    } else {
        [total.calls.shown(), amount(table, &total.charges[charge].total.shown(), charge)]
    };
    let html = format!(
        "<table class=\"levels\" aria-label=\"Work at each level\"><thead><tr>{headings}</tr></thead><tbody>{}</tbody><tfoot><tr><th scope=\"row\">Total</th>\
         <td data-testid=\"calls\" data-value=\"{}\">{calls}</td><td></td><td></td><td><div class=\"work\"><svg aria-hidden=\"true\"></svg><span>{work}</span></div></td></tr></tfoot></table>",
        rows.collect::<String>(),
        total.calls.plain
    );
    Html::from_html_unchecked(html.into())
}

pub fn footer(view: &View, shown: &Shown) -> Html {
    let (table, charge) = (&shown.opened.lesson.overview().table, view.state.charge);
    let caption = if view.state.withholds_answers() && charge > 0 { "" } else { &table.captions[charge] };
    let choice = when(table.units.len() > 1, || {
        switch("pills", "How work is charged", &["Model", "Counted"], charge, view.send.reform(Action::Charge))
    });
    tag("div", "table-foot", vec![tag_with("span", "muted", &[("title", caption)], vec![text(caption)]), choice])
}
