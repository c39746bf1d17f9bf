# Finds libzip and libxlsxwriter, as the target Workbooks::Workbooks.

find_path(Workbooks_ZIP_INCLUDE_DIR zip.h)
find_library(Workbooks_ZIP_LIBRARY zip)
find_path(Workbooks_WRITER_INCLUDE_DIR xlsxwriter.h)
find_library(Workbooks_WRITER_LIBRARY xlsxwriter)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(Workbooks
    REQUIRED_VARS Workbooks_ZIP_LIBRARY Workbooks_ZIP_INCLUDE_DIR
                  Workbooks_WRITER_LIBRARY Workbooks_WRITER_INCLUDE_DIR
    REASON_FAILURE_MESSAGE "Debian has them in libzip-dev and libxlsxwriter-dev.")

if(Workbooks_FOUND AND NOT TARGET Workbooks::Workbooks)
    add_library(Workbooks::Workbooks INTERFACE IMPORTED)
    target_include_directories(Workbooks::Workbooks INTERFACE
        "${Workbooks_ZIP_INCLUDE_DIR}" "${Workbooks_WRITER_INCLUDE_DIR}")
    target_link_libraries(Workbooks::Workbooks INTERFACE
        "${Workbooks_ZIP_LIBRARY}" "${Workbooks_WRITER_LIBRARY}")
endif()
