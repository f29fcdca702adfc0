find_package(QCustomPlotQt6 REQUIRED)

# What can be drawn with no widget, and so on the pool and from the command line.
add_library(sphygma_drawing STATIC
    look/palette.cpp
    plots/cuff_figure.cpp
    plots/decorations.cpp
    plots/figure.cpp
    plots/grid.cpp
    plots/live_figure.cpp
    plots/night_figures.cpp
    plots/pulse_figures.cpp
    plots/reflex_figures.cpp
    plots/service_figures.cpp
    plots/trend_figure.cpp
    reports/analysis_report.cpp
    reports/document.cpp
    reports/figure_export.cpp
    reports/figure_painter.cpp
    reports/patient_report.cpp
    reports/reflex_report.cpp
    reports/report_parts.cpp
    reports/review_report.cpp
    reports/service_report.cpp
    reports/validation_report.cpp
    reports/without_display.cpp
    words/device_wording.cpp
    words/finding_wording.cpp
    words/headlines.cpp
    words/home_wording.cpp
    words/language.cpp
    words/night_wording.cpp
    words/pulse_wording.cpp
    words/record_wording.cpp
    words/reflex_wording.cpp
    words/review_wording.cpp
    words/round_wording.cpp
    words/service_wording.cpp
    words/stored_words.cpp
    words/validation_wording.cpp
    words/wording.cpp
)
sphygma_source(sphygma_drawing)
target_link_libraries(sphygma_drawing PUBLIC sphygma_exchange sphygma_filing Qt6::Gui PRIVATE Qt6::Svg)
add_dependencies(sphygma_drawing sphygma_translations)
# Any catalogue lists the English messages, by which stored remarks are recognised.
set(catalogue ${PROJECT_SOURCE_DIR}/translations/sphygma_de.ts)
set_source_files_properties(${catalogue} PROPERTIES QT_RESOURCE_ALIAS catalogue.ts)
qt_add_resources(sphygma_drawing catalogue PREFIX / FILES ${catalogue})

add_library(sphygma_ui STATIC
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
    desk/desk.cpp
    desk/form_dialog.cpp
    desk/job_slot.cpp
    desk/local_settings.cpp
    desk/records_thread.cpp
    desk/report_saver.cpp
    desk/save_queue.cpp
    devices/device_choice.cpp
    devices/device_dialog.cpp
    devices/live_device.cpp
    exchange/column_strip.cpp
    exchange/exchange_card.cpp
    exchange/import_dialog.cpp
    exchange/outgoing_dialog.cpp
    exchange/postman.cpp
    exchange/practice_bar.cpp
    look/style.cpp
    measure/curves_view.cpp
    measure/device_panel.cpp
    measure/estimates_model.cpp
    measure/estimates_panel.cpp
    measure/filing.cpp
    measure/measure_job.cpp
    measure/measure_page.cpp
    measure/options_panel.cpp
    measure/presenter.cpp
    measure/reading_card.cpp
    measure/round.cpp
    measure/round_panel.cpp
    monitor/live/alarm_bar.cpp
    monitor/live/annunciator.cpp
    monitor/live/breathing_view.cpp
    monitor/live/live_monitor.cpp
    monitor/live/live_view.cpp
    monitor/live/outgoing_signal.cpp
    monitor/live/pulse_tabs.cpp
    monitor/live/sweep_view.cpp
    monitor/live/vitals_card.cpp
    monitor/monitor_page.cpp
    monitor/viewer/band.cpp
    monitor/viewer/beats_card.cpp
    monitor/viewer/drawn_recording.cpp
    monitor/viewer/lane_painter.cpp
    monitor/viewer/lanes_view.cpp
    monitor/viewer/open_recording.cpp
    monitor/viewer/overview_strip.cpp
    monitor/viewer/rate_dialog.cpp
    monitor/viewer/timeline.cpp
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
    patients/chart_view.cpp
    patients/headline_tile.cpp
    patients/patient_dialogs.cpp
    patients/patient_list.cpp
    patients/patients_page.cpp
    patients/reading_dialogs.cpp
    patients/readings_card.cpp
    patients/trend_card.cpp
    plots/export_button.cpp
    plots/figure_view.cpp
    plots/plot_card.cpp
    plots/trend_view.cpp
    service/bench.cpp
    service/bench_form.cpp
    service/profile_view.cpp
    service/register_dialogs.cpp
    service/register_view.cpp
    service/service_page.cpp
    service/tests_view.cpp
    settings/accounts_card.cpp
    settings/clinic_view.cpp
    settings/database_card.cpp
    settings/device_view.cpp
    settings/interfaces_view.cpp
    settings/outbox_card.cpp
    settings/preferences_card.cpp
    settings/settings_page.cpp
    shell/bars.cpp
    shell/dialog_stop.cpp
    shell/heading_row.cpp
    shell/lock_screen.cpp
    shell/main_window.cpp
    shell/rail.cpp
    shell/search_field.cpp
    shell/status_line.cpp
    shell/tab_order.cpp
    shell/welcome.cpp
    shell/workstation.cpp
    signing/finding_card.cpp
    signing/finding_drafts.cpp
    signing/report_layout.cpp
    widgets/banner.cpp
    widgets/bar.cpp
    widgets/file_dialog.cpp
    widgets/tabs.cpp
    widgets/text_table.cpp
    widgets/typed_values.cpp
    widgets/widgets.cpp
    words/exchange_wording.cpp
    words/trail_wording.cpp
)
sphygma_source(sphygma_ui)
# moc 6.4 cannot parse <concepts>; with its include guard defined, it does not try.
set_target_properties(sphygma_ui PROPERTIES AUTOMOC ON AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
target_link_libraries(sphygma_ui PUBLIC sphygma_drawing Qt6::Widgets QCustomPlotQt6::QCustomPlotQt6
    PRIVATE Qt6::Charts Qt6::Svg)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(sphygma_ui icon PREFIX / BASE ${PROJECT_SOURCE_DIR}/packaging FILES ${PROJECT_SOURCE_DIR}/packaging/sphygma.svg)
qt_add_resources(sphygma_ui look PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${icons} ${PROJECT_SOURCE_DIR}/resources/styles/window.qss)
