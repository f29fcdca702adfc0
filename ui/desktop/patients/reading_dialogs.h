#pragma once

#include "app/records/patients/patients.h"
#include "app/records/readings/reading.h"
#include "app/workflows/session/app_context.h"

#include <QCoreApplication>

class QWidget;

class QDialog;

namespace sphygma::ui {

class FormDialog;

/// What can be done to one reading. Each opens a dialog and returns at once.
class ReadingDialogs {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::ReadingDialogs)

public:
    /// `typed` gets a reading that can be true, in the `circumstances` unless they were typed over.
    static QDialog* typeIn(QWidget& parent, workflows::AppContext& app, const records::Patient& patient,
                           const records::Reading& circumstances, const std::function<void(records::Reading)>& typed);
    static void amend(QWidget& parent, workflows::AppContext& app, const records::Patient& patient,
                      const records::Reading& reading);
    static void withdraw(QWidget& parent, workflows::AppContext& app, const records::Patient& patient,
                         const records::Reading& reading);
    static void move(QWidget& parent, workflows::AppContext& app, const records::Patient& patient,
                     const records::Reading& reading);

    /// Which reading, and whose.
    static QString describe(const records::Patient& patient, const records::Reading& reading);

private:
    static std::function<records::Reading()> addFields(FormDialog& dialog, workflows::AppContext& app,
                                                       const records::Reading& reading);
};

} // namespace sphygma::ui
