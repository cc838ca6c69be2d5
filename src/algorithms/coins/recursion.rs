use crate::pace::Pacer;
use crate::trace::{Algorithm, Work};

/// A run of coins, numbered from 1.
#[derive(Clone, Copy, Debug)]
pub struct Coins {
    pub first: u32,
    pub count: u32,
}

impl Coins {
    pub fn contains(&self, coin: u32) -> bool {
        (self.first..self.first + self.count).contains(&coin)
    }

    /// The left pan, the right pan, and those left off. The pans are equal, and no group exceeds ⌈n/3⌉.
    pub fn thirds(&self) -> [Coins; 3] {
        let pan = (self.count + 1) / 3;
        [(0, pan), (pan, pan), (2 * pan, self.count - 2 * pan)]
            .map(|(skipped, count)| Coins { first: self.first + skipped, count })
    }
}

pub struct Weighing {
    pub count: u32,
    pub fake: u32,
}

impl Weighing {
    /// Which third the balance points to: the pan that rises, or those left off if neither does.
    pub fn lighter(&self, coins: &Coins) -> usize {
        coins.thirds()[..2].iter().position(|pan| pan.contains(self.fake)).unwrap_or(2)
    }
}

impl Algorithm for Weighing {
    type Problem = Coins;
    /// The fake, and the weighings that found it.
    type Solution = (u32, u32);

    fn size(&self, coins: &Coins) -> u32 {
        coins.count
    }

    fn is_base_case(&self, coins: &Coins) -> bool {
        coins.count == 1
    }

    async fn solve_directly(&self, coins: &Coins, _: &mut Work, _: &Pacer) -> (u32, u32) {
        (coins.first, 0)
    }

    fn divide(&self, coins: &Coins, parts: &mut Vec<Coins>, work: &mut Work) {
        work[0] += 1;
        parts.push(coins.thirds()[self.lighter(coins)]);
    }

    async fn combine(&self, _: &Coins, found: &[(u32, u32)], _: &mut Work, _: &Pacer) -> (u32, u32) {
        (found[0].0, found[0].1 + 1)
    }
}
