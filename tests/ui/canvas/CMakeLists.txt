locant_tests(canvas canvas structures bridges gui_main)

add_test(NAME canvas/view_test_scaled COMMAND canvas_tests view_test)
set_tests_properties(canvas/view_test_scaled PROPERTIES
    ENVIRONMENT "QT_QPA_PLATFORM=offscreen;QT_SCALE_FACTOR=1.5")
