locant_tests(collection collection dialogs structures wln gui_main)
