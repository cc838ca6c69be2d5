//! The recursion tree. Each call owns an interval of the width, so drawing costs what is visible.

mod draw;

pub use draw::draw;

use super::{Camera, Point};
use crate::math::Markup;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum State {
    Unreached,
    Running,
    Waiting,
    Returned,
    /// A branch that the recursion could have followed and did not.
    NotTaken,
}

#[derive(Clone, Copy, Debug)]
pub struct Node {
    /// These two mean something only to the tree that made the node.
    pub id: u32,
    pub key: u32,
    pub depth: usize,
    /// Which of its caller's calls it is.
    pub role: u8,
    /// Its share of the width, against its siblings'.
    pub weight: f64,
    /// The levels beneath it.
    pub height: usize,
    pub state: State,
}

pub struct Caption {
    pub given: String,
    pub result: String,
    /// Flags something unusual about the call.
    pub marked: bool,
}

/// A tree at one position. Nodes are made on demand, so it need not exist in memory.
pub trait Tree {
    fn root(&self) -> Node;

    fn children(&self, node: &Node) -> Vec<Node>;

    /// Texts of at most about `room` characters.
    fn caption(&self, node: &Node, room: usize) -> Caption;

    /// Lines for a tooltip.
    fn describe(&self, node: &Node) -> Vec<Markup>;

    /// The step that a click on the node leads to.
    fn step_of(&self, node: &Node) -> Option<u32>;

    /// The branches from the root to the call that the step is about.
    fn focus(&self) -> Vec<usize>;

    /// Whether the step sends a value along the edge above the focus, and which way.
    fn traffic(&self) -> Option<Traffic>;
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Traffic {
    Down,
    Up,
    /// A base case is given its operands and answers in one step.
    DownAndUp,
}

/// Where the tree goes on the screen. Rows are set by the level table, so that the two line up.
#[derive(Clone, Copy, Debug)]
pub struct Window {
    pub width: f64,
    pub height: f64,
    pub first_row: f64,
    pub row_height: f64,
    /// The size of the page's type, against the ordinary size.
    pub text_scale: f64,
    pub camera: Camera,
}

const SIDE_MARGIN: f64 = 12.0;

impl Window {
    fn whole(&self) -> Point {
        let width = (self.width - 2.0 * SIDE_MARGIN).max(1.0) * self.camera.zoom;
        (SIDE_MARGIN - self.camera.corner.0 * width, width)
    }

    pub fn row_top(&self, level: usize) -> f64 {
        self.first_row + level as f64 * self.row_height
    }
}

/// Each child with its own part of `span`, which is a start and a width.
fn shared_out(tree: &dyn Tree, node: &Node, (mut start, width): Point) -> Vec<(Node, Point)> {
    let children = tree.children(node);
    let total: f64 = children.iter().map(|child| child.weight).sum();
    let spans = children.into_iter().map(|child| {
        let share = width * child.weight / total;
        start += share;
        (child, (start - share, share))
    });
    spans.collect()
}

/// The nodes along `path`, each with its span as shares of the whole width.
fn along(tree: &dyn Tree, path: &[usize]) -> Vec<(Node, Point)> {
    let mut line = vec![(tree.root(), (0.0, 1.0))];
    for branch in path {
        let (node, span) = line[line.len() - 1];
        line.extend(shared_out(tree, &node, span).get(*branch));
    }
    line
}

pub fn node_at(tree: &dyn Tree, window: &Window, (x, y): Point) -> Option<Node> {
    let level = Some((y - window.first_row) / window.row_height).filter(|level| *level >= 0.0)? as usize;
    let mut found = (tree.root(), window.whole());
    while found.0.depth < level {
        found = shared_out(tree, &found.0, found.1)
            .into_iter()
            .find(|(_, (start, width))| (*start..start + width).contains(&x))?;
    }
    Some(found.0)
}

/// The tree in words, for a screen reader: its depth, the focus, and the calls that the focus makes.
pub fn description(tree: &dyn Tree) -> String {
    let line = along(tree, &tree.focus());
    let told = |node: &Node| match (node.state, tree.caption(node, 24)) {
        (State::Unreached, _) => "not reached".into(),
        (State::NotTaken, caption) => format!("{}, ruled out", caption.given),
        (_, caption) => format!("{} {}", caption.given, caption.result).trim().to_string(),
    };
    let focus = &line[line.len() - 1].0;
    let calls: Vec<String> = tree.children(focus).iter().take(8).map(told).collect();
    let calls = if calls.is_empty() { "It is a base case".into() } else { format!("Its calls: {}", calls.join("; ")) };
    format!("A tree with levels 0 to {}. On level {}: {}. {calls}.", line[0].0.height, focus.depth, told(focus))
}

/// The view in which the focus and its own calls can be read.
pub fn following(tree: &dyn Tree, window: &Window) -> Camera {
    let line = along(tree, &tree.focus());
    // A base case is shown with its siblings, so the view keeps still while they are worked through.
    let at = line.iter().rposition(|(node, _)| node.height > 0).unwrap_or(0);
    let (node, (start, width)) = line[at];
    let wanted = 84.0 * window.text_scale * tree.children(&node).len().max(1) as f64;
    Camera::showing(start + width / 2.0, width * (window.width / wanted).max(1.0))
}

/// The zoom at which a leaf is wide enough to read.
pub fn max_zoom(tree: &dyn Tree, window: &Window) -> f64 {
    (tree.root().weight * 220.0 * window.text_scale / window.width).clamp(2.0, 1e12)
}

#[derive(Clone, Copy, Debug)]
pub enum Move {
    Caller,
    FirstCall,
    /// Along the level, to the left or the right.
    Previous,
    Next,
}

/// The call that a key moves to from the focus.
pub fn neighbour(tree: &dyn Tree, way: Move) -> Option<Node> {
    let line = along(tree, &tree.focus());
    let here = line[line.len() - 1].0;
    let real_children = |node: &Node| -> Vec<Node> {
        let mut children = tree.children(node);
        children.retain(|child| child.state != State::NotTaken);
        if matches!(way, Move::Previous) {
            children.reverse();
        }
        children
    };
    match way {
        Move::Caller => line.iter().rev().nth(1).map(|(node, _)| *node),
        Move::FirstCall => real_children(&here).first().copied(),
        Move::Previous | Move::Next => line.windows(2).rev().find_map(|pair| {
            let reaches = |node: &Node| node.depth + node.height >= here.depth;
            let mut later =
                real_children(&pair[0].0).into_iter().skip_while(|node| node.role != pair[1].0.role).skip(1);
            let mut node = later.find(reaches)?;
            while node.depth < here.depth {
                node = real_children(&node).into_iter().find(reaches)?;
            }
            Some(node)
        }),
    }
}
