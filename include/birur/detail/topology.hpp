// The topology of plane curves.

#ifndef BIRUR_DETAIL_TOPOLOGY_HPP
#define BIRUR_DETAIL_TOPOLOGY_HPP

#endif  // BIRUR_DETAIL_TOPOLOGY_HPP
