/* Puts together the code that a call in the plane runs. A process's first call then takes half the page faults,
   which otherwise cost a small system more than solving it. Names are Rust's mangled paths, each part after its length,
   and a function goes to the first line that matches it. A line that matches nothing any more costs only time. */
SECTIONS {
  .text : {
    /* Other work. */
    *(.text.unlikely.*)
    *(.text.*8geometry* .text.*8topology* .text.*8groebner* .text.*6filter*Kj[3-6]_* .text.*Kj[3-6]_*6filter*)
    *(.text.*6Scalar* .text.*4text5paste* .text.*5gimli* .text.*9addr2line* .text.*9backtrace*)
    *(.text.*3lur* .text.*4mrur* .text.*4grid* .text.*10triangular* .text.*5sturm* .text.*11lucky_prime*)
    *(.text.*9inclusion* .text.*19interval_polynomial* .text.*5solve?real* .text.*5solve??real* .text.*5solve4many*)
    *(.text.*5solve3rur* .text.*11elimination3rur* .text.*12solution_set*)

    /* From the input to the filter's answer. */
    *(.text.*4text*)
    *(.text.birur_* .text.*3ffi8boundary* .text.*3ffi4poly* .text.*7context* .text.*3rug*)
    *(.text.*___rust* .text.*7raw_vec* .text.*13drop_in_place* .text.*9drop_slow* .text.*4sync*)
    *(.text.*12is_available* .text.*10std_detect*)
    *(.text.*6filter* .text.*11double_ball*)
    *(.text.*5solve7solving* .text.*5solve6square* .text.*5solve6system* .text.*5solve9solutions* .text.*6method4auto*)
    *(.text.*5point7compare* .text.*5pointNt* .text.*12with_surplus* .text.*13is_coprime_to* .text.*16fibre_gcd_degree*)
    *(.text.*4poly6sparseNt??_10SparsePoly* .text.*4poly9variables*)

    /* Exact algebra. */
    *(.text.*7modular*)
    *(.text.*6number* .text.*5roots* .text.*5point* .text.*5solve* .text.*11elimination* .text.*4poly*)
  }
}
