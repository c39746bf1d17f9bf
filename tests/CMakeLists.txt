find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

# Makes one program, `name`_tests, of the current folder, linked with the other arguments. Each
# file *_test.cpp holds one test class and is one CTest test.
function(locant_tests name)
    locant_folder_sources(sources)
    add_executable(${name}_tests ${sources})
    target_link_libraries(${name}_tests PRIVATE support ${ARGN})
    locant_precompile(${name}_tests <QTest>)
    set_target_properties(${name}_tests PROPERTIES
        AUTOMOC ON AUTORCC ON RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests/bin")
    # Tests spend their time in the code under test, so optimising them only slows the build.
    target_compile_options(${name}_tests PRIVATE -O0)
    # In a unity build GCC takes each file for a header, and warns of its local types.
    target_compile_options(${name}_tests PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)

    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source IN LISTS sources)
        cmake_path(GET source STEM stem)
        add_test(NAME ${name}/${stem} COMMAND ${name}_tests ${stem})
        set_tests_properties(${name}/${stem} PROPERTIES
            ENVIRONMENT "QT_QPA_PLATFORM=offscreen;QTEST_DISABLE_STACK_DUMP=1")
    endforeach()
endfunction()

add_subdirectory(support)
locant_add_folders(core)
add_subdirectory(fuzz EXCLUDE_FROM_ALL)
if(NOT LOCANT_CORE_ONLY)
    locant_add_folders(ui)
    locant_add_folders(app)
    add_subdirectory(benchmarks EXCLUDE_FROM_ALL)
endif()
