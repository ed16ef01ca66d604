# Defines birur::birur (shared) and birur::birur_static.
include("${CMAKE_CURRENT_LIST_DIR}/birurTargets.cmake")
