#pragma once

#include "core/beats/rhythm/ecg_strips.h"

#include <QScrollArea>

namespace sphygma::ui {

/// Shows the ECG strips of a study, one below the other. Each strip is a button.
class EcgStripList : public QScrollArea {
    Q_OBJECT

public:
    EcgStripList();

    /// `note` is shown above the strips.
    void showStrips(const QString& note, std::span<const beats::EcgStrip> strips);

signals:
    void stripClicked(sphygma::Seconds time);
};

} // namespace sphygma::ui
