# Finds RDKit, which Debian ships without a CMake package. The target RDKit::RDKit links the
# libraries named as components.

find_path(RDKit_INCLUDE_DIR GraphMol/ROMol.h PATH_SUFFIXES rdkit)
find_path(RDKit_BOOST_INCLUDE_DIR boost/graph/adjacency_list.hpp)

set(RDKit_LIBRARIES "")
foreach(component IN LISTS RDKit_FIND_COMPONENTS)
    find_library(RDKit_${component}_LIBRARY RDKit${component})
    if(RDKit_${component}_LIBRARY)
        set(RDKit_${component}_FOUND TRUE)
        list(APPEND RDKit_LIBRARIES "${RDKit_${component}_LIBRARY}")
    endif()
endforeach()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(RDKit HANDLE_COMPONENTS
    REQUIRED_VARS RDKit_INCLUDE_DIR RDKit_BOOST_INCLUDE_DIR
    REASON_FAILURE_MESSAGE "Debian has it in librdkit-dev and libboost-dev.")

if(RDKit_FOUND AND NOT TARGET RDKit::RDKit)
    add_library(RDKit::RDKit INTERFACE IMPORTED)
    target_include_directories(RDKit::RDKit INTERFACE
        "${RDKit_INCLUDE_DIR}" "${RDKit_BOOST_INCLUDE_DIR}")
    # This switch adds a member to a class, yet the header of that class does not read it.
    file(STRINGS "${RDKit_INCLUDE_DIR}/RDGeneral/RDConfig.h" threadSafe
        REGEX "^#define RDK_BUILD_THREADSAFE_SSS")
    if(threadSafe)
        target_compile_definitions(RDKit::RDKit INTERFACE RDK_BUILD_THREADSAFE_SSS=)
    endif()
    target_link_libraries(RDKit::RDKit INTERFACE ${RDKit_LIBRARIES})
endif()
