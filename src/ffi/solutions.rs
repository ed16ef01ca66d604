//! Lists of real solutions.

use std::ffi::{c_char, c_int};
use std::mem::MaybeUninit;

use super::boundary::argument::{Choice, arg, array, choice, handles, out_of_range};
use super::boundary::handle::{free, handle, read};
use super::boundary::output::Buffer;
use super::context::{birur_context, call};
use super::point::birur_point;
use super::poly::birur_poly;
use super::status::birur_status;
use crate::error::Result;
use crate::point::Solution;
use crate::solve::{Relation, Solutions};

/// Real solutions, sorted lexicographically, with pairwise disjoint closed boxes.
pub struct birur_solutions(Solutions);
handle!(birur_solutions, Solutions);

/// Frees `solutions`, which the caller must own. NULL is accepted.
#[unsafe(no_mangle)]
pub extern "C" fn birur_solutions_free(solutions: Option<Box<birur_solutions>>) {
    free(solutions);
}

/// How the value of a polynomial compares with zero.
#[repr(i32)]
#[derive(Clone, Copy)]
pub enum birur_relation {
    /// poly = 0
    BIRUR_RELATION_EQUAL = 0,
    /// poly != 0
    BIRUR_RELATION_NOT_EQUAL = 1,
    /// poly < 0
    BIRUR_RELATION_LESS = 2,
    /// poly <= 0
    BIRUR_RELATION_LESS_OR_EQUAL = 3,
    /// poly > 0
    BIRUR_RELATION_GREATER = 4,
    /// poly >= 0
    BIRUR_RELATION_GREATER_OR_EQUAL = 5,
}

choice!(birur_relation, Relation, {
    BIRUR_RELATION_EQUAL => Relation::Equal, c"=";
    BIRUR_RELATION_NOT_EQUAL => Relation::NotEqual, c"!=";
    BIRUR_RELATION_LESS => Relation::Less, c"<";
    BIRUR_RELATION_LESS_OR_EQUAL => Relation::LessOrEqual, c"<=";
    BIRUR_RELATION_GREATER => Relation::Greater, c">";
    BIRUR_RELATION_GREATER_OR_EQUAL => Relation::GreaterOrEqual, c">=";
});

fn solution(solutions: &Solutions, index: usize) -> Result<&Solution> {
    solutions.get(index).ok_or_else(|| out_of_range("solution", index, solutions.len()))
}

/// The symbol of a relation, such as "<=", or "unknown".
/// The string is static; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_relation_name(relation: MaybeUninit<birur_relation>) -> *const c_char {
    birur_relation::name(relation)
}

/// How many solutions there are; 0 for NULL.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_solutions_len(solutions: Option<&birur_solutions>) -> usize {
    read(solutions, Solutions::len)
}

/// One solution.
/// The caller owns `*point`, and frees it with birur_point_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_solutions_point(
    context: *mut birur_context,
    solutions: Option<&birur_solutions>,
    index: usize,
    point: *mut *mut birur_point,
) -> birur_status {
    unsafe { call(context, point, |_| Ok(solution(arg!(solutions), index)?.point.clone())) }
}

/// The intersection multiplicity for two equations in two variables, and the order of the root of the gcd in
/// one variable. Elsewhere it is given when proven, and is otherwise 0.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_solutions_multiplicity(
    context: *mut birur_context,
    solutions: Option<&birur_solutions>,
    index: usize,
    multiplicity: *mut u32,
) -> birur_status {
    unsafe { call(context, multiplicity, |_| Ok(solution(arg!(solutions), index)?.multiplicity.unwrap_or(0))) }
}

/// The solutions at which `polys[i] relations[i] 0` holds for every i below `count`, decided exactly.
/// The caller owns `*kept`, and frees it with birur_solutions_free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_solutions_satisfying(
    context: *mut birur_context,
    solutions: Option<&birur_solutions>,
    polys: *const *const birur_poly,
    relations: *const MaybeUninit<birur_relation>,
    count: usize,
    kept: *mut *mut birur_solutions,
) -> birur_status {
    unsafe {
        call(context, kept, |cx| {
            let pairs = handles(cx, polys, count, "polys")?.into_iter().zip(array(cx, relations, count, "relations")?);
            let conditions = pairs.map(|(poly, &relation)| Ok((poly, birur_relation::decode(relation)?)));
            arg!(solutions).satisfying(cx, &conditions.collect::<Result<Vec<_>>>()?)
        })
    }
}

/// The exact sign of `poly` at every solution. `signs` has room for birur_solutions_len of them.
/// Borrows its arguments; nothing is left to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn birur_signs_at(
    context: *mut birur_context,
    poly: Option<&birur_poly>,
    solutions: Option<&birur_solutions>,
    signs: *mut c_int,
) -> birur_status {
    unsafe { call(context, Buffer(signs, birur_solutions_len(solutions)), |cx| arg!(solutions).signs(cx, arg!(poly))) }
}
