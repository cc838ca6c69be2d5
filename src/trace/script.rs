//! The steps of one call, by name. Links store these names, so a name is never changed or reused.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Beat {
    Stage(&'static str),
    /// A stage with this many steps, such as one for each value that a merge places.
    Repeated(&'static str, u32),
    /// The next recursive call.
    Call,
}

impl Beat {
    pub fn name(self) -> &'static str {
        match self {
            Beat::Stage(name) | Beat::Repeated(name, _) => name,
            Beat::Call => "",
        }
    }

    /// Steps of the call itself.
    pub fn steps(self) -> u32 {
        match self {
            Beat::Stage(_) => 1,
            Beat::Repeated(_, count) => count,
            Beat::Call => 0,
        }
    }
}

/// Begins and ends with a stage.
pub type Script = Vec<Beat>;
