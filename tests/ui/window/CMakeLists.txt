locant_tests(window rig export ink gui_main)
