# One folder is one library, and a library can include only its own headers and those of the libraries that it links.

# Lists the sources under the current folder, without those under the subfolders that are named.
function(sphygma_sources variable)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
    # A header in a platform/ folder has one source for each system, which its name ends in.
    if(NOT UNIX)
        list(FILTER sources EXCLUDE REGEX "_posix\\.cpp$")
    else()
        list(FILTER sources EXCLUDE REGEX "_windows\\.cpp$")
    endif()
    foreach(excluded IN LISTS ARGN)
        list(FILTER sources EXCLUDE REGEX "^${excluded}")
    endforeach()
    set(${variable} ${sources} PARENT_SCOPE)
endfunction()

# Headers are included by their path from the top of the source tree. If that folder were on the include path, every
# library would see every header. So each library gets an include folder that holds a link to its own folder alone.
function(sphygma_export_headers target)
    file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR})
    set(root ${PROJECT_BINARY_DIR}/headers/${target})
    cmake_path(GET folder PARENT_PATH parent)
    file(MAKE_DIRECTORY ${root}/${parent})
    file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${root}/${folder} SYMBOLIC)
    target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${root}>)
endfunction()

# Makes a static library of all sources under the current folder. Further arguments name paths to leave out.
function(sphygma_library target)
    sphygma_sources(sources ${ARGN})
    add_library(${target} STATIC ${sources})
    sphygma_export_headers(${target})
    sphygma_source(${target})
endfunction()

function(sphygma_uses_moc target)
    # moc 6.4 cannot parse <concepts>; with its include guard defined, it does not try.
    set_target_properties(${target} PROPERTIES AUTOMOC ON AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
endfunction()
