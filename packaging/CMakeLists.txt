# What is installed, and the Debian packages. No installed file knows its prefix.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)
set(here ${CMAKE_CURRENT_BINARY_DIR})

install(TARGETS sphygma sphygma-cli DESTINATION bin)
install(FILES sphygma.desktop DESTINATION share/applications)
install(FILES sphygma.svg DESTINATION share/icons/hicolor/scalable/apps)
install(FILES org.sphygma.Sphygma.metainfo.xml DESTINATION share/metainfo)
install(FILES completion.bash DESTINATION share/bash-completion/completions RENAME sphygma-cli)
install(FILES completion.bash DESTINATION share/bash-completion/completions RENAME sphygma)
install(FILES copyright ${PROJECT_SOURCE_DIR}/README.md DESTINATION share/doc/sphygma)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION share/doc/sphygma)

# The command line writes its own manual page, so that the two cannot differ.
add_custom_command(OUTPUT sphygma-cli.1.gz sphygma.1.gz DEPENDS sphygma-cli sphygma.1
    COMMAND sphygma-cli --manual-page | gzip -9n > sphygma-cli.1.gz
    COMMAND gzip -9n < ${CMAKE_CURRENT_SOURCE_DIR}/sphygma.1 > sphygma.1.gz)
add_custom_target(sphygma_manual_pages ALL DEPENDS sphygma-cli.1.gz sphygma.1.gz)
install(FILES ${here}/sphygma-cli.1.gz ${here}/sphygma.1.gz DESTINATION share/man/man1)

# The methods, for find_package(Sphygma).
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME library)
set(cmake_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Sphygma)
install(TARGETS sphygma_core EXPORT SphygmaTargets INCLUDES DESTINATION include include/sphygma)
install(EXPORT SphygmaTargets NAMESPACE Sphygma:: DESTINATION ${cmake_folder})
include(InstallHeaders.cmake)
write_basic_package_version_file(SphygmaConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES SphygmaConfig.cmake ${here}/SphygmaConfigVersion.cmake DESTINATION ${cmake_folder})
install(FILES copyright DESTINATION share/doc/libsphygma-dev)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/examples DESTINATION share/doc/libsphygma-dev)

set(CPACK_GENERATOR DEB)
set(CPACK_SOURCE_GENERATOR "")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/packages)
set(CPACK_PACKAGE_CONTACT "Sphygma maintainers <maintainers@sphygma.invalid>" CACHE STRING "Who answers for the package")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "workstation for blood pressure and the baroreflex")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_NAME sphygma)
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SHLIBDEPS ON)
# These are loaded while it runs, so the linker does not know them. Debian 12 keeps the SVG plugins in the library.
set(svg_plugins "qt6-svg-plugins | libqt6svg6 (<< 6.5)")
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_DEPENDS
    "fonts-inter, libqt6sql6-psql, libqt6sql6-sqlite, qt6-qpa-plugins, ${svg_plugins}, qt6-translations-l10n, tzdata")
# Debian's Qt plays sound only through one of these servers.
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_RECOMMENDS "pipewire-pulse | pulseaudio")
set(CPACK_DEBIAN_PROGRAMS_DESCRIPTION
    "Sphygma drives a cuff and an ECG/PPG unit, shows the waveforms behind every\nnumber, and keeps patient records. It is not a certified medical device.")
set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME libsphygma-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS "libflac-dev, libfmt-dev, libicu-dev, libspdlog-dev, nlohmann-json3-dev")
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION "Sphygma's methods and file readers as a static C++ library, with headers\nand a CMake package.")

# Debian wants one. The history itself is in git.
string(TIMESTAMP now "%a, %d %b %Y %H:%M:%S +0000" UTC)
file(WRITE ${here}/changelog "sphygma (${PROJECT_VERSION}) unstable; urgency=medium\n\n  * Built from the source.\n\n -- ${CPACK_PACKAGE_CONTACT}  ${now}\n")
execute_process(COMMAND gzip -9nf ${here}/changelog COMMAND_ERROR_IS_FATAL ANY)
install(FILES ${here}/changelog.gz DESTINATION share/doc/sphygma COMPONENT programs)
install(FILES ${here}/changelog.gz DESTINATION share/doc/libsphygma-dev)
include(CPack)
