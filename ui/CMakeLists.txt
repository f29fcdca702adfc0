find_package(QCustomPlotQt6 REQUIRED)

# What can be drawn with no widget, and so on the pool and from the command line.
add_library(sphygma_drawing STATIC
    look/device_wording.cpp
    look/palette.cpp
    look/record_wording.cpp
    look/finding_wording.cpp
    look/wording.cpp
    plots/cuff_figure.cpp
    plots/decorations.cpp
    plots/figure.cpp
    plots/live_figure.cpp
    plots/trend_figure.cpp
    reports/document.cpp
    reports/patient_report.cpp
    reports/figure_export.cpp
    reports/figure_painter.cpp
)
sphygma_source(sphygma_drawing)
target_link_libraries(sphygma_drawing PUBLIC sphygma_filing Qt6::Gui PRIVATE Qt6::Svg)

add_library(sphygma_ui STATIC
    look/style.cpp
    look/widgets.cpp
    plots/figure_view.cpp
    plots/plot_card.cpp
    shell/banner.cpp
    shell/job_slot.cpp
    shell/main_window.cpp
    shell/rail.cpp
    shell/settings.cpp
    measure/curves_view.cpp
    measure/device_panel.cpp
    measure/estimates_model.cpp
    measure/estimates_panel.cpp
    measure/live_device.cpp
    measure/measure_job.cpp
    measure/measure_page.cpp
    measure/options_panel.cpp
    measure/reading_card.cpp
)
sphygma_source(sphygma_ui)
# moc 6.4 cannot parse <concepts>; with its include guard defined, it does not try.
set_target_properties(sphygma_ui PROPERTIES AUTOMOC ON AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
target_link_libraries(sphygma_ui PUBLIC sphygma_drawing Qt6::Widgets QCustomPlotQt6::QCustomPlotQt6 PRIVATE Qt6::Svg)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(sphygma_ui look PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${icons} ${PROJECT_SOURCE_DIR}/resources/styles/window.qss)
