#pragma once

#include "app/exchange/export.h"
#include "ui/desktop/common/form_dialog.h"

class QCheckBox;

namespace sphygma::ui {

/// Asks which of the open patient's readings are to go out.
class OutgoingDialog : public FormDialog {
    Q_OBJECT

public:
    /// The patient's name takes the place of %1 in `about`.
    OutgoingDialog(QWidget& parent, workflows::AppContext& app, const QString& title, const QString& about,
                   const QString& acceptText, const records::Period& period);

    /// Throws `records::Failure`.
    exchange::Selection selection() const;

    /// It runs on the pool, may throw `records::Failure`, and gives the sentences of a notice.
    using Writing = std::function<QStringList(const records::Chart&, const exchange::ReportMaker&)>;
    void openToWrite(JobPool& pool, const Writing& writing, const std::function<void()>& written);

    /// Loads the selection, hands it to `writing`, and says how that went.
    static void write(workflows::AppContext& app, records::PatientKey patient, const exchange::Selection& selection,
                      const Writing& writing, const std::function<void()>& written = {});

private:
    workflows::AppContext& m_app;
    records::PatientKey m_patient;
    QLineEdit* m_from;
    QLineEdit* m_to;
    QCheckBox* m_simulated;
};

} // namespace sphygma::ui
