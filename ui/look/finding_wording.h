#pragma once

#include "core/records/alerts.h"
#include "core/records/summary.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Categories, alerts and what procedures found, in the user's language.
class FindingWording {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::FindingWording)

public:
    static QString of(clinical::Scheme scheme);
    static QString of(clinical::Category category);
    /// Like "Grade 1, isolated systolic".
    static QString of(const clinical::Classification& category);
    /// Like "ESC 2024, office".
    static QString limitsOf(clinical::Scheme scheme, clinical::Setting setting);
    /// Both together.
    static QString inFull(const clinical::Classification& category);

    static QString of(std::span<const clinical::Breach> breaches);
    /// With what has become of the reading since.
    static QString of(const records::Alert& alert);
    static QString of(clinical::Procedure procedure);
    static QString of(const records::SeriesFinding& found);
    static clinical::Severity severityOf(const records::SeriesFinding& found);

private:
    static QString sentenceOf(const clinical::SeriesAverage& series);
    static QString sentenceOf(const clinical::ArmDifference& difference);
    static QString sentenceOf(const clinical::StandingResponse& response);
};

/// A number that answers a question, as the window and the report both show it.
struct Headline {
    QString caption;
    /// Empty if there is none; `detail` then says why.
    QString pressure;
    QString detail;
    std::optional<clinical::Classification> category;
};

class Headlines {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::Headlines)

public:
    static Headline lastReadingOf(const records::Chart& chart, const records::Period& period = {});
    static Headline lastSeriesOf(const records::Chart& chart, const records::Period& period = {});
    static Headline averageOf(const records::Chart& chart, const records::Period& period, clinical::Setting setting);
};

} // namespace sphygma::ui
