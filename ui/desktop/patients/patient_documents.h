#pragma once

#include "app/workflows/session/app_context.h"

#include <QCoreApplication>

class QWidget;

namespace sphygma::ui {

/// Offers the documents that can be printed from the current patient's chart.
class PatientDocuments {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::PatientDocuments)

public:
    /// Opens the print preview with the one-page summary of the period. Does nothing if no patient is open.
    static void preview(QWidget& parent, workflows::AppContext& app, const records::Period& period = {});
};

} // namespace sphygma::ui
