# A folder is a target: its sources are the files in it, and its name is how others include it.

# Adds each folder under `parent` that has a CMakeLists.txt.
function(locant_add_folders parent)
    file(GLOB lists CONFIGURE_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/${parent}/*/CMakeLists.txt")
    foreach(list IN LISTS lists)
        cmake_path(GET list PARENT_PATH folder)
        add_subdirectory("${folder}")
    endforeach()
endfunction()

function(locant_folder_sources result)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h *.qrc)
    set(${result} ${sources} PARENT_SCOPE)
endfunction()

# Lets those that link `name` include the current folder's headers as "name/header.h".
function(locant_publish_headers name scope)
    set(includeRoot "${PROJECT_BINARY_DIR}/include/${name}")
    file(MAKE_DIRECTORY "${includeRoot}")
    file(CREATE_LINK "${CMAKE_CURRENT_SOURCE_DIR}" "${includeRoot}/${name}" SYMBOLIC)
    target_include_directories(${name} ${scope} "${includeRoot}")
endfunction()

# Makes the current folder the static library `name`. The other arguments are those of
# target_link_libraries. Its headers are included as "name/header.h", and only by targets that
# link it, so an include that points the wrong way fails to compile.
function(locant_library name)
    locant_folder_sources(sources)
    add_library(${name} STATIC ${sources})
    locant_publish_headers(${name} PUBLIC)
    target_link_libraries(${name} ${ARGN})
endfunction()

# A unity build reads the headers once anyway, and precompiling them would cost more than that.
function(locant_precompile name)
    if(NOT CMAKE_UNITY_BUILD)
        target_precompile_headers(${name} PRIVATE ${ARGN})
    endif()
endfunction()

# As locant_library, for a folder of widgets.
function(locant_widget_library name)
    locant_library(${name} ${ARGN})
    target_link_libraries(${name} PUBLIC Qt6::Widgets)
    set_target_properties(${name} PROPERTIES AUTOMOC ON AUTORCC ON)
    locant_precompile(${name} <QAction> <QApplication> <QPainter> <QWidget>)
endfunction()
