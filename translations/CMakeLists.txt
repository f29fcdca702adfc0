find_package(Qt6 6.4 REQUIRED COMPONENTS LinguistTools)

# The programs look for them in ../share/sphygma/translations, in the build folder too.
set(folder ${PROJECT_BINARY_DIR}/share/sphygma/translations)
file(MAKE_DIRECTORY ${folder})
file(GLOB catalogues CONFIGURE_DEPENDS *.ts)
foreach(catalogue ${catalogues})
    get_filename_component(name ${catalogue} NAME_WE)
    add_custom_command(OUTPUT ${folder}/${name}.qm DEPENDS ${catalogue}
        COMMAND Qt6::lrelease -silent -nounfinished ${catalogue} -qm ${folder}/${name}.qm)
    list(APPEND compiled ${folder}/${name}.qm)
endforeach()
add_custom_target(sphygma_translations DEPENDS ${compiled})
install(FILES ${compiled} DESTINATION share/sphygma/translations COMPONENT programs)
