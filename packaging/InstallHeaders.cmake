# Installs the library's headers, with the paths and names of the first release. See core/compat/README.md.
set(core ${PROJECT_SOURCE_DIR}/core)

install(DIRECTORY ${core}/api/ DESTINATION include/sphygma FILES_MATCHING PATTERN *.h)
install(DIRECTORY ${core} DESTINATION include/sphygma FILES_MATCHING PATTERN *.h PATTERN api EXCLUDE PATTERN headers EXCLUDE)
install(DIRECTORY ${core}/compat/headers/ DESTINATION include/sphygma/core)

# The installed copy of a header ends by including its deprecated aliases. The source does not, so that the product
# cannot use them.
install(CODE [[
    file(REAL_PATH "$ENV{DESTDIR}${CMAKE_INSTALL_PREFIX}/include/sphygma/core" installed)
    file(GLOB_RECURSE headers RELATIVE "${installed}/compat/aliases" "${installed}/compat/aliases/*.h")
    foreach(header IN LISTS headers)
        file(APPEND "${installed}/${header}" "\n#include \"core/compat/aliases/${header}\"\n")
    endforeach()
]])
