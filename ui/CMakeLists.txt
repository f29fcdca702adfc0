find_package(QCustomPlotQt6 REQUIRED)

# What can be drawn with no widget, and so on the pool and from the command line.
add_library(sphygma_drawing STATIC
    look/device_wording.cpp
    look/palette.cpp
    look/pulse_wording.cpp
    look/record_wording.cpp
    look/finding_wording.cpp
    look/reflex_wording.cpp
    look/round_wording.cpp
    look/wording.cpp
    plots/cuff_figure.cpp
    plots/decorations.cpp
    plots/figure.cpp
    plots/grid.cpp
    plots/live_figure.cpp
    plots/pulse_figures.cpp
    plots/reflex_figures.cpp
    plots/trend_figure.cpp
    reports/analysis_report.cpp
    reports/document.cpp
    reports/report_parts.cpp
    reports/patient_report.cpp
    reports/reflex_report.cpp
    reports/figure_export.cpp
    reports/figure_painter.cpp
    look/night_wording.cpp
    look/review_wording.cpp
    plots/night_figures.cpp
    reports/review_report.cpp
    look/service_wording.cpp
    look/validation_wording.cpp
    plots/service_figures.cpp
    reports/service_report.cpp
    reports/validation_report.cpp
)
sphygma_source(sphygma_drawing)
target_link_libraries(sphygma_drawing PUBLIC sphygma_filing Qt6::Gui PRIVATE Qt6::Svg)

add_library(sphygma_ui STATIC
    look/bar.cpp
    look/style.cpp
    look/tabs.cpp
    look/text_table.cpp
    look/widgets.cpp
    plots/export_button.cpp
    plots/figure_view.cpp
    plots/plot_card.cpp
    plots/trend_view.cpp
    records/desk.cpp
    records/finding_card.cpp
    records/form_dialog.cpp
    records/report_layout.cpp
    records/report_saver.cpp
    records/records_thread.cpp
    records/save_queue.cpp
    records/typed_values.cpp
    shell/banner.cpp
    shell/dialog_stop.cpp
    shell/heading_row.cpp
    shell/job_slot.cpp
    shell/lock_screen.cpp
    shell/main_window.cpp
    shell/rail.cpp
    shell/record_bars.cpp
    shell/search_field.cpp
    shell/settings.cpp
    shell/status_line.cpp
    monitor/beats_card.cpp
    monitor/lane_painter.cpp
    monitor/lanes_view.cpp
    monitor/monitor_page.cpp
    monitor/overview_strip.cpp
    monitor/rate_dialog.cpp
    monitor/review.cpp
    monitor/study.cpp
    monitor/timeline.cpp
    patients/chart_view.cpp
    patients/headline_tile.cpp
    patients/patient_dialogs.cpp
    patients/patient_list.cpp
    patients/patients_page.cpp
    patients/reading_dialogs.cpp
    patients/readings_card.cpp
    patients/trend_card.cpp
    measure/curves_view.cpp
    measure/device_choice.cpp
    measure/device_panel.cpp
    measure/estimates_model.cpp
    measure/estimates_panel.cpp
    measure/filing.cpp
    measure/live_device.cpp
    measure/measure_job.cpp
    measure/measure_page.cpp
    measure/options_panel.cpp
    measure/presenter.cpp
    measure/reading_card.cpp
    measure/round.cpp
    measure/round_panel.cpp
    settings/accounts_card.cpp
    settings/database_card.cpp
    settings/preferences_card.cpp
    settings/settings_page.cpp
    baroreflex/baroreflex_page.cpp
    baroreflex/index_tile.cpp
    baroreflex/recorder.cpp
    baroreflex/recording_view.cpp
    baroreflex/reflex_case.cpp
    baroreflex/reflex_plots.cpp
    baroreflex/result_view.cpp
    baroreflex/start_view.cpp
    baroreflex/study_dialogs.cpp
    baroreflex/study_filer.cpp
    baroreflex/study_files.cpp
    baroreflex/study_list.cpp
    live/alarm_bar.cpp
    live/annunciator.cpp
    live/breathing_view.cpp
    live/live_monitor.cpp
    live/live_view.cpp
    live/outgoing_signal.cpp
    live/pulse_tabs.cpp
    live/sweep_view.cpp
    live/vitals_card.cpp
    night/dimmer.cpp
    night/evening_view.cpp
    night/key_figures.cpp
    night/night_dialogs.cpp
    night/night_page.cpp
    night/night_session.cpp
    night/review_case.cpp
    night/review_tabs.cpp
    night/review_view.cpp
    night/watch_view.cpp
    measure/device_dialog.cpp
    service/bench.cpp
    service/bench_form.cpp
    service/profile_view.cpp
    service/register_dialogs.cpp
    service/register_view.cpp
    service/service_page.cpp
    service/tests_view.cpp
    settings/clinic_view.cpp
    settings/device_view.cpp
)
sphygma_source(sphygma_ui)
# moc 6.4 cannot parse <concepts>; with its include guard defined, it does not try.
set_target_properties(sphygma_ui PROPERTIES AUTOMOC ON AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
target_link_libraries(sphygma_ui PUBLIC sphygma_drawing Qt6::Widgets QCustomPlotQt6::QCustomPlotQt6
    PRIVATE Qt6::Charts Qt6::Svg)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(sphygma_ui look PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${icons} ${PROJECT_SOURCE_DIR}/resources/styles/window.qss)
