locant_widget_library(canvas PUBLIC diagram edit PRIVATE toolkit Qt6::Concurrent)
