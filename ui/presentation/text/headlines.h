#pragma once

#include "app/records/readings/summary.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// A number that answers a question, as the window and the report both show it.
struct Headline {
    QString caption;
    /// Empty if there is none; `detail` then says why.
    QString pressure;
    QString detail;
    std::optional<clinical::Classification> category;
    /// Of a single reading: why it cannot be relied on, and the alert limits that it lies beyond.
    QString flaw = {};
    std::vector<clinical::Breach> breaches = std::vector<clinical::Breach>(0);
};

class Headlines {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::Headlines)

public:
    static Headline lastReadingOf(const records::Chart& chart, const records::Period& period = {});
    static Headline lastSeriesOf(const records::Chart& chart, const records::Period& period = {});
    static Headline averageOf(const records::Chart& chart, const records::Period& period, clinical::Setting setting);

private:
    static QString averageCaption(clinical::Setting setting);
};

} // namespace sphygma::ui
