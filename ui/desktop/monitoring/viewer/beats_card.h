#pragma once

#include "ui/desktop/monitoring/viewer/drawn_recording.h"

#include <QFrame>

class QComboBox;
class QLabel;

namespace sphygma::ui {

/// What the beats say, and in which channels they were sought.
class BeatsCard : public QFrame {
    Q_OBJECT

public:
    BeatsCard();

    void showBeats(const DrawnRecording& drawn, const beats::Analysis& analysis);

signals:
    void channelsChosen(const sphygma::beats::ChannelNames& names);

private:
    struct Tile {
        QLabel* value;
        QLabel* detail;

        void show(std::optional<double> number, const QString& words) const;
    };

    Tile addTile(const char* name, const QString& caption);

    Tile m_heart{};
    Tile m_beats{};
    Tile m_breathing{};
    Tile m_delay{};
    QComboBox* m_ecg;
    QComboBox* m_pulse;
};

} // namespace sphygma::ui
