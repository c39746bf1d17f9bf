locant_widget_library(canvas PUBLIC diagram edit job PRIVATE ink toolkit Qt6::Concurrent)
