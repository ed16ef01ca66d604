//! The critical pairs of a growing basis, pruned by the criteria of Gebauer and Moeller.

use super::monomials::{Monomial, Monomials};
use crate::error::Result;

/// A member of the basis.
#[derive(Clone, Copy)]
pub(super) struct Member {
    /// The caller's index.
    pub poly: u32,
    pub lead: Monomial,
}

#[derive(Clone, Copy)]
pub(super) struct Pair {
    pub members: [Member; 2],
    pub lcm: Monomial,
}

/// The members are a Groebner basis once every pair has reduced to zero.
#[derive(Default)]
pub(super) struct Pairs {
    /// Those whose lead no later lead divides.
    pub members: Vec<Member>,
    pub pending: Vec<Pair>,
}

impl Pairs {
    /// No member's lead divides the new one.
    pub fn insert(&mut self, table: &mut Monomials, new: Member) -> Result<()> {
        let mut kept = Vec::with_capacity(self.pending.len());
        for &pair in &self.pending {
            // The pair follows from those of its members with the new one, unless it has the lcm of one of them.
            let follows = table.divides(new.lead, pair.lcm)
                && table.lcm(pair.members[0].lead, new.lead)? != pair.lcm
                && table.lcm(pair.members[1].lead, new.lead)? != pair.lcm;
            if !follows {
                kept.push(pair);
            }
        }
        let mut fresh = Vec::with_capacity(self.members.len());
        for &old in &self.members {
            fresh.push(Pair { members: [old, new], lcm: table.lcm(old.lead, new.lead)? });
        }
        // A pair of coprime leads needs no reduction, so it is the one to stand for others with its lcm.
        let is_needed =
            |pair: &Pair| table.degree(pair.lcm) < table.degree(pair.members[0].lead) + table.degree(new.lead);
        fresh.sort_by_key(|pair| (table.degree(pair.lcm), is_needed(pair)));
        let mut minimal: Vec<Monomial> = Vec::new();
        for pair in fresh {
            if !minimal.iter().any(|&lcm| table.divides(lcm, pair.lcm)) {
                minimal.push(pair.lcm);
                kept.extend(is_needed(&pair).then_some(pair));
            }
        }
        self.pending = kept;
        self.members.retain(|old| !table.divides(new.lead, old.lead));
        self.members.push(new);
        Ok(())
    }
}
