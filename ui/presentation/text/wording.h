#pragma once

#include "app/records/store/location.h"
#include "core/base/message.h"
#include "core/cuff/estimates.h"

#include <QCoreApplication>
#include <QDate>
#include <QString>
#include <QStringList>

#include <filesystem>

namespace sphygma::ui {

/// The words that the window and the reports share, in the user's language.
class Wording {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::Wording)

public:
    static QString of(const Message& message);
    static QStringList of(const Warnings& messages);
    static QString of(Pressure pressure);
    /// Like "Power, SAP1".
    static QString of(cuff::Estimate estimate);
    static QString explanationOf(cuff::Estimate estimate);
    static QString simulated();
    static QString simulatedNote();
    /// The names that our own devices give are translated.
    static QString channel(std::string_view name);
    /// Like "profile air".
    static QString profile(std::string_view name);

    static QString day(QDate date);
    /// Like "5:00".
    static QString minutesOf(Seconds time);
    static QString signedNumber(double value, int decimals = 0);
    static QString number(double value, int decimals = 0);
    /// Like "120/80".
    static QString systolicOverDiastolic(const PerPressure<MmHg>& pressures);
    /// Facts in a row, with dots between them. Empty ones are left out.
    static QString row(QStringList facts);
};

using records::pathOf;

} // namespace sphygma::ui
