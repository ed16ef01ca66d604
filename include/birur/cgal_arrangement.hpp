// A traits class for CGAL's arrangements of algebraic curves, with the work done by birur.
// SPDX-License-Identifier: LGPL-3.0-or-later
//
//   using Traits = birur::Arr_algebraic_segment_traits_2<CGAL::Gmpz>;  // was CGAL::Arr_algebraic_segment_traits_2<...>
//
// The class has no state, and its curves, points and segments may be shared among threads. Calls run in
// birur::Context::current(), and a broken precondition throws a birur::Error in every build.

#ifndef BIRUR_CGAL_ARRANGEMENT_HPP
#define BIRUR_CGAL_ARRANGEMENT_HPP

#include <birur/detail/hide_macros.hpp>

#include <CGAL/Arr_tags.h>
#include <CGAL/tags.h>

#include <birur/cgal.hpp>
#include <birur/detail/arrangement/constructions.hpp>
#include <birur/detail/arrangement/insertion.hpp>
#include <birur/detail/arrangement/predicates.hpp>

namespace birur {

/// A model of ArrangementTraits_2, ArrangementOpenBoundaryTraits_2 and ArrangementDirectionalXMonotoneTraits_2.
template <class Coefficient_>
class Arr_algebraic_segment_traits_2 : detail::arrangement::TraitsBase {
  using Predicates = detail::arrangement::Predicates<Coefficient_>;
  using Constructions = detail::arrangement::Constructions<Coefficient_>;

 public:
  enum Site_of_point { POINT_IN_INTERIOR = 0, MIN_ENDPOINT = -1, MAX_ENDPOINT = 1 };

  using Self = Arr_algebraic_segment_traits_2;
  using Coefficient = Coefficient_;
  using Algebraic_kernel_d_1 = birur::Algebraic_kernel_d_1<Coefficient>;
  using Algebraic_kernel_d_2 = birur::Algebraic_kernel_d_2<Coefficient>;
  using Algebraic_kernel_1 = Algebraic_kernel_d_1;
  using Algebraic_real_1 = birur::Algebraic_real_1<Coefficient>;
  using Bound = typename Algebraic_real_1::Bound;
  using Polynomial_2 = typename Algebraic_kernel_d_2::Polynomial_2;

  using Curve_2 = typename Constructions::Curve_2;
  using Point_2 = typename Constructions::Point_2;
  using X_monotone_curve_2 = typename Constructions::Arc_2;
  using Multiplicity = typename Constructions::Multiplicity;

  using Has_left_category = CGAL::Tag_true;
  using Has_merge_category = CGAL::Tag_true;
  using Has_do_intersect_category = CGAL::Tag_false;
  using Left_side_category = CGAL::Arr_open_side_tag;
  using Bottom_side_category = CGAL::Arr_open_side_tag;
  using Top_side_category = CGAL::Arr_open_side_tag;
  using Right_side_category = CGAL::Arr_open_side_tag;

  using Compare_x_2 = typename Predicates::CompareX;
  using Compare_xy_2 = typename Predicates::CompareXY;
  using Equal_2 = typename Predicates::Equal;
  using Is_vertical_2 = typename Predicates::IsVertical;
  using Is_on_2 = typename Predicates::IsOn;
  using Compare_endpoints_xy_2 = typename Predicates::CompareEndpoints;
  using Compare_y_at_x_2 = typename Predicates::CompareYAtX;
  using Compare_y_at_x_left_2 = typename Predicates::template CompareBeside<End::first>;
  using Compare_y_at_x_right_2 = typename Predicates::template CompareBeside<End::last>;
  using Parameter_space_in_x_2 = typename Predicates::template ParameterSpace<EndKind::left, CGAL::ARR_LEFT_BOUNDARY,
                                                                             EndKind::right, CGAL::ARR_RIGHT_BOUNDARY>;
  using Parameter_space_in_y_2 = typename Predicates::template ParameterSpace<EndKind::down, CGAL::ARR_BOTTOM_BOUNDARY,
                                                                             EndKind::up, CGAL::ARR_TOP_BOUNDARY>;
  using Compare_y_near_boundary_2 = typename Predicates::CompareYNearBoundary;
  using Compare_x_on_boundary_2 = typename Predicates::CompareXOnBoundary;
  using Compare_x_near_boundary_2 = typename Predicates::CompareXNearBoundary;
  using Are_mergeable_2 = typename Predicates::AreMergeable;
  using Construct_curve_2 = typename Constructions::ConstructCurve;
  using Construct_point_2 = typename Constructions::ConstructPoint;
  using Construct_x_monotone_segment_2 = typename Constructions::template ConstructSegment<Site_of_point>;
  using Construct_min_vertex_2 = typename Constructions::template ConstructVertex<CGAL::ARR_MIN_END>;
  using Construct_max_vertex_2 = typename Constructions::template ConstructVertex<CGAL::ARR_MAX_END>;
  using Construct_opposite_2 = typename Constructions::ConstructOpposite;
  using Make_x_monotone_2 = typename Constructions::MakeMonotone;
  using Intersect_2 = typename Constructions::Intersect;
  using Split_2 = typename Constructions::Split;
  using Merge_2 = typename Constructions::Merge;

  Compare_x_2 compare_x_2_object() const { return {}; }
  Compare_xy_2 compare_xy_2_object() const { return {}; }
  Equal_2 equal_2_object() const { return {}; }
  Is_vertical_2 is_vertical_2_object() const { return {}; }
  Is_on_2 is_on_2_object() const { return {}; }
  Compare_endpoints_xy_2 compare_endpoints_xy_2_object() const { return {}; }
  Compare_y_at_x_2 compare_y_at_x_2_object() const { return {}; }
  Compare_y_at_x_left_2 compare_y_at_x_left_2_object() const { return {}; }
  Compare_y_at_x_right_2 compare_y_at_x_right_2_object() const { return {}; }
  Parameter_space_in_x_2 parameter_space_in_x_2_object() const { return {}; }
  Parameter_space_in_y_2 parameter_space_in_y_2_object() const { return {}; }
  Compare_y_near_boundary_2 compare_y_near_boundary_2_object() const { return {}; }
  Compare_x_on_boundary_2 compare_x_on_boundary_2_object() const { return {}; }
  Compare_x_near_boundary_2 compare_x_near_boundary_2_object() const { return {}; }
  Are_mergeable_2 are_mergeable_2_object() const { return {}; }
  Construct_curve_2 construct_curve_2_object() const { return {}; }
  Construct_point_2 construct_point_2_object() const { return {}; }
  Construct_x_monotone_segment_2 construct_x_monotone_segment_2_object() const { return {}; }
  Construct_min_vertex_2 construct_min_vertex_2_object() const { return {}; }
  Construct_max_vertex_2 construct_max_vertex_2_object() const { return {}; }
  Construct_opposite_2 construct_opposite_2_object() const { return {}; }
  Make_x_monotone_2 make_x_monotone_2_object() const { return {}; }
  Intersect_2 intersect_2_object() const { return {}; }
  Split_2 split_2_object() const { return {}; }
  Merge_2 merge_2_object() const { return {}; }
};

}  // namespace birur

#include <birur/detail/restore_macros.hpp>

#endif  // BIRUR_CGAL_ARRANGEMENT_HPP
