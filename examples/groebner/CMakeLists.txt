add_c_example(sketch "2 placements.*\nP = .3, 4., Q = .4.2, 2.4., stretched")
