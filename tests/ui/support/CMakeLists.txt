# An object library, so that its main is linked ahead of the one without widgets.
add_library(gui_main OBJECT gui_main.cpp)
target_link_libraries(gui_main PUBLIC support Qt6::Widgets)
