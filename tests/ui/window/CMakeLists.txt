locant_tests(window rig export ink gui_main)
target_compile_definitions(window_tests PRIVATE
    LOCANT_RELEASED_FILES="${CMAKE_CURRENT_SOURCE_DIR}/released")
