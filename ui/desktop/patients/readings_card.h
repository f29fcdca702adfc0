#pragma once

#include "app/records/readings/patient_chart.h"
#include "app/workflows/session/app_context.h"

#include <QFrame>

class QCheckBox;
class QPlainTextEdit;
class QPushButton;

namespace sphygma::ui {

template <typename Item>
class ItemTable;

/// Lists the readings of a period, newest first, and shows the details of the selected one.
class ReadingsCard : public QFrame {
    Q_OBJECT

public:
    explicit ReadingsCard(workflows::AppContext& app);

    /// `chart` is null if no patient is open. The selection is kept, unless a reading has been added, which is then
    /// selected.
    void showReadings(std::shared_ptr<const records::PatientChart> chart, const records::Period& period);
    void selectReading(records::ReadingKey reading);
    /// Returns null if no reading is selected.
    const records::Reading* selectedReading() const;
    /// Requests the waveforms of the selected reading, if it has any.
    void openSelected();

signals:
    void selectionChanged();
    void waveformsRequested(sphygma::records::ReadingKey reading);

private:
    void updateDetails();
    QString formatDetails(const records::Reading& reading) const;
    std::optional<double> categoryRank(const records::Reading& reading) const;

    /// The items point into `m_chart`.
    ItemTable<const records::Reading*>* m_table;
    QPlainTextEdit* m_details;
    QCheckBox* m_showTechnical;
    QPushButton* m_waveformsButton;
    QPushButton* m_amend;
    QPushButton* m_withdraw;
    QPushButton* m_move;
    std::shared_ptr<const records::PatientChart> m_chart;
};

} // namespace sphygma::ui
