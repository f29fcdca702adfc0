find_package(Boost 1.74 REQUIRED CONFIG)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(spdlog REQUIRED)
find_package(Threads REQUIRED)
find_library(FLAC FLAC REQUIRED)

add_library(sphygma_core STATIC
    baroreflex/assessment.cpp
    baroreflex/assessment_json.cpp
    baroreflex/beat_times.cpp
    baroreflex/bprsa.cpp
    baroreflex/even_series.cpp
    baroreflex/pressure_gains.cpp
    baroreflex/resampling.cpp
    baroreflex/screening.cpp
    baroreflex/source.cpp
    baroreflex/tachogram.cpp
    baroreflex/variability.cpp
    baroreflex/yield.cpp
    base/error.cpp
    base/file_bytes.cpp
    base/files.cpp
    base/limits.cpp
    base/log.cpp
    base/memory.cpp
    base/message.cpp
    base/text.cpp
    base/version.cpp
    beats/analysis.cpp
    beats/beat_kinds.cpp
    beats/breathing.cpp
    beats/channel_roles.cpp
    beats/channel_shape.cpp
    beats/detection.cpp
    beats/ecg_resampler.cpp
    beats/edits.cpp
    beats/edits_file.cpp
    beats/outline.cpp
    beats/pairing.cpp
    beats/pulse_waves.cpp
    beats/qrs_candidates.cpp
    beats/qrs_path.cpp
    beats/quality.cpp
    beats/r_peaks.cpp
    beats/stretch.cpp
    beats/t_waves.cpp
    beats/upstrokes.cpp
    clinical/agreement.cpp
    clinical/alarms.cpp
    clinical/alert_limits.cpp
    clinical/ambulatory.cpp
    clinical/categories.cpp
    clinical/findings.cpp
    clinical/procedures.cpp
    clinical/recorder_schedule.cpp
    clinical/schedule.cpp
    clinical/traits.cpp
    clinical/vitals.cpp
    cuff/analysis.cpp
    cuff/area.cpp
    cuff/contour.cpp
    cuff/estimates.cpp
    cuff/estimation.cpp
    cuff/evidence.cpp
    cuff/fitting/cohort.cpp
    cuff/fitting/criteria.cpp
    cuff/fitting/curve_trial.cpp
    cuff/fitting/fit.cpp
    cuff/fitting/lesson.cpp
    cuff/fitting/ridge.cpp
    cuff/fitting/trial.cpp
    cuff/fitting/validation.cpp
    cuff/fusion.cpp
    cuff/power.cpp
    cuff/pressure_channel.cpp
    cuff/pressure_trace.cpp
    cuff/profile/profile_json.cpp
    cuff/profile/shipped.cpp
    cuff/pulses.cpp
    cuff/ramp.cpp
    cuff/rhythm.cpp
    cuff/screening.cpp
    cuff/shape.cpp
    cuff/track.cpp
    cuff/tremor.cpp
    cuff/trust.cpp
    cuff/upstrokes.cpp
    cuff/zero_offset.cpp
    cuffless/course.cpp
    cuffless/estimator.cpp
    cuffless/fit.cpp
    cuffless/glance.cpp
    cuffless/observation.cpp
    cuffless/pacer.cpp
    cuffless/prior.cpp
    cuffless/side_channels.cpp
    cuffless/state.cpp
    cuffless/tone.cpp
    cuffless/transit.cpp
    cuffless/watch.cpp
    formats/channel_notes.cpp
    formats/edf/edf.cpp
    formats/edf/edf_annotations.cpp
    formats/edf/edf_fields.cpp
    formats/edf/edf_header.cpp
    formats/edf/edf_writer.cpp
    formats/encoding.cpp
    formats/frames.cpp
    formats/notes.cpp
    formats/pieces.cpp
    formats/read_recording.cpp
    formats/text/beat_table.cpp
    formats/text/cells.cpp
    formats/text/column_title.cpp
    formats/text/delimited.cpp
    formats/text/labchart.cpp
    formats/text/mixed_table.cpp
    formats/text/opensignals.cpp
    formats/text/preamble.cpp
    formats/text/recorder_export.cpp
    formats/text/reference_table.cpp
    formats/text/sample_cells.cpp
    formats/text/table_layout.cpp
    formats/text/table_recording.cpp
    formats/text/table_writer.cpp
    formats/text/time_base.cpp
    formats/timeline.cpp
    formats/wfdb/flac.cpp
    formats/wfdb/wfdb.cpp
    formats/wfdb/wfdb_annotations.cpp
    formats/wfdb/wfdb_data.cpp
    formats/wfdb/wfdb_header.cpp
    formats/wfdb/wfdb_packing.cpp
    formats/wfdb/wfdb_segments.cpp
    formats/wfdb/wfdb_signals.cpp
    formats/wfdb/wfdb_writer.cpp
    formats/write_recording.cpp
    jobs/job_pool.cpp
    jobs/parallel.cpp
    reflection/correction.cpp
    reflection/pulses.cpp
    service/check.cpp
    signal/channel_lookup.cpp
    signal/curve.cpp
    signal/filters.cpp
    signal/kernels.cpp
    signal/pyramid.cpp
    signal/recording.cpp
    signal/spectrum.cpp
    signal/statistics.cpp
    signal/unit_names.cpp
    trigger/beat_values.cpp
    trigger/breaths.cpp
    trigger/feed.cpp
    trigger/night_json.cpp
    trigger/night_log.cpp
    trigger/oximetry.cpp
    trigger/planner.cpp
    trigger/pulse_gate.cpp
    trigger/replay.cpp
    trigger/rule.cpp
    trigger/values.cpp
    trigger/watcher.cpp
)
sphygma_source(sphygma_core)
sphygma_computes(sphygma_core)
# The same sums on every processor; and a square root that sets no errno is one instruction.
target_compile_options(sphygma_core PRIVATE -ffp-contract=off -fno-math-errno -fno-trapping-math -fno-plt
    $<$<CXX_COMPILER_ID:GNU>:-fvect-cost-model=cheap>)
target_link_libraries(sphygma_core
    PUBLIC spdlog::spdlog Threads::Threads
    PRIVATE fmt::fmt ${FLAC} "$<BUILD_INTERFACE:Boost::headers;Eigen3::Eigen;nlohmann_json::nlohmann_json>")
target_compile_features(sphygma_core PUBLIC cxx_std_23)
set_target_properties(sphygma_core PROPERTIES EXPORT_NAME core)

sphygma_embed(sphygma_core shell_profile ${PROJECT_SOURCE_DIR}/resources/profiles/shell.json)
sphygma_embed(sphygma_core air_profile ${PROJECT_SOURCE_DIR}/resources/profiles/air.json)

set(version_file ${PROJECT_BINARY_DIR}/include/generated/version.inc)
add_custom_target(sphygma_version
    COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DVERSION=${PROJECT_VERSION} -DOUTPUT=${version_file}
            -P ${PROJECT_SOURCE_DIR}/cmake/Version.cmake
    BYPRODUCTS ${version_file}
    COMMENT "Noting the version")
add_dependencies(sphygma_core sphygma_version)
# These change with a commit or a profile, and should not rebuild their neighbours.
set_source_files_properties(base/version.cpp cuff/profile/shipped.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# Clang refuses to build a function for several processors once a file before it in the unit has called it.
set_source_files_properties(signal/kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_subdirectory(records)
add_subdirectory(exchange)
