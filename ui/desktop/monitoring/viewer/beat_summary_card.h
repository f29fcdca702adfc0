#pragma once

#include "ui/desktop/monitoring/viewer/display_recording.h"

#include <QFrame>

class QComboBox;
class QLabel;

namespace sphygma::ui {

/// Shows the heart rate, beat count, respiratory rate and pulse arrival time (PAT) of a recording, and lets the user
/// select the ECG and PPG channels for beat detection.
class BeatSummaryCard : public QFrame {
    Q_OBJECT

public:
    BeatSummaryCard();

    void showBeats(const DisplayRecording& drawn, const beats::BeatAnalysis& analysis);

signals:
    void channelsSelected(const sphygma::beats::ChannelNames& names);

private:
    /// The labels of one result: its value, and a line of details below it.
    struct Tile {
        QLabel* value;
        QLabel* detail;

        void show(std::optional<double> number, const QString& detailText) const;
    };

    Tile addTile(const char* name, const QString& caption);

    Tile m_heartRate{};
    Tile m_beatCount{};
    Tile m_respiratoryRate{};
    Tile m_pulseArrivalTime{};
    QComboBox* m_ecgChannel;
    QComboBox* m_ppgChannel;
};

} // namespace sphygma::ui
