locant_tests(window rig export ink toolkit gui_main)
