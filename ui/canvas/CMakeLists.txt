locant_widget_library(canvas PUBLIC diagram edit PRIVATE ink toolkit Qt6::Concurrent)
