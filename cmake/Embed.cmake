# Makes text files available to a target without Qt, as string literals with commas between them:
# #include "generated/<name>.inc".
function(sphygma_embed target name)
    set(literals "")
    set(separator "")
    foreach(file IN LISTS ARGN)
        file(READ ${file} text)
        string(APPEND literals "${separator}R\"embed(${text})embed\"")
        set(separator ",\n")
    endforeach()
    file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/include/generated/${name}.inc CONTENT "@literals@\n" @ONLY)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${ARGN})
    target_include_directories(${target} PRIVATE ${PROJECT_BINARY_DIR}/include)
endfunction()
