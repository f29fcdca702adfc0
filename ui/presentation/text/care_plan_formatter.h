#pragma once

#include "app/records/readings/worklist.h"
#include "ui/presentation/text/formatted_table.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Formats a patient's flags and goals, and the worklist that compares readings with them, as translated text.
class CarePlanFormatter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::CarePlanFormatter)

public:
    /// Lists what must be known before the cuff inflates, such as an arm to avoid.
    static QStringList listFlags(const records::Patient& patient, QDate today);

    static QString displayName(records::WorklistFilter filter);
    static QStringList worklistTitles();
    /// Returns the cells of one line, in the order of the titles.
    static QStringList formatWorklistEntry(const records::WorklistEntry& entry, QDate today);
    static PrintedList formatWorklist(const records::Worklist& worklist);

private:
    static QString describeStatus(const records::WorklistEntry& entry, QDate today);
};

} // namespace sphygma::ui
