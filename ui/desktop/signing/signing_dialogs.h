#pragma once

#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/signing/report_case.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Each opens a dialog about the `open` report and returns at once. `about` is a sentence that names the report.
class SigningDialogs {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::SigningDialogs)

public:
    /// It signs the report as it was when the dialog opened. The dialog deletes itself.
    static QDialog* sign(QWidget& parent, workflows::AppContext& app, ReportCase& open, const QString& about);
    static void correct(QWidget& parent, workflows::AppContext& app, ReportCase& open, const QString& about);
};

/// Makes a dialog that closes when the report does.
FormDialog* makeReportDialog(ReportCase& open, QWidget& parent, const QString& title, const QString& about,
                             const QString& acceptText);

} // namespace sphygma::ui
