use super::schemes::{Scheme, Sum, index};
use crate::algorithms::triple_loop;
use crate::math::Matrix;
use crate::pace::Pacer;
use crate::trace::{Algorithm, Work};

pub struct BlockProduct {
    pub scheme: &'static Scheme,
    /// At this side and below, the triple loop takes over.
    pub cutoff: u32,
    /// m, k and p of the m×k and k×p matrices, before padding.
    pub shape: [u32; 3],
}

fn add_up(sum: Sum, blocks: &[Matrix], work: &mut Work) -> Matrix {
    sum[1..].iter().fold(blocks[index(sum[0])].clone(), |total, term| {
        work[1] += total.rows * total.columns;
        total.plus(&blocks[index(*term)], *term < 0)
    })
}

impl Algorithm for BlockProduct {
    /// X and Y, square, with a side that is a power of two.
    type Problem = [Matrix; 2];
    type Solution = Matrix;

    fn size(&self, [x, _]: &[Matrix; 2]) -> u32 {
        x.rows
    }

    fn is_base_case(&self, [x, _]: &[Matrix; 2]) -> bool {
        x.rows <= self.cutoff
    }

    async fn solve_directly(&self, [x, y]: &[Matrix; 2], work: &mut Work, pacer: &Pacer) -> Matrix {
        triple_loop::multiply(x, y, work, pacer).await
    }

    fn divide(&self, [x, y]: &[Matrix; 2], parts: &mut Vec<[Matrix; 2]>, work: &mut Work) {
        let (x_blocks, y_blocks) = (x.quadrants(), y.quadrants());
        for [left, right] in self.scheme.products {
            parts.push([add_up(left, &x_blocks, work), add_up(right, &y_blocks, work)]);
        }
    }

    async fn combine(&self, _: &[Matrix; 2], products: &[Matrix], work: &mut Work, _: &Pacer) -> Matrix {
        Matrix::from_quadrants(&self.scheme.answer.map(|block| add_up(block, products, work)))
    }
}
