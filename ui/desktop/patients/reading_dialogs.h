#pragma once

#include "app/records/patients/patients.h"
#include "app/records/readings/alerts.h"
#include "app/records/readings/reading.h"
#include "app/workflows/session/app_context.h"

#include <QCoreApplication>

class QWidget;

class QDialog;

namespace sphygma::ui {

class FormDialog;

/// Dialogs that enter, amend, withdraw or reassign a single reading. Each opens its dialog and returns without
/// blocking.
class ReadingDialogs {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::ReadingDialogs)

public:
    /// Opens the dialog for manual entry, prefilled from `defaults`. `onEntered` receives the reading once it has
    /// passed the plausibility check.
    static QDialog* enterManually(QWidget& parent, workflows::AppContext& app, const records::Patient& patient,
                                  const records::Reading& defaults, const QString& acquisitionUnit,
                                  const std::function<void(records::Reading)>& onEntered);
    /// Adds the other vital signs to a stored reading that has only a pressure.
    static void addObservations(QWidget& parent, workflows::AppContext& app, const records::Patient& patient,
                                const records::Reading& reading, const QString& acquisitionUnit);
    static void acknowledgeAlert(QWidget& parent, workflows::AppContext& app, const records::Alert& alert);
    static void amend(QWidget& parent, workflows::AppContext& app, const records::Patient& patient,
                      const records::Reading& reading);
    static void withdraw(QWidget& parent, workflows::AppContext& app, const records::Patient& patient,
                         const records::Reading& reading);
    static void reassign(QWidget& parent, workflows::AppContext& app, const records::Patient& patient,
                         const records::Reading& reading);

    /// Returns a line that identifies the reading and its patient.
    static QString describe(const records::Patient& patient, const records::Reading& reading);

private:
    static std::function<records::Reading()> addFields(FormDialog& dialog, workflows::AppContext& app,
                                                       const records::Reading& reading,
                                                       const std::optional<QString>& acquisitionUnit);
};

} // namespace sphygma::ui
