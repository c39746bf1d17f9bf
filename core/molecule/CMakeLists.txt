locant_library(molecule)
# Only for the forwarding headers document.h and notation.h: no source here can see page/.
target_link_libraries(molecule INTERFACE page)
