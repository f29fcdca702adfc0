# Nothing here needs a widget, so it also runs on the pool and in the command line.
sphygma_library(sphygma_presentation)
target_link_libraries(sphygma_presentation PUBLIC sphygma_workflows Qt6::Gui PRIVATE Qt6::Svg)
add_dependencies(sphygma_presentation sphygma_translations)
sphygma_embed(sphygma_presentation legacy_remarks ${PROJECT_SOURCE_DIR}/resources/legacy_remarks.tsv)
