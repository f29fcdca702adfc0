# Nothing here needs a widget, so it also runs on the pool and in the command line.
sphygma_library(sphygma_presentation)
target_link_libraries(sphygma_presentation PUBLIC sphygma_workflows Qt6::Gui PRIVATE Qt6::Svg)
add_dependencies(sphygma_presentation sphygma_translations)
# Any catalogue lists the English messages, by which stored remarks are recognised.
set(catalogue ${PROJECT_SOURCE_DIR}/translations/sphygma_de.ts)
set_source_files_properties(${catalogue} PROPERTIES QT_RESOURCE_ALIAS catalogue.ts)
qt_add_resources(sphygma_presentation catalogue PREFIX / FILES ${catalogue})
