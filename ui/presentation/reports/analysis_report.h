#pragma once

#include "app/records/preferences.h"
#include "core/baroreflex/assessment.h"
#include "core/cuff/analysis.h"
#include "core/cuffless/pressure_series.h"
#include "core/trigger/replay.h"
#include "ui/presentation/reports/report_document.h"

#include <QString>

namespace sphygma::ui {

/// The result of running a trigger plan offline over a recorded overnight signal, with the plan that was used.
struct ReplayedNight {
    trigger::NightPlan plan;
    trigger::ReplayResult replay;
};

/// The result or error of each analysis method for one recording. A member is empty if the recording lacks the channels
/// that its method needs.
struct RecordingAnalysis {
    Origin origin = Origin::Recorded;
    clinical::PatientTraits traits;
    std::optional<Result<cuff::CuffAnalysis>> cuff;
    std::optional<beats::BeatAnalysis> beats;
    std::optional<Result<baroreflex::BaroreflexAssessment>> baroreflex;
    std::optional<cuffless::RecordingFeatures> pulses;
    std::optional<Result<cuffless::PressureSeries>> cuffless;
    std::optional<ReplayedNight> oximetry;
};

/// Lays out the results of all methods. `source` is the name of the recording.
ReportDocument layOutAnalysisReport(const RecordingAnalysis& results, const QString& source, records::PaperSize paper);

} // namespace sphygma::ui
