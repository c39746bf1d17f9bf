locant_widget_library(export PUBLIC diagram PRIVATE formats Qt6::PrintSupport)
