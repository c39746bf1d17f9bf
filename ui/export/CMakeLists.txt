locant_widget_library(export PUBLIC diagram PRIVATE Qt6::PrintSupport)
