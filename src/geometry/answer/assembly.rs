//! Joining what the cells found. Pieces of different cells touch only in solutions on their shared knots, and each cell
//! has a node at every such solution, or at both ends of a whole side that it shares.

use std::cmp::Ordering;

use super::hit::{Direction, Hit, HitKind, Overlap};
use super::node::Node;
use crate::context::{Context, Limit};
use crate::error::Result;

/// A connected set of solutions between two nodes, on which they bound the parameters that are reported.
#[derive(Clone, Debug)]
pub(crate) struct Link {
    pub ends: [usize; 2],
    /// Whether it is more than a point in space.
    pub moves: bool,
    /// For two curves, how the second parameter at the end compares with that at the start, while the first rises.
    pub trend: Ordering,
}

/// Disjoint sets of indices.
pub(crate) struct Partition(Vec<usize>);

impl Partition {
    pub fn new(count: usize) -> Self {
        Self((0..count).collect())
    }

    /// The least member of the set.
    pub fn leader(&mut self, mut member: usize) -> usize {
        while self.0[member] != member {
            self.0[member] = self.0[self.0[member]];
            member = self.0[member];
        }
        member
    }

    pub fn join(&mut self, [one, other]: [usize; 2]) {
        let (one, other) = (self.leader(one), self.leader(other));
        self.0[one.max(other)] = one.min(other);
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Findings {
    pub nodes: Vec<Node>,
    pub links: Vec<Link>,
}

/// What is known of a connected piece so far.
#[derive(Clone)]
struct Piece {
    /// The first node that is no limit.
    shown: Option<usize>,
    extents: [[f64; 2]; 2],
    is_regular: bool,
    is_isolated: bool,
    moves: bool,
    rises: bool,
    falls: bool,
}

impl Piece {
    const EMPTY: Self = Self {
        shown: None,
        extents: [[f64::INFINITY, f64::NEG_INFINITY]; 2],
        is_regular: true,
        is_isolated: true,
        moves: false,
        rises: false,
        falls: false,
    };

    fn to_hit(&self, node: &Node, is_closest: bool) -> Hit {
        let kind = match self {
            _ if is_closest => HitKind::Closest,
            Self { moves: true, .. } => HitKind::Overlap,
            Self { is_isolated: true, is_regular: true, .. } => HitKind::Crossing,
            _ => HitKind::Touching,
        };
        let direction = match (self.rises, self.falls) {
            (true, false) => Direction::Same,
            (false, true) => Direction::Opposite,
            _ => Direction::Mixed,
        };
        let overlap = Some(Overlap { range: self.extents[1], direction });
        Hit {
            kind,
            range: if self.is_isolated { [node.at[0]; 2] } else { self.extents[0] },
            overlap: overlap.filter(|_| kind == HitKind::Overlap && node.frame.count == 2),
            at: node.at,
            count: node.frame.count,
            isolated: self.is_isolated.then(|| node.clone()),
        }
    }
}

impl Findings {
    pub fn isolated(nodes: Vec<Node>) -> Self {
        Self { nodes, links: Vec::new() }
    }

    pub fn append(&mut self, context: &Context, other: Self) -> Result<()> {
        let shift = self.nodes.len();
        context.require(Limit::MemoryBytes, (2 * (shift + other.nodes.len()) * size_of::<Hit>()) as f64)?;
        self.nodes.extend(other.nodes);
        self.links.extend(other.links.into_iter().map(|link| Link { ends: link.ends.map(|end| end + shift), ..link }));
        Ok(())
    }

    /// The connected pieces, sorted by their parameters.
    pub fn into_hits(self, context: &Context, is_closest: bool) -> Result<Vec<Hit>> {
        let Self { nodes, links } = self;
        let mut order: Vec<usize> = (0..nodes.len()).collect();
        order.sort_by(|&i, &j| nodes[i].at.partial_cmp(&nodes[j].at).unwrap_or(Ordering::Equal));
        let mut partition = Partition::new(nodes.len());
        links.iter().for_each(|link| partition.join(link.ends));
        for (rank, &i) in order.iter().enumerate().filter(|&(_, &i)| nodes[i].is_on_knot()) {
            context.check()?;
            for &j in order[rank + 1..].iter().take_while(|&&j| Node::may_agree(nodes[i].at[0], nodes[j].at[0])) {
                let is_apart = partition.leader(i) != partition.leader(j);
                if is_apart && nodes[j].is_on_knot() && nodes[i].is_same(context, &nodes[j])? {
                    partition.join([i, j]);
                }
            }
        }

        let mut pieces = vec![Piece::EMPTY; nodes.len()];
        for link in &links {
            let piece = &mut pieces[partition.leader(link.ends[0])];
            piece.is_isolated = false;
            piece.moves |= link.moves;
            piece.rises |= link.moves && link.trend.is_gt();
            piece.falls |= link.moves && link.trend.is_lt();
        }
        let mut leaders = Vec::new();
        for &i in &order {
            let (node, leader) = (&nodes[i], partition.leader(i));
            let piece = &mut pieces[leader];
            for (extent, value) in piece.extents.iter_mut().zip(node.at) {
                *extent = [extent[0].min(value), extent[1].max(value)];
            }
            piece.is_regular &= node.is_regular;
            if piece.shown.is_none() && !node.is_limit {
                piece.shown = Some(i);
                leaders.push((leader, node));
            }
        }
        Ok(leaders.into_iter().map(|(leader, node)| pieces[leader].to_hit(node, is_closest)).collect())
    }
}
