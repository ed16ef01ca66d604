# Copies the archive INPUT to OUTPUT, with a prefix on every symbol that it defines but birur's C functions. GNU ld
# cannot link Windows objects partially when they have thread-local data, so the symbols cannot be made local.

cmake_minimum_required(VERSION 3.18)

execute_process(COMMAND "${NM}" --extern-only --defined-only --portability "${INPUT}"
                OUTPUT_VARIABLE listing ERROR_QUIET RESULT_VARIABLE failed)
if(failed)
  message(FATAL_ERROR "${NM} cannot list ${INPUT}")
endif()

# The members that import from Windows are named after a DLL, and their symbols must keep their names.
string(REGEX REPLACE "\\.dll[^]\n]*]:\n([^\n]*[^:\n]\n)*" "]:\n" listing "${listing}")
string(REGEX REPLACE "[^\n]*:\n" "" listing "${listing}")
string(REGEX REPLACE " [^\n]*\n" ";" symbols "${listing}")
list(FILTER symbols EXCLUDE REGEX "^birur_|^$")
list(REMOVE_DUPLICATES symbols)
list(TRANSFORM symbols REPLACE ".+" "\\0 _birur_\\0")
list(JOIN symbols "\n" renames)
file(WRITE "${OUTPUT}.renames" "${renames}\n")

execute_process(COMMAND "${OBJCOPY}" "--redefine-syms=${OUTPUT}.renames" "${INPUT}" "${OUTPUT}" RESULT_VARIABLE failed)
if(failed)
  message(FATAL_ERROR "${OBJCOPY} cannot rename the symbols of ${INPUT}")
endif()
