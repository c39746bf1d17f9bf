locant_tests(panels rig gui_main)
