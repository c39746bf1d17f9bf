# Qt PDF brings a score of libraries with it. As a module that is loaded at the first PDF, it
# delays the start of no other command.
find_package(Qt6 6.4 QUIET OPTIONAL_COMPONENTS Pdf)
set(folder lib/locant)

# For those who load the module.
add_library(pdf INTERFACE)
locant_publish_headers(pdf INTERFACE)
target_compile_definitions(pdf INTERFACE LOCANT_PDF_MODULE="${folder}/locant-pdf.so")

add_library(locant-pdf MODULE page.h resolution.h)
target_include_directories(locant-pdf PRIVATE
    $<TARGET_PROPERTY:pdf,INTERFACE_INCLUDE_DIRECTORIES>)
if(TARGET Qt6::Pdf)
    target_sources(locant-pdf PRIVATE with_qt.cpp)
    target_link_libraries(locant-pdf PRIVATE Qt6::Pdf)
else()
    find_program(PDFINFO pdfinfo)
    find_program(PDFTOPPM pdftoppm)
    if(NOT PDFINFO OR NOT PDFTOPPM)
        message(FATAL_ERROR "Locant needs Qt PDF (Debian's qt6-pdf-dev), or else Poppler's programs.")
    endif()
    target_sources(locant-pdf PRIVATE with_poppler.cpp)
    target_compile_definitions(locant-pdf PRIVATE
        LOCANT_PDFINFO="${PDFINFO}" LOCANT_PDFTOPPM="${PDFTOPPM}")
    target_link_libraries(locant-pdf PRIVATE Qt6::Gui)
endif()
set_target_properties(locant-pdf PROPERTIES
    PREFIX "" SUFFIX .so LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/${folder}")
install(TARGETS locant-pdf LIBRARY DESTINATION "${folder}")
add_dependencies(pdf locant-pdf)
