//! The ends of arcs and segments.

use crate::ffi::boundary::argument::choice;
use crate::topology::{End, EndKind};

/// One of the two ends of an arc or a segment.
#[repr(i32)]
#[derive(Clone, Copy)]
pub enum birur_end {
    /// The left end, or the lower one if it is vertical.
    BIRUR_END_MIN = 0,
    /// The right end, or the upper one if it is vertical.
    BIRUR_END_MAX = 1,
}

choice!(birur_end, End, {
    BIRUR_END_MIN => End::Min, c"min";
    BIRUR_END_MAX => End::Max, c"max";
});

/// How an arc or a segment ends.
#[repr(i32)]
#[derive(Clone, Copy)]
pub enum birur_end_kind {
    /// In a point.
    BIRUR_END_KIND_POINT = 0,
    /// With x going to minus infinity.
    BIRUR_END_KIND_LEFT = 1,
    /// With x going to plus infinity.
    BIRUR_END_KIND_RIGHT = 2,
    /// With y going to minus infinity, along a vertical line or asymptote.
    BIRUR_END_KIND_DOWN = 3,
    /// With y going to plus infinity, along a vertical line or asymptote.
    BIRUR_END_KIND_UP = 4,
}

choice!(birur_end_kind, EndKind, {
    BIRUR_END_KIND_POINT => EndKind::Point, c"point";
    BIRUR_END_KIND_LEFT => EndKind::Left, c"left";
    BIRUR_END_KIND_RIGHT => EndKind::Right, c"right";
    BIRUR_END_KIND_DOWN => EndKind::Down, c"down";
    BIRUR_END_KIND_UP => EndKind::Up, c"up";
});
