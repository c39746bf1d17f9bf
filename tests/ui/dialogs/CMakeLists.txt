locant_widget_library(dialogs PUBLIC Qt6::Test)
