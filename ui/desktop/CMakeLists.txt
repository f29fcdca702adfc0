find_package(QCustomPlotQt6 REQUIRED)

sphygma_library(sphygma_desktop main.cpp)
sphygma_uses_moc(sphygma_desktop)
target_link_libraries(sphygma_desktop PUBLIC sphygma_presentation Qt6::Widgets QCustomPlotQt6::QCustomPlotQt6
    PRIVATE Qt6::Charts Qt6::PrintSupport Qt6::Svg)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(sphygma_desktop icon PREFIX / BASE ${PROJECT_SOURCE_DIR}/packaging FILES ${PROJECT_SOURCE_DIR}/packaging/sphygma.svg)
qt_add_resources(sphygma_desktop look PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${icons} ${PROJECT_SOURCE_DIR}/resources/styles/window.qss)
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(sphygma_desktop manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})

add_executable(sphygma main.cpp)
sphygma_source(sphygma)
target_link_libraries(sphygma PRIVATE sphygma_desktop)
