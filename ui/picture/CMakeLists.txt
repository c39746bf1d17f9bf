locant_widget_library(picture PUBLIC job panels PRIVATE vision)
