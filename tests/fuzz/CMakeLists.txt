set(fuzz_targets codecs.cpp documents.cpp recordings.cpp targets.cpp)
list(TRANSFORM fuzz_targets PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/)

if(SPHYGMA_TESTS)
    target_sources(records-tests PRIVATE ${fuzz_targets} limits_test.cpp replay_test.cpp)
    # The headers of WFDB and EDF have members called `signals`.
    target_compile_definitions(records-tests PRIVATE QT_NO_KEYWORDS)
    target_link_libraries(records-tests PRIVATE ${FLAC})
endif()

if(SPHYGMA_FUZZER)
    add_executable(sphygma-fuzz ${fuzz_targets} main.cpp ../support/files.cpp)
    target_include_directories(sphygma-fuzz PRIVATE ${PROJECT_SOURCE_DIR})
    target_compile_definitions(sphygma-fuzz PRIVATE QT_NO_KEYWORDS SPHYGMA_SOURCE="${PROJECT_SOURCE_DIR}")
    # Only the product's branches should lead the search.
    target_compile_options(sphygma-fuzz PRIVATE -fno-sanitize=fuzzer-no-link)
    target_link_options(sphygma-fuzz PRIVATE -fsanitize=fuzzer)
    target_link_libraries(sphygma-fuzz PRIVATE sphygma_exchange sphygma_device ${FLAC} ${ZIP})
endif()
