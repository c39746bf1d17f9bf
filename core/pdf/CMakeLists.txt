# Qt PDF brings a score of libraries with it. As a module that is loaded at the first PDF, it
# delays the start of no other command.
find_package(Qt6 6.4 REQUIRED COMPONENTS Pdf)
set(folder lib/locant)

# For those who load the module.
add_library(pdf INTERFACE)
locant_publish_headers(pdf INTERFACE)
target_compile_definitions(pdf INTERFACE LOCANT_PDF_MODULE="${folder}/locant-pdf.so")

add_library(locant-pdf MODULE page.cpp page.h)
target_include_directories(locant-pdf PRIVATE
    $<TARGET_PROPERTY:pdf,INTERFACE_INCLUDE_DIRECTORIES>)
target_link_libraries(locant-pdf PRIVATE Qt6::Pdf)
set_target_properties(locant-pdf PROPERTIES
    PREFIX "" SUFFIX .so LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/${folder}")
install(TARGETS locant-pdf LIBRARY DESTINATION "${folder}")
add_dependencies(pdf locant-pdf)
