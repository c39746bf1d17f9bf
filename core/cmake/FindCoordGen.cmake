# Finds the CoordGen library, as the target CoordGen::CoordGen.

find_path(CoordGen_INCLUDE_DIR coordgen/sketcherMinimizer.h)
find_library(CoordGen_LIBRARY coordgen)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(CoordGen
    REQUIRED_VARS CoordGen_LIBRARY CoordGen_INCLUDE_DIR
    REASON_FAILURE_MESSAGE "Debian has it in libcoordgen-dev.")

if(CoordGen_FOUND AND NOT TARGET CoordGen::CoordGen)
    add_library(CoordGen::CoordGen INTERFACE IMPORTED)
    target_include_directories(CoordGen::CoordGen INTERFACE "${CoordGen_INCLUDE_DIR}")
    target_link_libraries(CoordGen::CoordGen INTERFACE "${CoordGen_LIBRARY}")
endif()
