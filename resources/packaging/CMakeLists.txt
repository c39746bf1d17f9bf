if(LOCANT_CORE_ONLY)
    return()
endif()

set(data "${CMAKE_INSTALL_DATADIR}")
install(TARGETS locant locant-cli)
install(FILES org.locant.Locant.desktop DESTINATION "${data}/applications")
install(FILES org.locant.Locant.metainfo.xml DESTINATION "${data}/metainfo")
install(FILES mime.xml DESTINATION "${data}/mime/packages" RENAME org.locant.Locant.xml)
install(FILES ../icons/locant.svg DESTINATION "${data}/icons/hicolor/scalable/apps")
install(FILES completion.bash DESTINATION "${data}/bash-completion/completions" RENAME locant-cli)
install(FILES locant.1 locant-cli.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")

set(manual "${data}/doc/locant")
install(FILES "${PROJECT_SOURCE_DIR}/README.md" DESTINATION "${manual}")
install(FILES "${PROJECT_SOURCE_DIR}/LICENSE" DESTINATION "${manual}" RENAME copyright)
install(DIRECTORY "${PROJECT_SOURCE_DIR}/docs" DESTINATION "${manual}")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME locant)
set(CPACK_PACKAGE_CONTACT "The Locant developers")
set(CPACK_PACKAGE_DESCRIPTION
    "Turns a freehand sketch into a diagram and its canonical Wiswesser Line
Notation, reads WLN and other notations, and exports pictures for print.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Plug-ins, libzip and fonts are loaded by name, so the scan of linked libraries cannot find them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, qt6-image-formats-plugins, libqt6svg6, libzip4, fonts-liberation, fonts-dejavu-core")
# For systematic names; everything else works without them.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "default-jre-headless, libopsin-java")
include(CPack)
