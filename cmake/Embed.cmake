# Makes a text file available to a target without Qt, as a string literal: #include "generated/<name>.inc".
function(sphygma_embed target name file)
    file(READ ${file} text)
    file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/include/generated/${name}.inc CONTENT "R\"embed(@text@)embed\"\n" @ONLY)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
    target_include_directories(${target} PRIVATE ${PROJECT_BINARY_DIR}/include)
endfunction()
