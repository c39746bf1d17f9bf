locant_widget_library(canvas PUBLIC diagram edit ink job PRIVATE exchange formats layout Qt6::Concurrent)
