locant_widget_library(canvas PUBLIC diagram edit job PRIVATE ink exchange layout Qt6::Concurrent)
