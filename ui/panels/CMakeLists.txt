locant_widget_library(panels PUBLIC canvas formats polish wln PRIVATE bridges exchange layout)
