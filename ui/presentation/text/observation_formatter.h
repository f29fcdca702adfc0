#pragma once

#include "app/records/patients/patients.h"
#include "app/records/readings/reading.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Formats the vital signs other than blood pressure, and NEWS2, as translated text.
class ObservationFormatter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::ObservationFormatter)

public:
    static QString displayName(clinical::Consciousness level);
    static QString displayName(clinical::Spo2Scale scale);
    /// Lists the values with their units. Empty if there are none.
    static QString formatObservations(const clinical::Observations& observations);
    /// Returns, for example, "NEWS2 3". Empty if the reading has no score.
    static QString formatNews2(const records::Reading& reading, const records::Patient& patient);
    /// Lists the values, followed by NEWS2 with its risk or by the reason why there is no score.
    static QString describeObservations(const records::Reading& reading, const records::Patient& patient);
    static QString describeWarningSign(clinical::WarningSign sign);

private:
    static QString valueTemplate(clinical::ObservedQuantity quantity);
    static QString describeRisk(clinical::News2Risk risk);
};

} // namespace sphygma::ui
