# How everything is compiled: the standard, warnings, sanitizers, and tools that shorten a build.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
# Most of a file's compile time goes on headers, so the presets compile files in batches.
set(CMAKE_UNITY_BUILD_BATCH_SIZE 16)
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

# Designated initialisers leave fields at their defaults on purpose.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 sees overlapping copies in every "text" + std::string.
    add_compile_options(-Wno-restrict)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
    # Clang blames the callers of std::stable_sort for what GCC 12's library uses inside it.
    add_compile_options(-Wno-deprecated-declarations)
endif()
if(LINUX)
    # Qt needs position-independent code, in which no call between functions is inlined otherwise.
    add_compile_options(-fno-semantic-interposition)
    # Each library that is loaded for nothing delays the start.
    add_link_options(LINKER:--as-needed)
endif()
if(LOCANT_WARNINGS_AS_ERRORS)
    add_compile_options(-Werror)
endif()

if(LOCANT_SANITIZERS)
    add_compile_options(-fsanitize=${LOCANT_SANITIZERS} -fno-sanitize-recover=all)
    add_link_options(-fsanitize=${LOCANT_SANITIZERS})
endif()

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # These settings let checkouts share one cache, precompiled headers included.
    set(CMAKE_CXX_COMPILER_LAUNCHER env "CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}" CCACHE_NOHASHDIR=1
        CCACHE_DEPEND=1 CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime
        "${CCACHE_PROGRAM}")
endif()

find_program(MOLD_PROGRAM mold)
# mold 2.40 cannot read the linker scripts of GCC 16.
if(MOLD_PROGRAM AND LINUX AND NOT LOCANT_SANITIZERS AND NOT
   (CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER 15))
    add_link_options(-fuse-ld=mold)
endif()

# For a program that starts often and allocates much. A third of a conversion goes on RDKit's
# allocations without mimalloc. The loader looks for each symbol in one library after another, so
# those that have the most come first.
function(locant_tune_for_batches name)
    if(LINUX AND NOT LOCANT_SANITIZERS)
        find_library(MIMALLOC_LIBRARY mimalloc)
        target_link_options(${name} PRIVATE LINKER:--push-state,--no-as-needed
            "$<$<BOOL:${MIMALLOC_LIBRARY}>:${MIMALLOC_LIBRARY}>" LINKER:-lc -lstdc++ $<TARGET_FILE:Qt6::Core>
            LINKER:--pop-state)
    endif()
endfunction()
