locant_library(molecule)
# Only for the forwarding headers document.h and notation.h: no source here can see page/.
target_link_libraries(molecule INTERFACE page)

# The table of abbreviations is compiled in, as a string.
set(table "${PROJECT_SOURCE_DIR}/resources/labels/abbreviations.tsv")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${table}")
file(READ "${table}" abbreviations)
file(CONFIGURE OUTPUT generated/abbreviations.inc CONTENT "R\"tsv(@abbreviations@)tsv\"\n" @ONLY)
target_include_directories(molecule PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/generated")
