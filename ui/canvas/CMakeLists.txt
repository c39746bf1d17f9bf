locant_widget_library(canvas PUBLIC diagram edit ink job PRIVATE exchange layout Qt6::Concurrent)
