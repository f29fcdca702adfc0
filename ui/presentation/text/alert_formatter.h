#pragma once

#include "app/records/readings/alerts.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Formats alerts, the advice on them and the responses to them as translated text.
class AlertFormatter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::AlertFormatter)

public:
    /// Names the violated limits and the warning signs.
    static QString describeReasons(const records::Alert& alert);
    /// Gives the reasons, and says if the reading has low confidence or was later amended or withdrawn.
    static QString describeAlert(const records::Alert& alert);
    /// Says what to do next. Empty if the reading was entered in error.
    static QString adviseNextStep(const records::Alert& alert);
    static QString describeAcknowledgement(const records::AlertAcknowledgement& acknowledgement);
};

} // namespace sphygma::ui
