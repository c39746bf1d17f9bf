# Finds libzip, which is loaded and not linked. The target LibZip::Headers gives its header, and its
# file as LOCANT_ZIP_LIBRARY.

find_path(LibZip_INCLUDE_DIR zip.h)
find_library(LibZip_LIBRARY zip)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(LibZip
    REQUIRED_VARS LibZip_LIBRARY LibZip_INCLUDE_DIR
    REASON_FAILURE_MESSAGE "Debian has it in libzip-dev.")

if(LibZip_FOUND AND NOT TARGET LibZip::Headers)
    # By its major version: that name outlasts updates, and needs no development package.
    file(REAL_PATH "${LibZip_LIBRARY}" zipFile)
    string(REGEX REPLACE "(\\.so\\.[0-9]+)[.0-9]*$" "\\1" zipFile "${zipFile}")
    add_library(LibZip::Headers INTERFACE IMPORTED)
    target_include_directories(LibZip::Headers INTERFACE "${LibZip_INCLUDE_DIR}")
    target_compile_definitions(LibZip::Headers INTERFACE LOCANT_ZIP_LIBRARY="${zipFile}")
endif()
