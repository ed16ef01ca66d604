//! Nested boxes around the spans of a shape. With positive weights, a span lies in the box of its control points.

use std::array::from_fn;

use crate::context::Context;
use crate::error::Result;
use crate::geometry::arithmetic::vector::{Vector, dot};
use crate::geometry::arithmetic::{ROUND_UP, TINY};

/// About a millisecond of work at the highest degrees.
const NODES_PER_CHECK: usize = 1024;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Bounds {
    pub lower: Vector,
    pub upper: Vector,
}

impl Bounds {
    const EMPTY: Self = Self { lower: [f64::INFINITY; 3], upper: [f64::NEG_INFINITY; 3] };

    #[inline]
    pub fn around<'a>(points: impl Iterator<Item = &'a [f64; 4]>) -> Self {
        points.fold(Self::EMPTY, |bounds, &[x, y, z, _]| bounds.hull(&Self { lower: [x, y, z], upper: [x, y, z] }))
    }

    #[inline]
    fn hull(&self, other: &Self) -> Self {
        Self {
            lower: from_fn(|k| if other.lower[k] < self.lower[k] { other.lower[k] } else { self.lower[k] }),
            upper: from_fn(|k| if other.upper[k] > self.upper[k] { other.upper[k] } else { self.upper[k] }),
        }
    }

    /// False only if the boxes are farther apart than `reach`: rounding never carries a difference past a double.
    #[inline]
    fn may_meet(&self, other: &Self, reach: f64) -> bool {
        (0..3).all(|k| self.lower[k] - other.upper[k] <= reach && other.lower[k] - self.upper[k] <= reach)
    }

    /// At most the squared distance to a point.
    #[inline]
    pub fn squared_distance(&self, point: Vector) -> f64 {
        let gaps = from_fn(|k| (self.lower[k] - point[k]).max(point[k] - self.upper[k]).max(0.0));
        dot(gaps, gaps).min(f64::MAX) / ROUND_UP - TINY
    }
}

/// In preorder, so the first child follows its parent.
#[derive(Debug)]
struct Node {
    bounds: Bounds,
    /// The number of nodes from here down.
    size: usize,
    /// Of a leaf: the first control point of its span.
    first: [usize; 2],
}

/// Takes the first control points of two spans.
type Visit<'a> = &'a mut dyn FnMut([[usize; 2]; 2]) -> Result<()>;

#[derive(Debug)]
pub(crate) struct Tree(Vec<Node>);

impl Tree {
    pub fn new(context: &Context, spans: [&[usize]; 2], bounds: impl Fn([usize; 2]) -> Bounds) -> Result<Self> {
        let mut tree = Self(Vec::with_capacity(2 * spans[0].len() * spans[1].len()));
        tree.grow(context, spans, &bounds)?;
        Ok(tree)
    }

    fn grow(
        &mut self,
        context: &Context,
        spans: [&[usize]; 2],
        bounds: &impl Fn([usize; 2]) -> Bounds,
    ) -> Result<Bounds> {
        let (index, first) = (self.0.len(), spans.map(|list| list[0]));
        if index % NODES_PER_CHECK == NODES_PER_CHECK - 1 {
            context.check()?;
        }
        self.0.push(Node { bounds: Bounds::EMPTY, size: 1, first });
        let axis = usize::from(spans[1].len() > spans[0].len());
        let all = if spans[axis].len() == 1 {
            bounds(first)
        } else {
            let (mut before, mut after) = (spans, spans);
            (before[axis], after[axis]) = spans[axis].split_at(spans[axis].len() / 2);
            self.grow(context, before, bounds)?.hull(&self.grow(context, after, bounds)?)
        };
        self.0[index] = Node { bounds: all, size: self.0.len() - index, first };
        Ok(all)
    }

    pub fn bounds(&self) -> &Bounds {
        &self.0[0].bounds
    }

    fn children(&self, index: usize) -> Option<[usize; 2]> {
        (self.0[index].size > 1).then(|| [index + 1, index + 1 + self.0[index + 1].size])
    }

    /// The spans whose boxes pass the test, as all boxes around them do.
    pub fn select(&self, test: impl Fn(&Bounds) -> bool) -> Vec<([usize; 2], &Bounds)> {
        let (mut index, mut found) = (0, Vec::new());
        while let Some(node) = self.0.get(index) {
            let passes = test(&node.bounds);
            if passes && node.size == 1 {
                found.push((node.first, &node.bounds));
            }
            index += if passes { 1 } else { node.size };
        }
        found
    }

    /// A span that is likely to be near the point.
    pub fn towards(&self, point: Vector) -> [usize; 2] {
        let mut index = 0;
        while let Some(children) = self.children(index) {
            let [one, other] = children.map(|child| self.0[child].bounds.squared_distance(point));
            index = children[usize::from(other < one)];
        }
        self.0[index].first
    }

    /// Visits every pair of spans that may be within `reach` of each other.
    pub fn pairs(&self, other: &Self, reach: f64, visit: Visit) -> Result<()> {
        self.descend(0, other, 0, reach, visit)
    }

    fn descend(&self, mine: usize, other: &Self, theirs: usize, reach: f64, visit: Visit) -> Result<()> {
        let (a, b) = (&self.0[mine], &other.0[theirs]);
        if !a.bounds.may_meet(&b.bounds, reach) {
            return Ok(());
        }
        let pairs = match (self.children(mine), other.children(theirs)) {
            (Some(children), _) if a.size >= b.size => children.map(|child| [child, theirs]),
            (_, Some(children)) => children.map(|child| [mine, child]),
            _ => return visit([a.first, b.first]),
        };
        pairs.into_iter().try_for_each(|[mine, theirs]| self.descend(mine, other, theirs, reach, visit))
    }

    /// Visits every pair of a span and a later one that may meet, and every span with itself.
    pub fn own_pairs(&self, visit: Visit) -> Result<()> {
        self.0.iter().enumerate().try_for_each(|(index, node)| match self.children(index) {
            Some([before, after]) => self.descend(before, self, after, 0.0, visit),
            None => visit([node.first; 2]),
        })
    }
}
