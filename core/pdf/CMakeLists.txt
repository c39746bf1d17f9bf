# Qt PDF brings a score of libraries with it. As a module that is loaded at the first PDF, it
# delays the start of no other command.
find_package(Qt6 6.4 QUIET OPTIONAL_COMPONENTS Pdf)
set(folder lib/locant)

# For those who load the module.
add_library(pdf INTERFACE)
locant_publish_headers(pdf INTERFACE)
target_compile_definitions(pdf INTERFACE LOCANT_PDF_MODULE="${folder}/locant-pdf.so")

add_library(locant-pdf MODULE page.h resolution.h)
# This target stands in either case, so that its source is linted with the rest.
add_library(pdf_with_poppler OBJECT EXCLUDE_FROM_ALL with_poppler.cpp)
find_program(PDFINFO pdfinfo)
find_program(PDFTOPPM pdftoppm)
target_compile_definitions(pdf_with_poppler PRIVATE
    LOCANT_PDFINFO="${PDFINFO}" LOCANT_PDFTOPPM="${PDFTOPPM}")
target_link_libraries(pdf_with_poppler PUBLIC Qt6::Gui)
foreach(target locant-pdf pdf_with_poppler)
    target_include_directories(${target} PRIVATE
        $<TARGET_PROPERTY:pdf,INTERFACE_INCLUDE_DIRECTORIES>)
endforeach()

if(TARGET Qt6::Pdf)
    target_sources(locant-pdf PRIVATE with_qt.cpp)
    target_link_libraries(locant-pdf PRIVATE Qt6::Pdf)
elseif(PDFINFO AND PDFTOPPM)
    target_link_libraries(locant-pdf PRIVATE pdf_with_poppler)
else()
    message(FATAL_ERROR "Locant needs Qt PDF (Debian's qt6-pdf-dev), or else Poppler's programs.")
endif()
set_target_properties(locant-pdf PROPERTIES
    PREFIX "" SUFFIX .so LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/${folder}")
install(TARGETS locant-pdf LIBRARY DESTINATION "${folder}")
add_dependencies(pdf locant-pdf)
