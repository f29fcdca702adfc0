cmake_minimum_required(VERSION 3.25)
project(Sphygma VERSION 0.1.0 LANGUAGES CXX)

option(SPHYGMA_TESTS "Build the tests and benchmarks" OFF)
option(SPHYGMA_WERROR "Treat compiler warnings in the product's source as errors" OFF)
option(SPHYGMA_FUZZER "Build the fuzzer, which needs Clang" OFF)
set(SPHYGMA_SANITIZERS "" CACHE STRING "What to pass to -fsanitize=")

include(cmake/Toolchain.cmake)
include(cmake/Embed.cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS Charts Gui Widgets Svg PrintSupport)

add_subdirectory(core)
add_subdirectory(device)
add_subdirectory(translations)
add_subdirectory(ui)
add_subdirectory(app)
if(NOT SPHYGMA_SANITIZERS)
    add_subdirectory(packaging)
endif()

if(SPHYGMA_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
if(SPHYGMA_TESTS OR SPHYGMA_FUZZER)
    add_subdirectory(tests/fuzz)
endif()
