# Forwarding headers only; see names.h.
add_library(toolkit INTERFACE)
locant_publish_headers(toolkit INTERFACE)
target_link_libraries(toolkit INTERFACE bridges exchange layout search)
