#pragma once

#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/signing/signed_report_model.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Dialogs that sign or correct the open report of `model`. Each opens its dialog and returns without blocking. `about`
/// is a sentence that names the report.
class SigningDialogs {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::SigningDialogs)

public:
    /// Signs the report as it was when the dialog opened. The dialog deletes itself.
    static QDialog* sign(QWidget& parent, workflows::AppContext& app, SignedReportModel& model, const QString& about);
    static void correct(QWidget& parent, workflows::AppContext& app, SignedReportModel& model, const QString& about);
};

/// Makes a dialog that closes when the report is closed or replaced.
FormDialog* makeReportDialog(SignedReportModel& model, QWidget& parent, const QString& title, const QString& about,
                             const QString& acceptText);

} // namespace sphygma::ui
