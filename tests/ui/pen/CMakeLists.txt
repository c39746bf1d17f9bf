locant_tests(pen canvas ink handwriting structures gui_main)
target_sources(pen_tests PRIVATE ../canvas/desk.cpp)
