#pragma once

#include "core/clinical/cuff_sizes.h"
#include "core/clinical/schedule.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// What the nurse is told during a procedure.
struct Guidance {
    /// Like "4:59". Empty if nothing is counted.
    QString countdown;
    QString step;
    QString instruction;
};

class RoundWording {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::RoundWording)

public:
    static Guidance of(const clinical::Schedule& schedule, Seconds now);
    static QString adviceOn(std::optional<Centimetres> arm, std::optional<clinical::CuffSize> chosen);

private:
    static QString restInstruction(clinical::Posture posture);
    static QString instructionOf(const clinical::Schedule& schedule, Seconds now);
};

} // namespace sphygma::ui
