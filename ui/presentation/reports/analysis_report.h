#pragma once

#include "app/records/preferences.h"
#include "core/baroreflex/assessment.h"
#include "core/cuff/analysis.h"
#include "core/cuffless/course.h"
#include "core/trigger/replay.h"

#include <QString>

namespace sphygma::ui {

struct ReplayedNight {
    trigger::Plan plan;
    trigger::Replay replay;
};

/// Each method's result on one recording, or why it has none. None where the channels do not allow the method.
struct WholeAnalysis {
    Origin origin = Origin::Recorded;
    clinical::Traits traits;
    std::optional<Result<cuff::Analysis>> cuff;
    std::optional<beats::Analysis> beats;
    std::optional<Result<baroreflex::Assessment>> baroreflex;
    std::optional<cuffless::Observation> pulses;
    std::optional<Result<cuffless::Course>> cuffless;
    std::optional<ReplayedNight> oximetry;
};

/// `source` names the recording. It needs no widget, so it runs on any thread.
Result<void> writeAnalysisReport(const WholeAnalysis& whole, const QString& source, records::Paper paper,
                                 const std::filesystem::path& file);

} // namespace sphygma::ui
