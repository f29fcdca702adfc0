#pragma once

#include "ui/desktop/baroreflex/baroreflex_study_model.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// The dialogs of the baroreflex page. The functions that open a dialog return immediately. All except `importFile` act
/// on the study that is open in `model`, and close when that study is closed.
class BaroreflexDialogs {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::BaroreflexDialogs)

public:
    static void editOptions(QWidget& parent, BaroreflexStudyModel& model);
    /// Asks for the part of the recording that is analysed, and for the correction and the detrending.
    static void editIntervals(QWidget& parent, BaroreflexStudyModel& model);
    static void withdraw(QWidget& parent, workflows::AppContext& app, BaroreflexStudyModel& model);
    /// Imports a file into the current patient's record, and then opens the new study.
    static void importFile(QWidget& parent, workflows::AppContext& app, BaroreflexStudyModel& model,
                           const QString& file);

    /// Returns a sentence that names the patient and the study.
    static QString describe(const records::StudyReport& report);
};

} // namespace sphygma::ui
