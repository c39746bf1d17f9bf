locant_tests(diagram diagram structures gui_main Qt6::Svg)
