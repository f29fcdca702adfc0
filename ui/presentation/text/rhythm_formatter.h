#pragma once

#include "core/beats/rhythm/ecg_strips.h"
#include "ui/presentation/text/baroreflex_formatter.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// One line of the findings about the rhythm, with the places in the recording that it is about.
struct RhythmFinding {
    LabeledValue text;
    /// The start of each episode or the time of each event. It is empty for a count of beats.
    Series times = Series(0);
    /// The class that a count of beats is about.
    std::optional<beats::BeatKind> beatClass = std::nullopt;
};

/// Formats the findings about the rhythm as translated text for the window, the report and the command line.
class RhythmFormatter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::RhythmFormatter)

public:
    /// Couplets, runs and the like are listed only if there are any.
    static std::vector<RhythmFinding> listFindings(const beats::Rhythm& rhythm);
    static std::vector<LabeledValue> formatFindings(const beats::Rhythm& rhythm);
    /// Says what the findings rest on, and that they need confirmation.
    static QString describeBasis(const beats::Rhythm& rhythm);
    static QString describeStrip(const beats::EcgStrip& strip);
    static QString describePause(const beats::Episode& pause);
    static QString classLetter(beats::BeatKind kind);
    static QString className(beats::BeatKind kind);

private:
    static void addEctopy(std::vector<RhythmFinding>& findings, const beats::Rhythm& rhythm,
                          const beats::Ectopy& ectopy, beats::BeatKind kind);
    static QString formatFibrillation(const beats::Rhythm& rhythm);
    static QString formatRate(PerMinute rate);
    static QString stripTitle(const beats::EcgStrip& strip);
};

} // namespace sphygma::ui
