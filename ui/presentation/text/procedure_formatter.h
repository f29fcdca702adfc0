#pragma once

#include "core/clinical/cuff_sizes.h"
#include "core/clinical/schedule.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// The instructions shown to the operator during a measurement procedure.
struct ProcedureGuidance {
    /// The time until the next reading, such as "4:59". Empty if no countdown is running.
    QString countdown;
    QString step;
    QString instruction;
};

/// Formats the step-by-step instructions of a measurement procedure, and advice on the cuff size, as translated text.
class ProcedureFormatter {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::ProcedureFormatter)

public:
    static ProcedureGuidance makeGuidance(const clinical::ProcedureSchedule& schedule, Seconds now);
    static QString cuffSizeAdvice(std::optional<Centimetres> armCircumference,
                                  std::optional<clinical::CuffSize> chosen);

private:
    static QString restInstruction(clinical::Posture posture);
    static QString currentInstruction(const clinical::ProcedureSchedule& schedule, Seconds now);
};

} // namespace sphygma::ui
