locant_tests(reading_back diagram vision structures gui_main)
