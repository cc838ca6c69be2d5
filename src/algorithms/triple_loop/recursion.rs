use crate::math::Matrix;
use crate::pace::Pacer;
use crate::trace::{Direct, Work};

pub struct TripleLoop {
    pub x: Matrix,
    pub y: Matrix,
}

pub async fn multiply(x: &Matrix, y: &Matrix, work: &mut Work, pacer: &Pacer) -> Matrix {
    let mut entries = Vec::with_capacity((x.rows * y.columns) as usize);
    for row in 0..x.rows {
        for column in 0..y.columns {
            let mut sum = x.at(row, 0) * y.at(0, column);
            for k in 1..x.columns {
                sum = &sum + &(x.at(row, k) * y.at(k, column));
            }
            *work = [work[0] + x.columns, work[1] + x.columns - 1];
            pacer.spend(x.columns * (1 + sum.bits() as u32 / 16)).await;
            entries.push(sum);
        }
    }
    Matrix::new(y.columns, entries)
}

impl Direct for TripleLoop {
    type Solution = Matrix;

    fn size(&self) -> u32 {
        self.x.rows.max(self.x.columns).max(self.y.columns)
    }

    async fn solve(&self, work: &mut Work, pacer: &Pacer) -> Matrix {
        multiply(&self.x, &self.y, work, pacer).await
    }
}
