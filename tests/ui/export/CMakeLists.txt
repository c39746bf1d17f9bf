locant_tests(export export dialogs structures gui_main Qt6::PrintSupport)
