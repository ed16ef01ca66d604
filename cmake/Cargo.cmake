# The target birur_cargo, which builds ${birur_rust_archive} and ${birur_command} in one run of cargo.

# The one on the PATH comes first, then rustup's, and only then one that a system package left.
set(birur_cargo_home "$ENV{CARGO_HOME}")
if(NOT birur_cargo_home)
  set(birur_cargo_home "$ENV{HOME}/.cargo")
endif()
find_program(BIRUR_CARGO cargo HINTS ENV PATH "${birur_cargo_home}/bin" DOC "Rust's cargo" NO_CMAKE_FIND_ROOT_PATH)
if(NOT BIRUR_CARGO)
  message(FATAL_ERROR "birur needs cargo, which was not found. Install Rust with rustup, "
                      "or pass -DBIRUR_CARGO=/path/to/cargo.")
endif()
foreach(tool m4 make)
  string(TOUPPER "BIRUR_${tool}" variable)
  find_program(${variable} ${tool} DOC "${tool}, for building GMP")
  mark_as_advanced(${variable})
  if(NOT ${variable})
    message(FATAL_ERROR "birur needs ${tool} to build its own GMP, and it was not found. "
                        "On Debian: apt-get install ${tool}")
  endif()
endforeach()

# Not tied to CMAKE_BUILD_TYPE: a host's debug build still wants a fast solver.
set(BIRUR_CARGO_PROFILE release CACHE STRING "The cargo profile: release, or dev for assertions and line tables")
if(DEFINED ENV{CARGO_TARGET_DIR})
  get_filename_component(birur_target_dir "$ENV{CARGO_TARGET_DIR}" ABSOLUTE BASE_DIR "${PROJECT_SOURCE_DIR}")
else()
  set(birur_target_dir "${PROJECT_BINARY_DIR}/cargo")
endif()
set(BIRUR_CARGO_TARGET_DIR "${birur_target_dir}" CACHE PATH "Where cargo builds; share it to reuse earlier builds")

string(REGEX REPLACE "^dev$" "debug" birur_profile_dir "${BIRUR_CARGO_PROFILE}")
set(birur_rust_archive "${BIRUR_CARGO_TARGET_DIR}/${birur_profile_dir}/libbirur.a")
set(birur_command "${BIRUR_CARGO_TARGET_DIR}/${birur_profile_dir}/birur")
if(BIRUR_COMMAND)
  set(birur_cargo_targets --lib --bin birur)
else()
  set(birur_cargo_targets --lib --no-default-features)
endif()

# Runs on every build, since only cargo knows what is stale. It cannot reach make's job server.
add_custom_target(birur_cargo
  COMMAND "${CMAKE_COMMAND}" -E env --unset=MAKEFLAGS --unset=MFLAGS
          "${BIRUR_CARGO}" build --locked ${birur_cargo_targets} --profile "${BIRUR_CARGO_PROFILE}"
          --target-dir "${BIRUR_CARGO_TARGET_DIR}"
  BYPRODUCTS "${birur_rust_archive}"
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  COMMENT "Building birur with cargo (the first build on a machine also compiles GMP, for a few minutes)"
  USES_TERMINAL VERBATIM)
