#pragma once

#include "app/workflows/measurement/cuff_analysis_job.h"

#include <QFrame>

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;

namespace sphygma::ui {

/// The form for the analysis options: cuff profile, cuff channel and sampling rate (--profile, --cuff and --rate on the
/// command line). The last two appear only when a file needs them.
class AnalysisOptionsPanel : public QFrame {
    Q_OBJECT

public:
    AnalysisOptionsPanel();

    /// Resets the channel and the rate. The profile is kept, because the next recording is probably from the same cuff.
    void resetForNewFile();
    void showChannelChoice(const std::vector<std::string>& names);
    void showRateField();

    workflows::CuffAnalysisRequest makeRequest(const std::filesystem::path& file) const;

signals:
    void changed();

private:
    void selectProfile(int index);

    QFormLayout* m_form;
    QComboBox* m_profile;
    QComboBox* m_channel;
    QDoubleSpinBox* m_rate;
    int m_activeProfileIndex = 0;
};

} // namespace sphygma::ui
