find_package(benchmark REQUIRED)
find_package(fmt REQUIRED)
find_package(GTest REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Network Test)
find_library(EDFLIB edf REQUIRED)
find_library(RAPIDCHECK rapidcheck REQUIRED)
file(GLOB postgres_folders /usr/lib/postgresql/*/bin)
find_path(POSTGRES_PROGRAMS initdb HINTS ${postgres_folders} ENV PATH REQUIRED)
include(GoogleTest)

# Lists the sources under each of the folders.
function(sphygma_test_sources variable)
    list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE patterns)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${patterns})
    set(${variable} ${sources} PARENT_SCOPE)
endfunction()

sphygma_test_sources(sources support)
add_library(sphygma_test_support STATIC ${sources})
sphygma_export_headers(sphygma_test_support)
target_link_libraries(sphygma_test_support PUBLIC sphygma_workflows fmt::fmt Qt6::Network)
target_compile_definitions(sphygma_test_support PRIVATE SPHYGMA_SOURCE="${PROJECT_SOURCE_DIR}"
    SPHYGMA_POSTGRES="${POSTGRES_PROGRAMS}")

# A LABEL of `threads` also runs under the thread sanitizer.
function(sphygma_tests name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "LABEL" "SOURCES;LIBRARIES")
    add_executable(${name} ${arg_SOURCES})
    target_link_libraries(${name} PRIVATE sphygma_test_support GTest::gmock ${arg_LIBRARIES})
    # Optimising the tests' own code takes far longer than running it.
    target_compile_options(${name} PRIVATE -O0)
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES
        PROPERTIES LABELS ${arg_LABEL} ENVIRONMENT "RC_PARAMS=seed=1")
endfunction()

set(tests_with_threads core/jobs/job_pool_test.cpp core/jobs/parallel_test.cpp device/worker/device_worker_test.cpp)

sphygma_test_sources(sources core device)
list(REMOVE_ITEM sources ${tests_with_threads})
sphygma_tests(core-tests LABEL core LIBRARIES GTest::gtest_main ${EDFLIB} ${FLAC} ${RAPIDCHECK} nlohmann_json::nlohmann_json
    SOURCES ${sources})

# Newer versions of EDFlib deprecate the function that older ones write annotations with.
include(CheckCXXSymbolExists)
set(CMAKE_REQUIRED_LIBRARIES ${EDFLIB})
check_cxx_symbol_exists(edfwrite_annotation_utf8_hr edflib.h EDFLIB_COUNTS_MICROSECONDS)
unset(CMAKE_REQUIRED_LIBRARIES)
if(EDFLIB_COUNTS_MICROSECONDS)
    target_compile_definitions(core-tests PRIVATE EDFLIB_COUNTS_MICROSECONDS)
endif()

if(NOT SPHYGMA_SANITIZERS)
    add_test(NAME Controller.NeedsNoHeapAndNoLibrary
        COMMAND ${CMAKE_COMMAND} -DNM=${CMAKE_NM} -DLIBRARY=$<TARGET_FILE:sphygma_controller>
                -P ${CMAKE_CURRENT_SOURCE_DIR}/device/controller/freestanding.cmake)
    find_package(Python3 3.11 REQUIRED)
    add_test(NAME Release.Package COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/release/package_test.py ${PROJECT_BINARY_DIR})
    # The manual's commands name this folder.
    if(PROJECT_BINARY_DIR STREQUAL "${PROJECT_SOURCE_DIR}/build/release")
        add_test(NAME Release.Manual COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/release/manual_test.py
            ${PROJECT_BINARY_DIR} ${POSTGRES_PROGRAMS})
        set_tests_properties(Release.Manual Release.Package PROPERTIES RESOURCE_LOCK installing)
    endif()
    add_test(NAME Release.Layers COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/release/layers_test.py)
    add_test(NAME Release.Translations COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/release/translations_test.py)
endif()

sphygma_test_sources(sources app/records app/exchange)
sphygma_tests(records-tests LABEL records LIBRARIES ${ZIP} nlohmann_json::nlohmann_json SOURCES ${sources})

sphygma_test_sources(sources app/workflows ui/presentation ui/desktop)
sphygma_tests(thread-tests LABEL threads LIBRARIES sphygma_desktop Qt6::Test SOURCES ${tests_with_threads} ${sources})
if(SPHYGMA_SANITIZERS STREQUAL thread)
    target_sources(thread-tests PRIVATE sanitizers/clone_without_interceptor.cpp)
    set_source_files_properties(sanitizers/clone_without_interceptor.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()

if(NOT SPHYGMA_SANITIZERS)
    add_executable(walk-tests ui/desktop/main.cpp walks/inspection.cpp walks/soak_test.cpp walks/walks_test.cpp)
    target_link_libraries(walk-tests PRIVATE sphygma_test_support sphygma_desktop GTest::gmock Qt6::Test)
    target_compile_options(walk-tests PRIVATE -O0)
    # Each language, theme and scale, and the keyboard, at least once. ./run walks takes every pairing.
    foreach(walker en_dark de_light fr_dark)
        add_test(NAME Walks.${walker} COMMAND walk-tests --gtest_filter=As/Walk.*/${walker})
    endforeach()
    set_tests_properties(Walks.fr_dark PROPERTIES ENVIRONMENT QT_SCALE_FACTOR=2)
    add_test(NAME Soak.TwoHours COMMAND walk-tests --gtest_filter=On/Soak.*)
endif()

sphygma_test_sources(sources ui/cli)
sphygma_tests(cli-tests LABEL cli LIBRARIES GTest::gtest_main Qt6::Gui nlohmann_json::nlohmann_json SOURCES ${sources})

add_executable(sphygma-speed EXCLUDE_FROM_ALL bench/speed.cpp)
target_link_libraries(sphygma-speed PRIVATE sphygma_test_support benchmark::benchmark_main)
add_executable(sphygma-large-clinic EXCLUDE_FROM_ALL bench/large_clinic.cpp)
add_executable(sphygma-import-speed EXCLUDE_FROM_ALL bench/import_speed.cpp)
target_link_libraries(sphygma-import-speed PRIVATE sphygma_test_support benchmark::benchmark)
add_executable(sphygma-responsiveness EXCLUDE_FROM_ALL bench/responsiveness.cpp)
add_executable(sphygma-live-speed EXCLUDE_FROM_ALL bench/live_monitor.cpp)
foreach(target sphygma-live-speed sphygma-large-clinic sphygma-responsiveness)
    target_link_libraries(${target} PRIVATE sphygma_test_support sphygma_desktop benchmark::benchmark)
endforeach()
add_executable(sphygma-accuracy EXCLUDE_FROM_ALL bench/accuracy_table.cpp)
add_executable(sphygma-live-trials EXCLUDE_FROM_ALL bench/live_trials.cpp)
add_executable(sphygma-beat-accuracy EXCLUDE_FROM_ALL bench/beat_accuracy.cpp)
add_executable(sphygma-cuffless-accuracy EXCLUDE_FROM_ALL bench/cuffless_accuracy.cpp)
add_executable(sphygma-reflex-accuracy EXCLUDE_FROM_ALL bench/reflex_accuracy.cpp)
add_executable(sphygma-rhythm-accuracy EXCLUDE_FROM_ALL bench/rhythm_accuracy.cpp)
foreach(target sphygma-rhythm-accuracy sphygma-accuracy sphygma-beat-accuracy sphygma-cuffless-accuracy sphygma-reflex-accuracy sphygma-live-trials)
    target_link_libraries(${target} PRIVATE sphygma_test_support)
endforeach()

add_executable(sphygma-night-trials EXCLUDE_FROM_ALL bench/night_trials.cpp)
target_link_libraries(sphygma-night-trials PRIVATE sphygma_test_support nlohmann_json::nlohmann_json)

find_package(Eigen3 3.4 REQUIRED NO_MODULE)
sphygma_test_sources(sources training)
add_executable(sphygma-train-beats ${sources})
target_link_libraries(sphygma-train-beats PRIVATE sphygma_test_support Eigen3::Eigen)

add_custom_target(benchmarks)
add_dependencies(benchmarks sphygma-rhythm-accuracy sphygma-accuracy sphygma-beat-accuracy sphygma-cuffless-accuracy sphygma-import-speed
    sphygma-large-clinic sphygma-live-speed sphygma-live-trials sphygma-night-trials sphygma-reflex-accuracy
    sphygma-responsiveness sphygma-speed)

foreach(target cli-tests sphygma-speed sphygma-night-trials)
    add_dependencies(${target} sphygma-cli)
    target_compile_definitions(${target} PRIVATE SPHYGMA_CLI="$<TARGET_FILE:sphygma-cli>")
endforeach()
