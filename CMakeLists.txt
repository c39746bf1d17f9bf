cmake_minimum_required(VERSION 3.25)
project(Locant VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Chemical structure editor that reads handwriting and writes WLN")

option(LOCANT_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" OFF)
set(LOCANT_SANITIZERS "" CACHE STRING "Sanitizers to build with, as for -fsanitize")
option(LOCANT_CORE_ONLY "Build core and its tests, without the programs" OFF)
option(BUILD_TESTING "Build the tests" ON)

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/core/cmake")
include(Compiler)
include(Folders)
include(GNUInstallDirs)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Svg Concurrent PrintSupport)
find_package(Threads REQUIRED)

locant_add_folders(core)
if(NOT LOCANT_CORE_ONLY)
    locant_add_folders(ui)
    locant_add_folders(app)
endif()
locant_add_folders(resources)
if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
