#pragma once

#include "app/workflows/measurement/measure_job.h"

#include <QFrame>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;

namespace sphygma::ui {

/// The choices that the command line has as --profile, --cuff and --rate. The last two appear when a file needs them.
class OptionsPanel : public QFrame {
    Q_OBJECT

public:
    OptionsPanel();

    /// The profile stays: the next recording is likely from the same cuff.
    void resetForNewFile();
    void offerChannels(const std::vector<std::string>& names);
    void askForRate();

    workflows::MeasureRequest requestFor(const std::filesystem::path& file) const;

signals:
    void changed();

private:
    void chooseProfile(int index);

    QFormLayout* m_form;
    QComboBox* m_profile;
    QComboBox* m_channel;
    QDoubleSpinBox* m_rate;
    int m_profileInUse = 0;
};

} // namespace sphygma::ui
