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

/// Formats messages, numbers, dates and common terms in the user's language, for the window and the reports.
class Formatter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::Formatter)

public:
    static QString formatMessage(const Message& message);
    static QStringList formatMessages(const Warnings& messages);
    static QString displayName(Pressure pressure);
    /// Returns, for example, "Power, SAP1".
    static QString displayName(cuff::EstimateId estimate);
    static QString explainEstimate(cuff::EstimateId estimate);
    static QString simulatedLabel();
    static QString simulatedNote();
    /// Translates the channel names that Sphygma's own drivers use. Other names are returned unchanged.
    static QString channelDisplayName(std::string_view name);
    /// Returns, for example, "air cuff profile".
    static QString profileLabel(std::string_view name);
    /// Returns the release number in a software version, without the commit.
    static QString releaseNumber(std::string_view software);
    /// Labels what matters for tracing a result but not for clinical work, such as a commit or a device address.
    static QString formatTechnicalDetails(const QStringList& items);

    static QString formatDate(QDate date);
    /// Returns, for example, "5:00".
    static QString formatMinutesSeconds(Seconds time);
    /// Formats the time since the first sample, for example as 1:02:03.4.
    static QString formatElapsedTime(Seconds time, int decimals);
    static QString signedNumber(double value, int decimals = 0);
    static QString number(double value, int decimals = 0);
    /// Returns, for example, "120/80".
    static QString formatBloodPressure(const PerPressure<MmHg>& pressures);
    /// Joins the non-empty items into one line, separated by middle dots.
    static QString joinItems(QStringList items);
};

using records::toPath;

} // namespace sphygma::ui
