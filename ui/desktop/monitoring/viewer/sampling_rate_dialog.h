#pragma once

#include "core/base/units.h"

#include <QCoreApplication>

class QWidget;

namespace sphygma::ui {

/// Asks for the sampling rate of a table that has no time column.
class SamplingRateDialog {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::SamplingRateDialog)

public:
    static void ask(QWidget& parent, const std::function<void(Hertz)>& onAccepted);
};

} // namespace sphygma::ui
