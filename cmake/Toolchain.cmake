# The language, the warnings and the build's accelerators, for every target.
set(CMAKE_CXX_STANDARD 23)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
# The project has no C++ modules, and newer CMake would otherwise preprocess every file to look for them.
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
option(CMAKE_UNITY_BUILD "Compile many sources at once" ON)
# Each unit pays once for the libraries' headers and templates, which is much of its time.
set(CMAKE_UNITY_BUILD_BATCH_SIZE 64)

find_program(CCACHE ccache)
if(CCACHE)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()
find_program(MOLD mold)
if(MOLD)
    add_link_options(-fuse-ld=mold)
endif()
add_link_options(LINKER:--as-needed)

if(SPHYGMA_SANITIZERS)
    add_compile_options(-fsanitize=${SPHYGMA_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${SPHYGMA_SANITIZERS})
endif()

# In a debug build, optimising costs more time than it saves, except in a target that does the arithmetic.
function(sphygma_computes target)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Debug>:-Og>)
endfunction()

# Marks a target as the product's own source, which is held to the strictest warnings.
function(sphygma_source target)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion)
    set_target_properties(${target} PROPERTIES COMPILE_WARNING_AS_ERROR ${SPHYGMA_WERROR})
    # Or position-independent code could inline no function that has a name outside its file.
    target_compile_options(${target} PRIVATE -fno-semantic-interposition)
    target_compile_definitions(${target} PRIVATE QT_NO_CAST_FROM_ASCII QT_NO_CAST_TO_ASCII)
endfunction()
